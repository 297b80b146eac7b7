package org.netmirror.detection.internal.monitoring;

import java.util.List;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * How far vertices have moved from their usual shares of the volume, each in units of its own usual
 * moves. It rises when some fall silent or burst.
 */
final class ActivityGauge extends SurpriseGauge {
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
  private double[] moves = new double[0];
  private double[] ratios = new double[0];
  private int readings;

  @Override
  public String view() {
    return "vertices";
  }

  @Override
  double surprise(Graph graph) {
    double[] degrees = Vectors.scale(graph.edges() / graph.totalWeight(), graph.strengths());
    double total = 2.0 * graph.edges();
    int n = degrees.length;
    if (readings++ == 0) {
      shares = Vectors.scale(1 / total, degrees);
      squares = new double[n];
      scores = new double[n];
      moves = new double[n];
      return Double.NaN;
    }
    // The usual move of the whole network steadies that of each vertex.
    double usual = Vectors.dot(shares, squares) / 2 + (graph.weighted() ? 1e-3 : CHANCE / 4);
    for (int i = 0; i < n; i++) {
      double move = Math.sqrt(degrees[i] + 0.375) - Math.sqrt(total * shares[i] + 0.375);
      scores[i] = (scores[i] + move / Math.sqrt(squares[i] + usual)) / 2;
      shares[i] += Math.max(FADING, 1.0 / readings) * (degrees[i] / total - shares[i]);
      // The usual move learns a snapshot late, lest a change hide its own second snapshot.
      squares[i] +=
          Math.max(FADING_OF_MOVES, 1.0 / Math.max(1, readings - 2))
              * (moves[i] * moves[i] - squares[i]);
      moves[i] = move;
    }
    // A score has a third of the variance of a move.
    ratios = Vectors.of(n, i -> 3 * scores[i] * scores[i] / 2);
    return readings > SETTLING ? pooled(ratios, known(shares)) : Double.NaN;
  }

  @Override
  public List<Integer> vertices() {
    return likely(ratios, known(shares));
  }
}
