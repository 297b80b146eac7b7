package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.GraphModel;

class HardModelsTest {
  @Nested
  class CompanyContract extends GraphModelsTest.Small {
    CompanyContract() {
      super("company");
    }
  }

  @Nested
  class PartingContract extends GraphModelsTest.Small {
    PartingContract() {
      super("parting");
    }
  }

  @Nested
  class WanderingContract extends GraphModelsTest.Small {
    WanderingContract() {
      super("wandering");
    }
  }

  @Nested
  class HourlyContract extends GraphModelsTest.Small {
    HourlyContract() {
      super("hourly");
    }
  }

  private static GraphModel model(String spec) {
    return Samples.plugin(GraphModel.class, spec);
  }

  private static NetworkSeries draw(String spec) {
    return model(spec).series(new SplittableRandom(1));
  }

  private static double mean(int from, int to, IntToDoubleFunction value) {
    return IntStream.range(from, to).mapToDouble(value).average().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "company:change=ring, 34, 8, 2",
    "company:change=defect, 34, 2, 2",
    "company:change=gradual, 34, 180, 5",
    "parting, 19, 0, 3",
    "wandering, 19, 0, 4",
    "hourly:change=true, 299, 20, 6"
  })
  void saysWhenWhoAndHowExactly(String spec, int index, int vertices, int margin) {
    assertThat(model(spec).changepoints()).containsExactly(index);
    assertThat(model(spec).changedVertices()).hasSize(vertices).doesNotHaveDuplicates();
    assertThat(model(spec).margin()).isEqualTo(margin);
    assertThat(model(spec).withoutChange().orElseThrow().changedVertices()).isEmpty();
  }

  @Test
  void aRingStartsToWrite() {
    List<Integer> ring = model("company:change=ring").changedVertices();
    NetworkSeries series = draw("company:change=ring");
    IntToDoubleFunction density =
        t ->
            ring.stream()
                    .mapToDouble(i -> mean(0, 8, k -> series.graph(t).weight(i, ring.get(k))))
                    .sum()
                / 7;
    assertThat(mean(0, 35, density)).isLessThan(0.06);
    assertThat(mean(35, 60, density)).isCloseTo(0.6, within(0.08));
    assertThat(mean(0, 35, t -> series.graph(t).volume() / 600)).isBetween(8.0, 13.0);
  }

  @Test
  void busyPeopleFallSilent() {
    NetworkSeries series = draw("company:change=silent");
    for (int i : model("company:change=silent").changedVertices()) {
      assertThat(mean(0, 35, t -> series.graph(t).degrees()[i])).isGreaterThan(10);
      assertThat(mean(35, 60, t -> series.graph(t).degrees()[i])).isZero();
    }
  }

  @Test
  void stairsRiseFourTimes() {
    assertThat(model("company:change=stairs").changepoints()).containsExactly(11, 23, 35, 47);
    NetworkSeries series = draw("company:change=stairs");
    // Saturation takes a quarter off the factor of 1.5⁴.
    assertThat(
            mean(48, 60, t -> series.graph(t).edges()) / mean(0, 12, t -> series.graph(t).edges()))
        .isBetween(3.0, 5.1);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.06", "19, 0.079", "39, 0.159"})
  void groupsPartAtTheGivenPace(int index, double gap) {
    double[] surplus = {0};
    draw("parting").graph(index).forEachEdge((i, j, w) -> surplus[0] += (i + j) % 2 == 0 ? 1 : -1);
    assertThat(surplus[0] / (300 * 299 / 2)).isCloseTo(gap, within(0.006));
  }

  @Test
  void wanderingKeepsItsDensity() {
    assertThat(draw("wandering").graphs())
        .allSatisfy(graph -> assertThat(graph.volume() / 300 / 299).isCloseTo(0.15, within(0.008)));
  }

  @Test
  void hoursFollowTheDayAndTheWeek() {
    NetworkSeries series = draw("hourly");
    IntToDoubleFunction atHour =
        hour -> mean(0, 3, week -> series.graph(168 * week + hour).edges());
    assertThat(atHour.applyAsDouble(13)).isGreaterThan(20 * atHour.applyAsDouble(2));
    assertThat(atHour.applyAsDouble(5 * 24 + 13) / atHour.applyAsDouble(13)).isBetween(0.08, 0.3);
  }
}
