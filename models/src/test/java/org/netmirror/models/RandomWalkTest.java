package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Model;

class RandomWalkTest extends ExactDistanceContract {
  @Override
  protected Model plugin() {
    return model("random-walk:vertices=50,sparsity=0.5");
  }

  @Test
  void hasThePublishedDefaults() {
    assertThat(new RandomWalk())
        .isEqualTo(
            model("random-walk:vertices=800,snapshots=16,p=0.4,q=0.3,changeAt=0.5,start=0.1"));
    assertThat(new RandomWalk().changepoints()).containsExactly(7);
  }

  @Test
  void matchesTheClosedFormMirror() {
    DissimilarityMatrix exact =
        model("random-walk:snapshots=40,p=0.4,q=0.2").exactDissimilarities().orElseThrow();
    assertThat(exact.get(0, 39)).isCloseTo(0.268420379, within(1e-9));
    assertThat(new ClassicalScaling(exact, 3).eigenvalues())
        .containsExactly(new double[] {0.25974573, 0.00404763, 0.00197567}, within(1e-8));
  }

  @Test
  void changesOnlyWhereTheRateDoes() {
    assertThat(model("random-walk:q=0.4").changepoints()).isEmpty();
    assertThat(model("random-walk:snapshots=100,changeAt=0.29").changepoints()).containsExactly(28);
    assertThat(model("random-walk:snapshots=36,rates=[0.4,0.2,0.5]").changepoints())
        .containsExactly(11, 23);
    assertThat(model("random-walk:rates=[0.4,0.4,0.5],changesAt=[0.25,0.75]").changepoints())
        .containsExactly(11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p=1.1",
        "start=-0.1",
        "sparsity=2",
        "snapshots=2",
        "rates=[0.1,0.2],changesAt=[0.2,0.4]",
        "rates=[0.1,0.2,0.3],changesAt=[0.6,0.4]"
      })
  void refusesImpossibleParameters(String parameters) {
    assertThatThrownBy(() -> model("random-walk:" + parameters))
        .isInstanceOf(BadInputException.class);
  }
}
