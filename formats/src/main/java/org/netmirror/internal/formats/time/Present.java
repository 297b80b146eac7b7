package org.netmirror.internal.formats.time;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** Tells which snapshots of a growing input are complete, by its rows, --to and --now. */
public final class Present {
  private final Growth growth;
  private final Grid grid;
  private final TimeScale scale;
  private final ReadingLog log;
  private final double to;
  private final OptionalDouble since;
  private final OptionalDouble now;

  /** Takes the earliest time, whose size tells whether plain numbers can be compared with dates. */
  public Present(Grid grid, double earliest) {
    this.growth = requireNonNull(grid.reading.growth);
    this.grid = grid;
    this.scale = grid.scale;
    this.log = grid.reading.log;
    this.to = grid.window.to();
    this.since = time(Option.SINCE, growth.since, earliest);
    String clock = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    this.now = time(Option.NOW, growth.now.equals("now") ? clock : growth.now, earliest);
    if (Grid.isAskedFor(grid.reading.options)) {
      growth.bin = grid.reading.options.text(Option.BIN);
    }
  }

  /** Unlike --from, these flags do not turn Unix times into dates: they must change no alarm. */
  private OptionalDouble time(Option flag, String text, double earliest) {
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        !scale.dated && TimeForms.looksLikeUnix(earliest) && Dates.looksLikeDate(text)
            ? TimeWindow.bound(TimeForms.unix(1, Message.NONE), flag, text)
                * TimeForms.unixPerSecond(earliest)
            : TimeWindow.bound(scale, flag, text));
  }

  /**
   * Returns the starts of the complete bins, empty or not, from that of the earliest row on.
   *
   * @param latest the time of the latest row that is kept
   * @param dropped that of the earliest row after --to, or infinity
   */
  public double[] complete(double earliest, double latest, double dropped, Place origin) {
    Cadence cadence = requireNonNull(grid.cadence);
    long first = cadence.index(earliest);
    long open =
        now.isPresent()
            ? cadence.firstOpen(now.getAsDouble())
            : cadence.index(Double.isFinite(dropped) ? dropped : latest);
    if (Double.isFinite(to)) {
      open = Math.min(open, cadence.index(to) + 1);
      open = Double.isFinite(dropped) ? Math.min(open, cadence.index(dropped)) : open;
    }
    requireFew(cadence, first, open, origin);
    Growth.requireSeries(open - first);
    if (cadence.index(latest) >= open) {
      log.note(
          "the rows from %s on are not judged yet, as their bin %s",
          scale.label(cadence.start(open)),
          now.isPresent()
              ? Message.of("is not over at %s", Option.NOW)
              : Message.of("may still be filling; %s says when it is over", Option.NOW));
    }
    if (since.isPresent()) {
      long complete = Math.min(open, cadence.firstOpen(since.getAsDouble())) - first;
      growth.firstSince = (int) Math.max(0, complete);
    }
    next(cadence.start(open));
    return LongStream.range(first, open).mapToDouble(cadence::start).toArray();
  }

  /** Returns the steps that are missing among the times of whole snapshots, and up to --now. */
  double[] missing(Cadence cadence, double[] times) {
    Set<Long> filled = Arrays.stream(times).mapToObj(cadence::index).collect(Collectors.toSet());
    long first = cadence.index(times[0]);
    long after = cadence.index(times[times.length - 1]) + 1;
    long afterTo = Double.isFinite(to) && now.isPresent() ? cadence.index(to) + 1 : Long.MAX_VALUE;
    long due = now.isEmpty() ? after : Math.min(cadence.firstOpen(now.getAsDouble()), afterTo);
    long open = Math.max(after, due);
    requireFew(cadence, first, open, new Place("the snapshots"));
    return LongStream.range(first, open)
        .filter(index -> !filled.contains(index))
        .mapToDouble(cadence::start)
        .toArray();
  }

  /** Takes, for snapshots that are complete as they come, the last time that each stands for. */
  public void ofComplete(double[] lasts) {
    since.ifPresent(
        time -> growth.firstSince = (int) Arrays.stream(lasts).filter(last -> last < time).count());
    double last = lasts[lasts.length - 1];
    next(scale.dated ? last + 0.001 : Math.nextUp(last));
  }

  /** Warns if --now is given where nothing says when a snapshot is due. */
  public void ignoreNow(Message reason) {
    if (now.isPresent()) {
      log.warn("%s has no effect, and silence goes unseen, as %s", Option.NOW, reason);
    }
  }

  private void next(double time) {
    if (time > since.orElse(Double.NEGATIVE_INFINITY)) {
      growth.next = scale.label(time);
    }
  }

  private void requireFew(Cadence cadence, long first, long open, Place origin) {
    if (open - first > NetworkSeries.MAX_SNAPSHOTS) {
      throw new Refusal(
          "%s: from %s to %s there are %s, with the empty ones, and the limit is %s; give a wider"
              + " %s or a later %s, or mend a time that is wrong",
          origin,
          scale.label(cadence.start(first)),
          scale.label(cadence.start(open)),
          Numbers.count(open - first, "snapshot"),
          Numbers.grouped(NetworkSeries.MAX_SNAPSHOTS),
          Option.BIN,
          Option.FROM);
    }
  }
}
