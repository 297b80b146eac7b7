package org.netmirror.detection.internal.describing;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;

/** Compares each vertex across a finding: how active it is, and how it is tied to the others. */
final class VertexChanges {
  /** Ties that are this much less alike across a finding than beside it have changed. */
  private static final double LOST = 0.25;

  /** A vertex accounts for a change of activity if it makes this share of its squared size. */
  private static final double ACCOUNTS = 0.04;

  private VertexChanges() {}

  /** Where the search has singled out some vertices, only those count as changed. */
  static List<Comparison.VertexChange> of(Sides sides, List<Integer> singledOut) {
    NetworkSeries series = sides.series();
    int n = series.vertices();
    Map<Integer, double[]> degrees = new HashMap<>();
    Map<Integer, Double> volumes = new HashMap<>();
    for (int t : Stream.concat(sides.before().stream(), sides.after().stream()).toList()) {
      degrees.put(t, series.graph(t).strengths());
      volumes.put(t, Math.max(series.graph(t).totalWeight(), Double.MIN_NORMAL));
    }
    double[] before = mean(sides.before(), degrees);
    double[] after = mean(sides.after(), degrees);
    List<Levels> shares =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    sides.levels(
                        t ->
                            Math.sqrt(
                                requireNonNull(degrees.get(t))[i]
                                    / requireNonNull(volumes.get(t)))))
            .toList();
    double[] moves =
        Vectors.of(n, i -> shares.get(i).after().mean() - shares.get(i).before().mean());
    int[] active = IntStream.range(0, n).filter(i -> before[i] + after[i] > 0).toArray();
    double[] squares = Vectors.of(active.length, k -> moves[active[k]] * moves[active[k]]);
    // The largest of n normal squares is near 4.4 log n times their median; this is twice that.
    double large =
        squares.length == 0
            ? 0
            : Math.max(
                ACCOUNTS * Vectors.sum(squares),
                Levels.CLEAR
                    * Levels.CLEAR
                    * Math.log(squares.length)
                    * Quantiles.median().compute(squares));
    double scale = Math.sqrt(Vectors.sum(Vectors.sum(after) > 0 ? after : before) / 2);

    Likeness partners = Likeness.of(sides, (i, j, weight) -> 1);
    Likeness weights = series.weighted() ? Likeness.of(sides, (i, j, weight) -> weight) : partners;
    Likeness flows =
        series.directed()
            ? Likeness.of(sides, (i, j, weight) -> i < j ? weight : -weight)
            : partners;
    Set<Integer> named = Set.copyOf(singledOut);
    List<Comparison.VertexChange> changes = new ArrayList<>();
    for (int i : active) {
      double chance = Levels.CLEAR / 2 / Math.sqrt(partners.ties[i]);
      double limit = named.isEmpty() ? Math.max(LOST, chance) : Math.min(LOST, chance);
      Comparison.Ties ties = Comparison.Ties.SAME;
      if (partners.ties[i] != 0 && (named.isEmpty() || named.contains(i))) {
        if (partners.lost[i] > limit) {
          ties = Comparison.Ties.NEW_PARTNERS;
        } else if (flows.across[i] < -limit && flows.lost[i] > 2 * limit) {
          ties = Comparison.Ties.REVERSED;
        } else if (weights.lost[i] > limit) {
          ties = Comparison.Ties.NEW_WEIGHTS;
        }
      }
      double lost = partners.ties[i] > 0 ? partners.lost[i] : 0;
      boolean accounts = named.isEmpty() ? moves[i] * moves[i] > large : named.contains(i);
      boolean moved = accounts && shares.get(i).differ();
      changes.add(
          new Comparison.VertexChange(i, before[i], after[i], scale * moves[i], lost, moved, ties));
    }
    changes.sort(Comparator.comparingDouble(change -> -Math.abs(change.activity())));
    return List.copyOf(changes);
  }

  private static double[] mean(List<Integer> side, Map<Integer, double[]> degrees) {
    double[] mean = new double[requireNonNull(degrees.get(side.get(0))).length];
    side.forEach(t -> Vectors.addScaled(1.0 / side.size(), requireNonNull(degrees.get(t)), mean));
    return mean;
  }

  /**
   * For each vertex, the cosine of its ties in the two half sides that meet at the finding.
   *
   * @param lost by how much that is lower than between the halves of one side
   * @param ties the sum of its ties over the side that has fewer
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Likeness(double[] across, double[] lost, double[] ties) {
    static Likeness of(Sides sides, Sides.Tie tie) {
      List<List<Integer>> runs = new ArrayList<>();
      for (List<Integer> side : List.of(sides.before(), sides.after())) {
        runs.add(side.subList(0, side.size() / 2));
        runs.add(side.subList(side.size() / 2, side.size()));
      }
      runs.removeIf(List::isEmpty);
      List<Graph> means = runs.stream().map(run -> sides.mean(run, tie)).toList();
      int meeting = Math.min(2, sides.before().size()) - 1;
      int n = sides.series().vertices();
      double[] across = cosines(means.get(meeting), means.get(meeting + 1));
      double[] lost = Vectors.scale(-1, across.clone());
      double[][] sums = new double[2][n];
      for (int k = 0; k < runs.size(); k++) {
        Vectors.addScaled(runs.get(k).size(), means.get(k).strengths(), sums[k > meeting ? 1 : 0]);
        if (k != meeting && k + 1 < runs.size()) {
          Vectors.addScaled(1.0 / (runs.size() - 2), cosines(means.get(k), means.get(k + 1)), lost);
        }
      }
      return new Likeness(across, lost, Vectors.of(n, i -> Math.min(sums[0][i], sums[1][i])));
    }

    /** Takes the signed roots of the weights. */
    private static double[] cosines(Graph a, Graph b) {
      double[] products = new double[a.vertices()];
      a.forEachEdge(
          (i, j, weight) -> {
            double root = Vectors.signedRoot(weight * b.weight(i, j));
            products[i] += root;
            products[j] += root;
          });
      double[] sizesA = a.strengths();
      double[] sizesB = b.strengths();
      return Vectors.of(
          products.length,
          i -> products[i] == 0 ? 0 : products[i] / Math.sqrt(sizesA[i] * sizesB[i]));
    }
  }
}
