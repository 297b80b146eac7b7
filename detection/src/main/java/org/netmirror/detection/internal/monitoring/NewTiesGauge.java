package org.netmirror.detection.internal.monitoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * Whether new ties crowd together: the densest small set among the pairs whose edges are all
 * recent, against chance with the same degrees. It rises when a few strangers start to work
 * together.
 */
final class NewTiesGauge extends SurpriseGauge {
  /** The snapshots that count as recent; set by monitoring.yaml. */
  private static final int RECENT = 6;

  /** Sets are grown from this many vertices, up to this size. */
  private static final int SEEDS = 4;

  private static final int LARGEST = 16;

  /** Above 1, since new ties also gather within groups; set by monitoring.yaml. */
  private static final double COST = 1.25;

  private final Ties ties;
  private Crowd densest = new Crowd(List.of(), 0);

  private record Crowd(List<Integer> members, double surprise) {}

  NewTiesGauge(Ties ties) {
    this.ties = ties;
  }

  @Override
  public String view() {
    return "edges";
  }

  @Override
  double surprise(Graph graph) {
    if (ties.snapshots() <= RECENT + 2) {
      return Double.NaN;
    }
    Graph fresh = ties.newWithin(RECENT, graph.vertices());
    double[] degrees = fresh.degrees();
    double mean = Vectors.sum(degrees) / Math.max(1, known(degrees));
    double[] scales = Vectors.of(degrees.length, i -> 1 / (degrees[i] + mean));
    densest =
        highest(triangles(fresh, scales), SEEDS).stream()
            .map(seed -> densest(fresh, degrees, around(seed, fresh, scales)))
            .max(Comparator.comparingDouble(Crowd::surprise))
            .orElse(new Crowd(List.of(), 0));
    return densest.surprise;
  }

  /** Sums at each vertex the products of a triangle's three weights and its three scales. */
  private static double[] triangles(Graph graph, double[] scales) {
    double[] sums = new double[scales.length];
    double[] row = new double[scales.length];
    for (int i = 0; i < row.length; i++) {
      int from = graph.firstEdge(i);
      int to = graph.firstEdge(i + 1);
      for (int e = from; e < to; e++) {
        row[graph.targetAt(e)] = graph.weightAt(e);
      }
      for (int e = from; e < to; e++) {
        int j = graph.targetAt(e);
        for (int f = graph.firstEdge(j), end = graph.firstEdge(j + 1); f < end; f++) {
          int k = graph.targetAt(f);
          if (row[k] != 0) {
            double weight = row[j] * row[k] * graph.weightAt(f) * scales[i] * scales[j] * scales[k];
            sums[i] += weight;
            sums[j] += weight;
            sums[k] += weight;
          }
        }
      }
      for (int e = from; e < to; e++) {
        row[graph.targetAt(e)] = 0;
      }
    }
    return sums;
  }

  /**
   * Returns a vertex, and then its partners in the order of the triangles that they share with it.
   */
  private static List<Integer> around(int seed, Graph graph, double[] scales) {
    double[] own = new double[scales.length];
    own[seed] = 1;
    double[] partners = new double[scales.length];
    graph.addProduct(own, partners);
    Arrays.setAll(partners, i -> partners[i] * scales[i]);
    double[] shared = new double[scales.length];
    graph.addProduct(partners, shared);
    Arrays.setAll(shared, i -> i == seed ? Double.MAX_VALUE : shared[i] * partners[i]);
    return highest(shared, LARGEST);
  }

  private static List<Integer> highest(double[] scores, int count) {
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .limit(count)
        .toList();
  }

  /**
   * Returns the start of an order that has the most edges beyond chance: Poisson's log likelihood
   * ratio over the clumping of edges in pairs, less the log of the number of sets of its size.
   */
  private static Crowd densest(Graph graph, double[] degrees, List<Integer> order) {
    double[] weights = Vectors.of(graph.edges(), graph::weightAt);
    double total = Vectors.sum(weights);
    double clumping = Vectors.dot(weights, weights) / total;
    long n = known(degrees);
    Crowd best = new Crowd(List.of(), 0);
    double found = 0;
    double due = 0;
    double logSets = 0;
    for (int size = 0; size < order.size(); size++) {
      int i = order.get(size);
      for (int j : order.subList(0, size)) {
        found += graph.weight(i, j);
        due += degrees[i] * degrees[j] / (2 * total);
      }
      logSets += StrictMath.log((n - size) / (size + 1.0));
      double surprise =
          (found * StrictMath.log(found / due) - found + due) / clumping - COST * logSets;
      if (found > due && surprise > best.surprise) {
        best = new Crowd(order.subList(0, size + 1), surprise);
      }
    }
    return best;
  }

  @Override
  public List<Integer> vertices() {
    return densest.members;
  }

  /** Returns when a third of the set's recent ties had begun. */
  @Override
  public OptionalInt since() {
    int[] starts =
        densest.members.stream()
            .flatMapToInt(
                i -> densest.members.stream().flatMapToInt(j -> ties.first(i, j).stream()))
            .sorted()
            .toArray();
    return starts.length == 0 ? OptionalInt.empty() : OptionalInt.of(starts[starts.length / 3]);
  }
}
