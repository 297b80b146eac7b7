package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.data.Changepoint;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.data.Stage;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Localizer;

/**
 * What every localizer must do.
 *
 * @param <I> the stage it takes
 */
public abstract class LocalizerContract<I extends Stage> extends PluginContract<Localizer<I>> {
  /**
   * Returns the order of the change that the localizer looks for: 0 a step, 1 a kink, 2 a change of
   * curvature.
   */
  protected int order() {
    return 1;
  }

  private Localization localize(EmbeddedSeries embedded, int threads) {
    return plugin().localize(Samples.<I>inputOf(plugin(), embedded), Samples.context(threads));
  }

  /** Returns a series whose old regime ends at the index 7. */
  private EmbeddedSeries changing(double origin, double unit) {
    return Samples.following(
        Timeline.of(Vectors.of(16, t -> origin + unit * t)),
        t -> 0.3 + (t > 7 ? 0.5 * Math.pow((t - 7) / 8.0, order()) : 0),
        1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1.6e9, 86400", "-1e-6, 1e-7"})
  void findsTheLastSnapshotOfTheOldRegimeInAnyUnitOfTime(double origin, double unit) {
    assertThat(localize(changing(origin, unit), 1).changepoints())
        .extracting(Changepoint::index)
        .containsExactly(7);
  }

  @Test
  void findsNoChangeInAConstantSeries() {
    assertThat(localize(Samples.constant(), 1).changepoints()).isEmpty();
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    Localization serial = localize(changing(1, 1), 1);
    Localization parallel = localize(changing(1, 1), 3);
    assertThat(parallel.changepoints()).isEqualTo(serial.changepoints());
    assertThat(parallel.objective()).isEqualTo(serial.objective());
  }
}
