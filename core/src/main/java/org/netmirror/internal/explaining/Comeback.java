package org.netmirror.internal.explaining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.internal.text.Json;

/**
 * How far the network came back from an episode.
 *
 * @param compared the snapshots before the departure, and those after the return
 * @param during the snapshots of the episode, without odd ones if it has others
 * @param away the share of the traffic that moved from before to the episode
 * @param left the share that differs between before and after
 * @param ofFew whether these are shares of the traffic of the vertices that departed
 */
public record Comeback(
    NetworkSeries series,
    Compared compared,
    List<Integer> during,
    double away,
    double left,
    double usual,
    boolean ofFew) {
  /**
   * Takes the findings at its two ends, which for an odd snapshot are one. Nothing, if a side has
   * no snapshot.
   */
  public static Optional<Comeback> of(
      NetworkSeries series, Span span, Set<Integer> odd, Explanation start, Explanation end) {
    List<Integer> before = start.compared.before().stream().filter(t -> t < span.from()).toList();
    List<Integer> after =
        Stream.concat(end.compared.before().stream(), end.compared.after().stream())
            .filter(t -> t > span.to())
            .toList();
    if (before.isEmpty() || after.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> steady = Compared.indices(span).stream().filter(t -> !odd.contains(t)).toList();
    List<Integer> during = steady.isEmpty() ? Compared.indices(span) : steady;
    Compared ends = new Compared(before, after);
    List<Integer> few = start.singledOut();
    return Optional.of(
        new Comeback(
            series,
            ends,
            during,
            orZero(new Compared(before, during).moved(series, few)),
            orZero(ends.moved(series, few)),
            orZero(start.usualOfThose()),
            !few.isEmpty()));
  }

  private static double orZero(double share) {
    return Double.isNaN(share) ? 0 : share;
  }

  /**
   * A view may see a return where the network plainly went further off: in its ties, or in its
   * volume too.
   */
  public boolean refuted() {
    double[] volumes = volumes();
    double off = Math.abs(volumes[2] - volumes[0]);
    return left > away
        && (left > 2 * usual
            || (left > usual && off > Math.max(Math.abs(volumes[1] - volumes[0]), volumes[0] / 4)));
  }

  /** Returns the share of the way that it came back, if it was further away than usual. */
  private OptionalDouble share() {
    return away > usual
        ? OptionalDouble.of(Math.max(0, Math.min(1, (away - left) / (away - usual))))
        : OptionalDouble.empty();
  }

  private double[] volumes() {
    return Stream.of(compared.before(), during, compared.after())
        .mapToDouble(side -> Compared.volume(series, side))
        .toArray();
  }

  /** Says it in words. */
  public String text() {
    return Sentences.comeback(this, share(), volumes());
  }

  /** Returns its keys in a result. */
  public Map<String, Object> tree() {
    double[] volumes = volumes();
    return Json.object(
        "compared",
        Json.object("before", compared.before(), "during", during, "after", compared.after()),
        "away",
        away,
        "left",
        left,
        "usual",
        usual,
        "cameBack",
        share().isPresent() ? share().getAsDouble() : null,
        "volumeBefore",
        volumes[0],
        "volume",
        volumes[1],
        "volumeAfter",
        volumes[2],
        "description",
        text());
  }
}
