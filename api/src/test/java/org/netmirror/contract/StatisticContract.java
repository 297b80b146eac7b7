package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.plugin.Statistic;

/** What every statistic must do. */
public abstract class StatisticContract extends PluginContract<Statistic> {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dependsOnTheGraphAndTheGivenRandomnessAlone(boolean directed) {
    Graph graph = Samples.noise(40, 3, directed, 1).graph(0);
    assertThat(plugin().measure(graph, new SplittableRandom(1)))
        .isFinite()
        .isEqualTo(plugin().measure(graph, new SplittableRandom(1)));
  }

  @Test
  void isFiniteWithoutEdges() {
    assertThat(plugin().measure(new GraphBuilder(3, true, true).build(), new SplittableRandom(1)))
        .isFinite();
  }
}
