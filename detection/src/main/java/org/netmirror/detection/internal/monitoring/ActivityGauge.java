package org.netmirror.detection.internal.monitoring;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * The largest move of a vertex from its usual share of the volume, in units of its own usual moves.
 * It rises when one falls silent or bursts.
 */
final class ActivityGauge implements Gauge {
  /**
   * The usual share and the usual move take in these parts of each snapshot; set by
   * monitoring.yaml.
   */
  private static final double FADING = 1 / 12.0;

  private static final double FADING_OF_MOVES = 1 / 32.0;

  /** The variance of the root of a count. */
  private static final double CHANCE = 0.25;

  private double[] shares = new double[0];
  private double[] squares = new double[0];
  private double[] scores = new double[0];
  private int readings;

  @Override
  public String view() {
    return "vertices";
  }

  @Override
  public double read(Graph graph) {
    if (graph.edges() < FEWEST_EDGES) {
      return Double.NaN;
    }
    double[] degrees = Vectors.scale(graph.edges() / graph.totalWeight(), graph.strengths());
    double total = 2.0 * graph.edges();
    int n = degrees.length;
    shares = Arrays.copyOf(shares, n);
    squares = Arrays.copyOf(squares, n);
    scores = Arrays.copyOf(scores, n);
    double[] moves =
        Vectors.of(
            n,
            i ->
                readings == 0
                    ? 0
                    : Math.sqrt(degrees[i] + 0.375) - Math.sqrt(total * shares[i] + 0.375));
    double usual = Vectors.dot(shares, squares) / 2 + (graph.weighted() ? 0 : CHANCE / 4) + 1e-3;
    readings++;
    for (int i = 0; i < n; i++) {
      scores[i] = (scores[i] + moves[i] / Math.sqrt(squares[i] + usual)) / 2;
      shares[i] += Math.max(FADING, 1.0 / readings) * (degrees[i] / total - shares[i]);
      squares[i] +=
          Math.max(FADING_OF_MOVES, 1.0 / Math.max(1, readings - 1))
              * (moves[i] * moves[i] - squares[i]);
    }
    return readings > SETTLING
        ? StrictMath.log1p(Math.max(Doubles.max(scores), -Doubles.min(scores)))
        : Double.NaN;
  }

  @Override
  public int way() {
    return 1;
  }

  @Override
  public List<Integer> vertices() {
    return Gauge.leading(Arrays.stream(scores).map(Math::abs).toArray(), 0.7);
  }
}
