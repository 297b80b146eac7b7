package org.netmirror.internal.explaining;

import com.google.common.math.Stats;
import com.google.common.math.StatsAccumulator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.VertexGroups;

/**
 * The volume between every two groups over some snapshots. Without directions, a pair goes by its
 * lower group first.
 */
public final class GroupVolumes {
  final VertexGroups groups;
  final double total;
  private final boolean directed;
  private final int count;
  private final double[] sums;
  private final double[] squares;

  /** The share of the volume that joins different groups, in each snapshot that has an edge. */
  private final StatsAccumulator mixing = new StatsAccumulator();

  /** Two groups, or one twice, by their numbers. */
  record Pair(int source, int target) {
    boolean mixed() {
      return source != target;
    }
  }

  public GroupVolumes(NetworkSeries series, List<Integer> snapshots) {
    groups = series.groups().orElseThrow();
    directed = series.directed();
    count = snapshots.size();
    total = Compared.volume(series, snapshots);
    int k = groups.names().size();
    sums = new double[k * k];
    squares = new double[k * k];
    double[] own = new double[k * k];
    for (int t : snapshots) {
      series
          .graph(t)
          .forEachEdge((i, j, weight) -> own[cell(groups.of(i), groups.of(j))] += Math.abs(weight));
      double all = 0;
      double between = 0;
      for (int cell = 0; cell < own.length; cell++) {
        all += own[cell];
        between += cell % (k + 1) == 0 ? 0 : own[cell];
        sums[cell] += own[cell];
        squares[cell] += own[cell] * own[cell];
        own[cell] = 0;
      }
      if (all > 0) {
        mixing.add(between / all);
      }
    }
  }

  private int cell(int source, int target) {
    return directed || source <= target
        ? source * groups.names().size() + target
        : target * groups.names().size() + source;
  }

  /** Returns the mean volume from one group to another. */
  public double mean(int source, int target) {
    return sums[cell(source, target)] / count;
  }

  double mean(Pair pair) {
    return mean(pair.source, pair.target);
  }

  /** Returns the sum of the squared differences of a pair's volumes from their mean. */
  double scatter(Pair pair) {
    return Math.max(0, squares[cell(pair.source, pair.target)] - count * mean(pair) * mean(pair));
  }

  /** Returns the shares of the volume that join different groups, unless a snapshot is empty. */
  Optional<Stats> mixing() {
    return mixing.count() == count ? Optional.of(mixing.snapshot()) : Optional.empty();
  }

  Stream<Pair> pairs() {
    int k = groups.names().size();
    return IntStream.range(0, k)
        .boxed()
        .flatMap(a -> IntStream.range(directed ? 0 : a, k).mapToObj(b -> new Pair(a, b)));
  }

  List<String> names(Pair pair) {
    return Stream.of(pair.source, pair.target).distinct().map(groups.names()::get).toList();
  }
}
