package org.netmirror.dissimilarities;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.GraphLaplacian;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The Euclidean distance between the entrywise roots of the affinities (I + ε²D - εA)⁻¹, with ε =
 * 1/(1 + the largest degree), without directions and signs. Exactly, it costs O(n³) a snapshot and
 * O(n²) a pair of them; by g groups, O(g × edges) and O(gn).
 */
@PluginInfo(
    name = "deltacon",
    summary =
        "The distance between the affinities of all vertices; O(n³) a snapshot, or by groups"
            + " O(edges).",
    citation = "After Koutra, Vogelstein and Faloutsos (2013)")
public record Deltacon(
    @Parameter(
            "take the affinities to this many random groups of vertices; auto: to each vertex up to"
                + " mn² = 2 × 10⁷, and beyond that to 16 groups")
        @Nullable Integer groups,
    @Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<NetworkSeries> {
  private static final double MOST_EXACT = 2e7;
  private static final int USUAL_GROUPS = 16;

  /** The solver stops when its residual has fallen to this share, in squares. */
  private static final double SOLVED = 1e-24;

  /** The defaults. */
  public Deltacon() {
    this(null, 1);
  }

  /** Validates the parameters. */
  public Deltacon {
    new Checks().atLeast("groups", groups, 1).verify();
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    int n = series.vertices();
    boolean affordable = (double) series.snapshots() * n * n <= MOST_EXACT;
    int count = Math.min(n, groups != null ? groups : affordable ? n : USUAL_GROUPS);
    if (groups == null && count < n) {
      context.chose("groups", count);
    }
    int[] groupOf = IntStream.range(0, n).map(i -> i % count).toArray();
    RandomGenerator random = context.random(0);
    for (int i = 1; i < n; i++) {
      int other = random.nextInt(i + 1);
      int own = groupOf[i];
      groupOf[i] = groupOf[other];
      groupOf[other] = own;
    }
    return Pairwise.euclidean(
        series,
        (double) n * count,
        graph -> rootAffinities(new GraphLaplacian(graph).graph(), groupOf, count),
        power,
        context);
  }

  private static double[] rootAffinities(Graph graph, int[] groupOf, int count) {
    int n = graph.vertices();
    double[] degrees = graph.degrees();
    double epsilon = 1 / (1 + Doubles.max(degrees));
    double[] diagonal = Vectors.of(n, i -> 1 + epsilon * epsilon * degrees[i]);
    double[] affinities =
        count == n
            ? inverse(graph, diagonal, epsilon)
            : Doubles.concat(
                IntStream.range(0, count)
                    .mapToObj(
                        k ->
                            solve(
                                graph,
                                diagonal,
                                epsilon,
                                Vectors.of(n, i -> groupOf[i] == k ? 1 : 0)))
                    .toArray(double[][]::new));
    Arrays.setAll(affinities, k -> Math.sqrt(Math.max(0, affinities[k])));
    return affinities;
  }

  private static double[] inverse(Graph graph, double[] diagonal, double epsilon) {
    DMatrixRMaj matrix = CommonOps_DDRM.diag(diagonal);
    graph.forEachEdge(
        (i, j, weight) -> {
          matrix.set(i, j, -epsilon * weight);
          matrix.set(j, i, -epsilon * weight);
        });
    DMatrixRMaj inverse = matrix.createLike();
    if (!CommonOps_DDRM.invertSPD(matrix, inverse)) {
      throw new BadInputException("the weights are too large for deltacon; rescale them");
    }
    return inverse.data;
  }

  /** Solves by conjugate gradients, since the matrix is positive definite; b is overwritten. */
  private static double[] solve(Graph graph, double[] diagonal, double epsilon, double[] b) {
    double[] x = new double[b.length];
    double[] direction = b.clone();
    double left = Vectors.dot(b, b);
    double enough = SOLVED * left;
    for (int step = 0; left > enough && step < 2 * b.length; step++) {
      double[] product = new double[b.length];
      graph.addProduct(direction, product);
      Arrays.setAll(product, i -> diagonal[i] * direction[i] - epsilon * product[i]);
      double length = left / Vectors.dot(direction, product);
      Vectors.addScaled(length, direction, x);
      Vectors.addScaled(-length, product, b);
      double before = left;
      left = Vectors.dot(b, b);
      Vectors.addScaled(1, b, Vectors.scale(left / before, direction));
    }
    return x;
  }
}
