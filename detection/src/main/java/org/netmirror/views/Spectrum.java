package org.netmirror.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The distance between the leading singular values of the snapshots, with the spread of their
 * degrees. Each graph is made symmetric, with the roots of its weights, and scaled to length 1;
 * each number is divided by the standard deviation of its steps. Of more than 4,000 vertices it
 * takes the busiest.
 */
@PluginInfo(
    name = "spectrum",
    summary =
        "View of structure without names, by size: the leading singular values and the spread of"
            + " the degrees.")
public record Spectrum(@Parameter("how many singular values are compared") int dimension)
    implements View {
  /** The defaults. */
  public Spectrum() {
    this(8);
  }

  /** Validates the parameters. */
  public Spectrum {
    new Checks().between("dimension", dimension, 1, 100).verify();
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    List<Graph> graphs = Core.of(series, context);
    int m = graphs.size();
    List<double[]> numbers = context.map(m, t -> numbers(graphs.get(t)));
    return Features.ofColumns(
        series.timeline(),
        IntStream.range(0, numbers.get(0).length)
            .mapToObj(
                k -> {
                  double[] steps =
                      Vectors.of(m - 1, t -> numbers.get(t + 1)[k] - numbers.get(t)[k]);
                  double spread = Vectors.norm(steps) / Math.sqrt(m - 1);
                  return Vectors.of(m, t -> spread > 1e-7 ? numbers.get(t)[k] / spread : 0);
                })
            .toList());
  }

  private double[] numbers(Graph graph) {
    int n = graph.vertices();
    int count = Math.min(dimension, Math.max(1, n / 3));
    GraphBuilder roots = new GraphBuilder(n, false, true, graph.edges());
    graph.forEachEdge((i, j, weight) -> roots.add(i, j, Vectors.signedRoot(weight)));
    Graph symmetric = roots.build();
    if (symmetric.edges() == 0) {
      return new double[count + 1];
    }
    double[] degrees = new double[n];
    symmetric.forEachEdge(
        (i, j, weight) -> {
          degrees[i] += Math.abs(weight);
          degrees[j] += Math.abs(weight);
        });
    Vectors.scale(1 / Vectors.sum(degrees), degrees);
    double length = Math.sqrt(2) * Vectors.norm(Vectors.of(symmetric.edges(), symmetric::weightAt));
    double[] numbers =
        Arrays.copyOf(
            Vectors.scale(1 / length, SingularTriples.scree(LinearOperator.of(symmetric), count)),
            count + 1);
    numbers[count] = Vectors.norm(Vectors.of(n, i -> degrees[i] - 1.0 / n));
    return numbers;
  }
}
