package org.netmirror.detection.internal.search;

import com.google.common.collect.Ordering;
import com.google.common.math.Quantiles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.netmirror.data.Span;
import org.netmirror.data.VertexStep;

/**
 * Judges the steps of single vertices by those of the others. The highest scores are taken to fall
 * off exponentially, at a rate that comes from their own median. So where vertices come and go all
 * the time, one more is no change.
 */
final class VertexSigns {
  /** The tail is this share of the vertices, within the span below; set by hard.yaml. */
  private static final double TAIL = 0.15;

  private static final Span TAILS = new Span(8, 200);

  /** The square of a normal variable falls off with this scale, and no score does so faster. */
  private static final double NORMAL_SCALE = 2;

  /**
   * A vertex is named if chance would put fewer than this many like it at its time; set by
   * hard.yaml.
   */
  private static final double NAMED = 0.3;

  private final int tail;
  private final int snapshots;
  private final double threshold;
  private final double scale;
  private final double degrees;

  private VertexSigns(List<VertexStep> ranked, int tail, int snapshots) {
    this.tail = tail;
    this.snapshots = snapshots;
    threshold = ranked.get(tail).score();
    scale = Math.max(NORMAL_SCALE, (ranked.get(tail / 2).score() - threshold) / StrictMath.log(2));
    // A median is as exact as a mean of half as many. Scores that spread more widely than chance
    // come from unlike vertices, and their tail is trusted less.
    degrees =
        Math.max(TAILS.from() / 2.0, tail / 2.0 * NORMAL_SCALE * NORMAL_SCALE / (scale * scale));
  }

  /** Returns a sign for each vertex that chance would seldom put at its time. */
  static List<Sign> of(List<VertexStep> steps, int snapshots) {
    if (steps.size() <= TAILS.from()) {
      return List.of();
    }
    int tail = Ints.constrainToRange((int) (TAIL * steps.size()), TAILS.from(), TAILS.to());
    Comparator<VertexStep> highestFirst = Comparator.comparingDouble(step -> -step.score());
    List<VertexStep> ranked =
        Ordering.from(highestFirst.thenComparingInt(VertexStep::vertex)).leastOf(steps, tail + 1);
    VertexSigns judge = new VertexSigns(ranked, tail, snapshots);
    List<VertexStep> clear =
        ranked.subList(0, tail / 2).stream()
            .filter(step -> judge.chancesThen(step) < NAMED)
            .toList();
    List<Sign> signs = new ArrayList<>();
    for (int k = 0; k < clear.size(); k++) {
      signs.add(judge.sign(clear.get(k), clear.subList(k, clear.size())));
    }
    // Once a group has dated its change, a fainter step need only be rare at that very time.
    for (VertexStep step : ranked.subList(0, tail / 2)) {
      int at = step.index();
      long group = clear.stream().filter(other -> Math.abs(other.index() - at) <= 1).count();
      if (group > 2 && !clear.contains(step) && judge.chances(step) < NAMED * snapshots / 3) {
        signs.add(Sign.jump(Search.VERTEX, at, new Span(at, at), 0, OptionalInt.of(step.vertex())));
      }
    }
    return signs;
  }

  /** Returns how many vertices chance would give so high a score. */
  private double chances(VertexStep step) {
    return tail * StrictMath.pow(1 + (step.score() - threshold) / scale / degrees, -degrees);
  }

  /** Returns how many of those would lie at about the same time. */
  private double chancesThen(VertexStep step) {
    return chances(step) * (step.interval().to() - step.interval().from() + 3) / snapshots;
  }

  /** Weaker steps at the same time bear one out, and date it with it. */
  private Sign sign(VertexStep step, List<VertexStep> noStronger) {
    List<VertexStep> together =
        noStronger.stream()
            .filter(
                other ->
                    other.interval().contains(step.index())
                        || step.interval().contains(other.index()))
            .toList();
    // The first of the others does not count: the two ends of one edge would always agree.
    double support =
        together.stream()
            .skip(2)
            .mapToDouble(other -> StrictMath.log(chancesThen(other) / NAMED))
            .sum();
    int index =
        (int) Quantiles.median().compute(together.stream().mapToInt(VertexStep::index).toArray());
    return Sign.jump(
        Search.VERTEX,
        index,
        new Span(Math.min(index, step.interval().from()), Math.max(index, step.interval().to())),
        StrictMath.log(chances(step)) + support,
        OptionalInt.of(step.vertex()));
  }
}
