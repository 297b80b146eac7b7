package org.netmirror.analysis;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Alarm;
import org.netmirror.data.ChangeSize;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Span;
import org.netmirror.data.Watch;
import org.netmirror.internal.explaining.Compared;
import org.netmirror.internal.explaining.Explanation;
import org.netmirror.internal.explaining.FindingTables;
import org.netmirror.internal.explaining.UsualMove;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.work.Workers;
import org.netmirror.io.SeriesSoFar;

/** What a {@link Monitoring} saw. */
public final class MonitoringResult {
  private final SeriesSoFar input;

  /** Null while the input is too short to be a series. */
  private final @Nullable Watch watch;

  private final String since;

  private final Map<String, Object> method;
  private final Account account;
  private final Workers workers;
  private final Map<Alarm, Explanation> explanations = new ConcurrentHashMap<>();

  MonitoringResult(
      SeriesSoFar input,
      @Nullable Watch watch,
      String since,
      Map<String, Object> method,
      Account account,
      Workers workers) {
    this.input = input;
    this.watch = watch;
    this.since = since;

    this.method = method;
    this.account = account;
    this.workers = workers;
  }

  /**
   * Says how many alarms there are, up to where it has judged, and how long it is still learning.
   */
  public String finding() {
    if (watch == null) {
      return "Still learning, and nothing is judged: "
          + Iterables.getLast(account.dialect().words(input.notes()))
          + ".";
    }
    String left = Numbers.count(snapshotsToLearn(watch), "more snapshot");
    Optional<Integer> judged = lastJudged(watch);
    if (judged.isEmpty()) {
      return "Still learning, and nothing is judged: it has "
          + Numbers.count(series().snapshots(), "snapshot")
          + (snapshotsToLearn(watch) == 0
              ? ", and judges the next."
              : ", and learns from " + left + ".");
    }
    int earlier = watch.alarms().size() - alarms().size();
    return (alarms().isEmpty() ? "No alarm" : Numbers.count(alarms().size(), "alarm"))
        + (since.isEmpty() ? "" : " since " + since)
        + (earlier == 0 ? "" : ", and " + Numbers.grouped(earlier) + " before")
        + ". Judged up to "
        + Wording.time(series().timeline(), judged.get())
        + (snapshotsToLearn(watch) == 0
            ? "."
            : "; it is learning for " + left + ", and raises no alarm in that time.");
  }

  /** Returns the alarms in order of time, without those before {@link Monitoring#since}. */
  public List<Alarm> alarms() {
    return watch().stream()
        .flatMap(all -> all.alarms().stream())
        .filter(alarm -> alarm.index() >= input.firstSince())
        .toList();
  }

  /** Returns the chart, the learning stretches and all alarms, unless the input is too short. */
  public Optional<Watch> watch() {
    return Optional.ofNullable(watch);
  }

  /** Returns the series that was judged, whose timeline names the indices, and how it was read. */
  public SeriesSoFar input() {
    return input;
  }

  /** Returns the names of an alarm's vertices, the clearest first. */
  public List<String> vertices(Alarm alarm) {
    return ResultTree.names(alarm.vertices(), series());
  }

  /** Says what changed at an alarm, with sizes. */
  public String describe(Alarm alarm) {
    return String.join("; ", clauses(alarm));
  }

  /** Says what changed at an alarm: the most telling clause first, and the size last. */
  public List<String> clauses(Alarm alarm) {
    return explained(alarm).clauses();
  }

  /** Returns how large the change of an alarm is. */
  public ChangeSize size(Alarm alarm) {
    return explained(alarm).size;
  }

  /** Returns the names of the groups that an alarm concerns most, if the series has groups. */
  public List<String> groups(Alarm alarm) {
    return explained(alarm).groups();
  }

  private Explanation explained(Alarm alarm) {
    return explanations.computeIfAbsent(alarm, this::explain);
  }

