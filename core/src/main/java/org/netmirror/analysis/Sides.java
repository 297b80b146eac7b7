package org.netmirror.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Survey;

/**
 * The snapshots that show the network before and after a finding: the nearest ones, within their
 * regimes and without odd ones. For an odd snapshot they are its neighbours, and itself.
 */
record Sides(NetworkSeries series, List<Integer> before, List<Integer> after) {
  /** Enough to average the noise, and few enough to leave the drift out. */
  private static final int SNAPSHOTS = 8;

  /** A change of pace shows only over a longer stretch. */
  private static final int SNAPSHOTS_OF_A_KINK = 40;

  private static final int FEWEST_ROUNDS = 3;

  static Sides of(NetworkSeries series, Survey survey, Finding finding) {
    int period = survey.period().orElse(1);
    int at = finding.index();
    int reach =
        ((finding.kind() == Finding.Kind.KINK ? SNAPSHOTS_OF_A_KINK : SNAPSHOTS) + period - 1)
            / period
            * period;
    int from =
        survey.changes().stream()
            .mapToInt(change -> change.index() + 1)
            .filter(start -> start <= at)
            .max()
            .orElse(0);
    int to =
        survey.changes().stream()
            .filter(change -> !change.equals(finding))
            .mapToInt(change -> change.index() + 1)
            .filter(start -> start > at)
            .min()
            .orElse(series.snapshots());
    Set<Integer> odd = survey.events().stream().map(Finding::index).collect(Collectors.toSet());
    if (finding.kind() == Finding.Kind.EVENT) {
      // A Sunday is compared with other Sundays, if its regime has enough of them.
      int step = to - from > FEWEST_ROUNDS * period ? period : 1;
      List<Integer> around =
          IntStream.range(0, series.snapshots())
              .filter(t -> t != at && (t - at) % step == 0)
              .boxed()
              .sorted(
                  Comparator.<Integer, Boolean>comparing(
                          t -> t < from || t >= to || odd.contains(t))
                      .thenComparingInt(t -> Math.abs(t - at)))
              .limit(Math.max(1, Math.min(SNAPSHOTS, (to - from) / step - 1)))
              .sorted()
              .toList();
      return new Sides(series, around, List.of(at));
    }
    return new Sides(
        series,
        usual(Math.max(from, at + 1 - reach), at + 1, odd),
        usual(at + 1, Math.min(to, at + 1 + reach), odd));
  }

  private static List<Integer> usual(int from, int to, Set<Integer> odd) {
    List<Integer> usual = IntStream.range(from, to).filter(t -> !odd.contains(t)).boxed().toList();
    return usual.isEmpty() ? IntStream.range(from, to).boxed().toList() : usual;
  }

  /** Returns the mean of a number over the snapshots before, and over those after. */
  double[] means(IntToDoubleFunction ofSnapshot) {
    return Stream.of(before, after)
        .mapToDouble(
            side -> side.stream().mapToDouble(ofSnapshot::applyAsDouble).average().orElse(0))
        .toArray();
  }

  /** Returns the mean magnitudes of the weights of some snapshots, without direction. */
  Graph mean(List<Integer> snapshots) {
    GraphBuilder mean = new GraphBuilder(series.vertices(), false, true);
    snapshots.forEach(
        t ->
            series
                .graph(t)
                .forEachEdge(
                    (i, j, weight) -> mean.add(i, j, Math.abs(weight) / snapshots.size())));
    return mean.build();
  }

  /** Returns the sum of the magnitudes of a snapshot's weights. */
  static double volume(Graph graph) {
    return graph.weighted()
        ? IntStream.range(0, graph.edges()).mapToDouble(e -> Math.abs(graph.weightAt(e))).sum()
        : graph.edges();
  }
}
