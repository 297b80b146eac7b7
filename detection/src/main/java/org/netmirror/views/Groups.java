package org.netmirror.views;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.Eigenpairs;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The distance between the tables of each vertex's ties to each group, scaled to length 1.
 *
 * <p>With S for the symmetrised roots of a snapshot's weights and D for the degrees of their sum
 * over time, the groups V are the leading eigenvectors of D^(-1/2) ΣS D^(-1/2), and the table is
 * D^(-1/2) S D^(-1/2) V. Of more than 4,000 vertices it takes the busiest.
 */
@PluginInfo(
    name = "groups",
    summary = "View of regrouping: the distance between the vertices' ties to the main groups.")
public record Groups(@Parameter("how many groups the ties are counted to") int dimension)
    implements View {
  /** Ties are summed for so many groups at once; empty groups fill up the last. */
  private static final int AT_ONCE = 4;

  /** The defaults. */
  public Groups() {
    this(8);
  }

  /** Validates the parameters. */
  public Groups {
    new Checks().between("dimension", dimension, 1, 100).verify();
  }

  /** Of all views of the structure, this one has the least noise beside a slow drift. */
  @Override
  public Set<Finding.Kind> shapes() {
    return EnumSet.allOf(Finding.Kind.class);
  }

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    return seen ? Involved.byTies(comparison) : List.of();
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    List<Graph> graphs = Core.of(series, context);
    boolean even = Features.evenAlready(graphs);
    Graph sum = sum(graphs, even);
    int n = sum.vertices();
    double[] degrees = new double[n];
    sum.forEachEdge(
        (i, j, weight) -> {
          degrees[i] += Math.abs(weight);
          degrees[j] += Math.abs(weight);
        });
    // Adding the mean degree keeps a few quiet vertices from counting as a group.
    double mean = Math.max(Vectors.mean(degrees), Double.MIN_NORMAL);
    double[] scale = Vectors.of(n, i -> 1 / Math.sqrt(degrees[i] + mean));
    int k = Math.min(dimension, Math.max(1, n / 3));
    Matrix v =
        Eigenpairs.largestMagnitude(
                LinearOperator.ofSymmetric(
                    n,
                    (x, y) -> {
                      double[] product = new double[n];
                      sum.addProduct(Vectors.of(n, i -> scale[i] * x[i]), product);
                      Arrays.setAll(y, i -> y[i] + scale[i] * product[i]);
                    }),
                k)
            .vectors();
    int width = (k + AT_ONCE - 1) / AT_ONCE * AT_ONCE;
    double[] groups =
        Vectors.of(
            n * width,
            at -> at % width < k ? scale[at / width] * v.get(at / width, at % width) : 0);
    return Features.ofDirections(
        series.timeline(),
        context.map(graphs.size(), t -> ties(graphs.get(t), even, groups, scale)),
        context);
  }

  private static float[] ties(Graph graph, boolean even, double[] groups, double[] scale) {
    int k = groups.length / scale.length;
    double[] ties = new double[groups.length];
    for (int i = 0; i < scale.length; i++) {
      for (int first = 0; first < k; first += AT_ONCE) {
        addTies(graph, even, i, groups, first, k, ties);
      }
    }
    float[] table = new float[ties.length];
    for (int i = 0, at = 0; i < scale.length; i++) {
      for (int a = 0; a < k; a++, at++) {
        table[at] = (float) (ties[at] * scale[i]);
      }
    }
    return table;
  }

  /** Adds the edges in a vertex's row to the ties of both their ends, for four of the k groups. */
  private static void addTies(
      Graph graph, boolean even, int i, double[] groups, int first, int k, double[] ties) {
    int own = i * k + first;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
      int other = graph.targetAt(e) * k + first;
      double root = even ? graph.weightAt(e) : Vectors.signedRoot(graph.weightAt(e));
      a += root * groups[other];
      b += root * groups[other + 1];
      c += root * groups[other + 2];
      d += root * groups[other + 3];
      ties[other] += root * groups[own];
      ties[other + 1] += root * groups[own + 1];
      ties[other + 2] += root * groups[own + 2];
      ties[other + 3] += root * groups[own + 3];
    }
    ties[own] += a;
    ties[own + 1] += b;
    ties[own + 2] += c;
    ties[own + 3] += d;
  }

  /** Adds up the roots of all weights, row by row and without direction. */
  private static Graph sum(List<Graph> graphs, boolean even) {
    int n = graphs.get(0).vertices();
    GraphBuilder sum = new GraphBuilder(n, false, true);
    double[] row = new double[n];
    for (int i = 0; i < n; i++) {
      for (Graph graph : graphs) {
        for (int e = graph.firstEdge(i); e < graph.firstEdge(i + 1); e++) {
          row[graph.targetAt(e)] +=
              even ? graph.weightAt(e) : Vectors.signedRoot(graph.weightAt(e));
        }
      }
      for (int j = 0; j < n; j++) {
        sum.add(i, j, row[j]);
        row[j] = 0;
      }
    }
    return sum.build();
  }
}