  /** What is usual is judged by the past alone, so that later rows change nothing. */
  private Explanation explain(Alarm alarm) {
    List<Span> earlier =
        watch().orElseThrow().alarms().stream()
            .filter(
                other ->
                    other.index() < alarm.index() && other.changedAfter() < alarm.changedAfter())
            .map(other -> new Span(other.changedAfter(), other.index() + 1))
            .toList();
    return new Explanation(
        series(),
        new Explanation.Subject(
            "alarm",
            alarm.index(),
            new Compared(alarm.before(), alarm.after()),
            0,
            alarm.vertices(),
            false,
            alarm.observations()),
        new UsualMove(
            series(), earlier, alarm.changedAfter(), Set.copyOf(series().partial()), workers));
  }

  /** Returns the reasons to doubt the answer, those of the reader first. */
  public List<String> warnings() {
    return account.warnings();
  }

  /** Returns the result as {@code netmirror monitor --json} prints it. */
  public String toJson() {
    List<Graph> graphs = input.series().map(NetworkSeries::graphs).orElse(List.of());
    Map<String, Object> read =
        input.series().isPresent()
            ? ResultTree.input(series(), account)
            : Json.object("vertices", 0, "snapshots", 0, "edges", 0, "notes", account.notes());
    Map<String, Object> own =
        Json.object(
            "alarms",
            alarms().stream().map(this::tree).toList(),
            "earlierAlarms",
            watch == null ? 0 : watch.alarms().size() - alarms().size(),
            "since",
            since.isEmpty() ? null : since,
            "nextSince",
            input.nextSince(),
            "judgedUpTo",
            watch().flatMap(this::lastJudged).map(this::time),
            "stillLearning",
            watch == null || snapshotsToLearn(watch) > 0,
            "snapshotsToLearn",
            watch().map(this::snapshotsToLearn),
            "learning",
            watch().stream()
                .flatMap(all -> all.learning().stream())
                .filter(span -> span.from() < graphs.size())
                .map(this::tree)
                .toList(),
            "times",
            IntStream.range(0, graphs.size()).mapToObj(this::time).toList(),
            "chart",
            watch == null ? List.of() : watch.chart().values(),
            "volumes",
            graphs.stream().mapToDouble(Graph::totalWeight).toArray(),
            "period",
            watch == null || watch.period() == 1 ? null : watch.period(),
            "bin",
            input.bin(),
            "input",
            read,
            "method",
            Json.object("monitor", method));
    return Json.pretty(account.around(finding(), own));
  }

  /**
   * Saves the numbers in a folder, from which a report can be drawn.
   *
   * @param replace whether an earlier result there may be replaced
   */
  public void save(Path folder, boolean replace) {
    ResultFolder.save(
        folder,
        replace,
        fresh -> {
          AtomicFile.write(fresh.resolve(SavedJson.RESULT), toJson());
          FindingTables.save(
              fresh,
              alarms().stream().map(this::explained).toList(),
              input.series().flatMap(NetworkSeries::groups).isPresent());
        });
  }

  private int snapshotsToLearn(Watch seen) {
    return Math.max(
        0, seen.learning().stream().mapToInt(Span::to).max().orElse(0) + 1 - series().snapshots());
  }

  private Optional<Integer> lastJudged(Watch seen) {
    return Stream.iterate(series().snapshots() - 1, t -> t >= 0, t -> t - 1)
        .filter(t -> seen.learning().stream().noneMatch(span -> span.contains(t)))
        .findFirst();
  }

  private Map<String, Object> tree(Alarm alarm) {
    Map<String, Object> tree =
        Json.object(
            "time", time(alarm.index()),
            "index", alarm.index(),
            "changedAfter", time(alarm.changedAfter()),
            "changedAfterIndex", alarm.changedAfter(),
            "views", alarm.views());
    tree.putAll(explained(alarm).tree());
    return tree;
  }

  private Map<String, Object> tree(Span learning) {
    return ResultTree.span(
        new Span(learning.from(), Math.min(learning.to(), series().snapshots() - 1)),
        series().timeline());
  }

  private Object time(int index) {
    return ResultTree.time(series().timeline(), index);
  }

  private NetworkSeries series() {
    return input.series().orElseThrow();
  }

  @Override
  public String toString() {
    return finding();
  }
}
