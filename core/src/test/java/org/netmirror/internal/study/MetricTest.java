package org.netmirror.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Changepoint;

class MetricTest {
  private static Map<Metric, Double> score(
      List<Integer> truth, boolean choosesCount, Changepoint... found) {
    return Metric.score(
        new Outcome(20, List.of(found), Double.NaN, Double.NaN, "", 0), truth, choosesCount);
  }

  @Test
  void scoresOneEstimate() {
    assertThat(score(List.of(9), false, new Changepoint(14, List.of(9, 14))))
        .isEqualTo(
            Map.of(
                Metric.MSE,
                0.0625,
                Metric.MAE,
                0.25,
                Metric.EXACT,
                0.0,
                Metric.COVERAGE,
                1.0,
                Metric.SET_SIZE,
                2.0));
  }

  @Test
  void chargesAMissedChangeTheLargestPossibleError() {
    assertThat(score(List.of(4), false)).containsEntry(Metric.MAE, 0.75);
  }

  @Test
  void matchesEachTrueChangeOnce() {
    assertThat(score(List.of(5, 15), true, new Changepoint(4), new Changepoint(6)))
        .isEqualTo(
            Map.of(
                Metric.F1,
                0.5,
                Metric.HAUSDORFF,
                0.45,
                Metric.RECOVERED,
                0.0,
                Metric.DETECTED,
                1.0));
    assertThat(score(List.of(), true))
        .isEqualTo(
            Map.of(
                Metric.F1,
                1.0,
                Metric.HAUSDORFF,
                0.0,
                Metric.RECOVERED,
                1.0,
                Metric.DETECTED,
                0.0));
  }
}
