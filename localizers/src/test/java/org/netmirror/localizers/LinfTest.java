package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.LocalizerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Localizer;

class LinfTest extends LocalizerContract<Curve> {
  @Override
  protected Localizer<Curve> plugin() {
    return new Linf();
  }

  private static Localization localize(double[] times, double... values) {
    return new Linf().localize(new Curve(Timeline.of(times), values), Samples.context());
  }

  /** Minimises a convex function by ternary search. */
  private static double argmin(DoubleUnaryOperator convex) {
    double low = -50;
    double high = 50;
    while (high - low > 1e-10) {
      double third = (high - low) / 3;
      if (convex.applyAsDouble(low + third) < convex.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return low;
  }

  /** Returns the largest residual on one side of a knot, as a function of the slope. */
  private static DoubleUnaryOperator side(
      double[] t, double[] y, int knot, double level, int direction) {
    return slope -> {
      double worst = 0;
      for (int i = knot + direction; i >= 0 && i < t.length; i += direction) {
        worst = Math.max(worst, Math.abs(y[i] - level - slope * (t[i] - t[knot])));
      }
      return worst;
    };
  }

  private static double minimum(DoubleUnaryOperator convex) {
    return convex.applyAsDouble(argmin(convex));
  }

  @Test
  void matchesNestedTernarySearch() {
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 25; trial++) {
      double[] t = Vectors.of(4 + trial, i -> i + 0.8 * random.nextDouble());
      // Every other curve has few distinct values, which makes ties and degenerate programs.
      boolean coarse = trial % 2 == 1;
      double[] y =
          Vectors.of(
              t.length,
              i -> coarse ? i % 2 + random.nextInt(2) : Math.sqrt(i) + random.nextDouble());
      double[] errors =
          Vectors.of(
              t.length - 2,
              k ->
                  minimum(
                      level ->
                          Math.max(
                              Math.abs(y[k + 1] - level),
                              Math.max(
                                  minimum(side(t, y, k + 1, level, -1)),
                                  minimum(side(t, y, k + 1, level, 1))))));
      Localization found = localize(t, y);
      assertThat(found.objective()).containsExactly(errors, within(1e-7));
      int knot = found.changepoints().get(0).index();
      assertThat(knot).isEqualTo(1 + UnitCurve.earliestMinimum(errors, 1e-7));
      assertThat(found.fit().get("leftSlope"))
          .isCloseTo(argmin(side(t, y, knot, found.fit().get("level"), -1)), within(1e-7));
      assertThat(found.fit().get("rightSlope"))
          .isCloseTo(argmin(side(t, y, knot, found.fit().get("level"), 1)), within(1e-7));
      assertThat(
              Arrays.stream(
                      Vectors.of(
                          t.length, i -> Math.abs(y[i] - found.fitted().orElseThrow().value(i))))
                  .max()
                  .orElseThrow())
          .isCloseTo(errors[knot - 1], within(1e-7));
    }
  }

  @Test
  void isUnmovedByEpochSecondsAndTinyFlippedValues() {
    RandomGenerator random = new SplittableRandom(2);
    double[] y = Vectors.of(30, i -> Math.min(i, 17) + 2 * random.nextDouble());
    Localization plain = localize(Vectors.of(30, i -> i), y);
    Localization moved =
        localize(Vectors.of(30, i -> 1.6e9 + 86_400.0 * i), Vectors.of(30, i -> -1e-6 * y[i]));
    assertThat(moved.changepoints()).isEqualTo(plain.changepoints());
    assertThat(Vectors.scale(1e6, moved.objective()))
        .containsExactly(plain.objective(), within(1e-8));
  }

  @Test
  void findsNoChangeInAStraightLine() {
    assertThat(localize(new double[] {1, 2, 4, 5}, 3, 5, 9, 11).changepoints()).isEmpty();
  }
}
