package org.netmirror.detection.internal.describing;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;

/** Picks the snapshots on either side of a finding, and compares numbers between them. */
final class Sides implements Comparison {
  /** Enough to average the noise, and few enough to leave the drift out. */
  static final int SNAPSHOTS = 8;

  /** A change of pace shows only over a longer stretch. */
  private static final int SNAPSHOTS_OF_A_KINK = 5 * SNAPSHOTS;

  private final NetworkSeries series;
  private final Finding.Kind kind;
  private final List<Integer> before;
  private final List<Integer> after;
  private final Supplier<List<VertexChange>> vertices;

  /** Takes the vertices that the search singled out, if any. */
  Sides(
      NetworkSeries series,
      Finding.Kind kind,
      List<Integer> before,
      List<Integer> after,
      List<Integer> singledOut) {
    this.series = series;
    this.kind = kind;
    this.before = before;
    this.after = after;
    this.vertices = Suppliers.memoize(() -> VertexChanges.of(this, singledOut));
  }

  static Sides of(NetworkSeries series, Survey survey, Finding finding) {
    List<Integer> before;
    List<Integer> after;
    int period = survey.period().orElse(1);
    int at = finding.index();
    List<Span> moves =
        survey.changes().stream()
            .filter(other -> other.index() != finding.index() || other.kind() != finding.kind())
            .map(Sides::move)
            .toList();
    int from = moves.stream().mapToInt(Span::to).filter(t -> t <= at).max().orElse(0);
    int to =
        moves.stream()
            .mapToInt(move -> move.from() + 1)
            .filter(t -> t > at)
            .min()
            .orElse(series.snapshots());
    Set<Integer> odd =
        Stream.concat(survey.events().stream().map(Finding::index), series.partial().stream())
            .collect(Collectors.toSet());
    if (finding.kind() == Finding.Kind.EVENT) {
      // A Sunday is compared with other Sundays, if its regime has two; and else with its
      // neighbours.
      List<Integer> others =
          IntStream.range(0, series.snapshots()).filter(t -> t != at).boxed().toList();
      List<Integer> usual = others.stream().filter(t -> !odd.contains(t)).toList();
      List<Integer> near = usual.stream().filter(t -> t >= from && t < to).toList();
      List<Integer> alike = near.stream().filter(t -> (t - at) % period == 0).toList();
      before =
          (alike.size() > 1 ? alike : !near.isEmpty() ? near : usual.isEmpty() ? others : usual)
              .stream()
                  .sorted(Comparator.comparingInt(t -> Math.abs(t - at)))
                  .limit(near.isEmpty() ? 1 : SNAPSHOTS)
                  .sorted()
                  .toList();
      after = List.of(at);
    } else {
      int wanted = finding.kind() == Finding.Kind.KINK ? SNAPSHOTS_OF_A_KINK : SNAPSHOTS;
      int reach = (wanted + period - 1) / period * period;
      Span move = move(finding);
      before =
          usual(
              Math.max(Math.min(from, move.from()), move.from() + 1 - reach), move.from() + 1, odd);
      after = usual(move.to(), Math.min(Math.max(to, move.to() + 1), move.to() + reach), odd);
    }
    return new Sides(series, finding.kind(), before, after, finding.vertices());
  }

  private static Span move(Finding change) {
    return change.transition().orElse(new Span(change.index(), change.index() + 1));
  }

  private static List<Integer> usual(int from, int to, Set<Integer> odd) {
    List<Integer> usual = IntStream.range(from, to).filter(t -> !odd.contains(t)).boxed().toList();
    return usual.isEmpty() ? IntStream.range(from, to).boxed().toList() : usual;
  }

  @Override
  public NetworkSeries series() {
    return series;
  }

  @Override
  public Finding.Kind kind() {
    return kind;
  }

  @Override
  public List<Integer> before() {
    return before;
  }

  @Override
  public List<Integer> after() {
    return after;
  }

  @Override
  public Observation amount(String subject, IntToDoubleFunction ofSnapshot) {
    Levels levels = levels(ofSnapshot);
    return kind() == Finding.Kind.KINK
        ? new Observation(
            Observation.Form.PACE,
            subject,
            levels.before().slope(),
            levels.after().slope(),
            List.of())
        : new Observation(
            Observation.Form.AMOUNT,
            subject,
            levels.before().mean(),
            levels.after().mean(),
            List.of(),
            levels.trend());
  }

  @Override
  public Observation share(String subject, IntToDoubleFunction ofSnapshot) {
    Levels levels = levels(ofSnapshot);
    return new Observation(
        Observation.Form.SHARE, subject, levels.before().mean(), levels.after().mean(), List.of());
  }

  Levels levels(IntToDoubleFunction ofSnapshot) {
    return Levels.of(before, after, ofSnapshot);
  }

  @Override
  public Graph mean(List<Integer> snapshots) {
    return mean(snapshots, (i, j, weight) -> Math.abs(weight));
  }

  /** What an edge adds to the tie between its ends. */
  @FunctionalInterface
  interface Tie {
    double of(int source, int target, double weight);
  }

  Graph mean(List<Integer> snapshots, Tie tie) {
    GraphBuilder mean = new GraphBuilder(series.vertices(), false, true);
    for (int t : snapshots) {
      series
          .graph(t)
          .forEachEdge((i, j, weight) -> mean.add(i, j, tie.of(i, j, weight) / snapshots.size()));
    }
    return mean.build();
  }

  @Override
  public List<VertexChange> vertices() {
    return vertices.get();
  }
}
