package org.netmirror.data;

/**
 * A step over time in one vertex.
 *
 * @param vertex its number, from 0
 * @param index that of the last snapshot before the step
 * @param interval the indices at which the score is nearly as high
 * @param score how clear the step is, like the square of a standard score
 */
public record VertexStep(int vertex, int index, Span interval, double score) {
  /** The 95% point of the likelihood ratio for the place of a step: -2 log(1 - √0.95). */
  public static final double CONFIDENCE_DROP = 7.35;

  /** Returns the step with the highest of a vertex's scores, given for a step after each index. */
  public static VertexStep clearest(int vertex, double[] scores) {
    int best = 0;
    for (int t = 1; t < scores.length; t++) {
      best = scores[t] > scores[best] ? t : best;
    }
    int from = 0;
    int to = scores.length - 1;
    while (scores[from] < scores[best] - CONFIDENCE_DROP) {
      from++;
    }
    while (scores[to] < scores[best] - CONFIDENCE_DROP) {
      to--;
    }
    return new VertexStep(vertex, best, new Span(from, to), scores[best]);
  }
}
