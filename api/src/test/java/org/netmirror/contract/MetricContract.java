package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.data.Truth;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Trial;

/** What every metric must do. */
public abstract class MetricContract extends PluginContract<Metric> {
  private static Trial found(Integer... indices) {
    return Samples.trial(
        20,
        Truth.of("jump", List.of(9)),
        Localization.of(Stream.of(indices).map(Changepoint::new).toList()));
  }

  @Test
  void staysInItsRangeWhateverIsFound() {
    assertThat(
            Stream.of(found(), found(9), found(0), found(3, 9, 18))
                .flatMapToDouble(trial -> plugin().score(trial).stream()))
        .allMatch(
            score ->
                switch (plugin().range()) {
                  case BINARY -> score == 0 || score == 1;
                  case UNIT -> score >= 0 && score <= 1;
                  case ANY -> Double.isFinite(score);
                });
  }

  @Test
  void ranksTheTruthNoLowerThanAMiss() {
    double right = plugin().score(found(9)).orElse(0);
    double wrong = plugin().score(found(2)).orElse(right);
    assertThat(
            switch (plugin().goal()) {
              case LOWER -> wrong - right;
              case HIGHER -> right - wrong;
              case ZERO -> Math.abs(wrong) - Math.abs(right);
              case NONE -> 0;
            })
        .isNotNegative();
  }
}
