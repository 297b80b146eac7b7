package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Stage;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.ChangeTest;

/**
 * What every test must do.
 *
 * @param <I> the stage it takes
 */
public abstract class ChangeTestContract<I extends Stage> extends PluginContract<ChangeTest<I>> {
  private double statistic(EmbeddedSeries embedded) {
    I input = Samples.<I>inputOf(plugin(), embedded);
    return plugin() instanceof ChangeTest.Direct<I> direct
        ? direct.test(input, Samples.context()).statistic()
        : ((ChangeTest.Simulated<I>) plugin()).statistic(input, Samples.context());
  }

  private static EmbeddedSeries bending(double bend) {
    return Samples.following(
        Timeline.steps(16), t -> 0.3 + 0.01 * t + bend * Math.max(0, t - 7), 1);
  }

  @Test
  void isLargerForAKinkThanForALine() {
    assertThat(statistic(bending(0.05))).isGreaterThan(statistic(bending(0)));
  }

  @Test
  void isZeroForAConstantSeries() {
    assertThat(statistic(Samples.constant())).isZero();
  }

  @Test
  void isReproducible() {
    assertThat(statistic(bending(0.01))).isEqualTo(statistic(bending(0.01)));
  }
}
