package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.ModelContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.plugin.Model;

/** A model's closed-form distances against their definition on many simulated vertices. */
abstract class ExactDistanceContract extends ModelContract {
  static Model model(String spec) {
    return Samples.plugin(Model.class, spec);
  }

  @Test
  void exactDistancesAreThoseOfManyVertices() {
    Model large = (Model) Samples.with(plugin(), "vertices", 60_000);
    List<Matrix> x = large.draw(new SplittableRandom(1)).positions();
    DissimilarityMatrix exact = large.exactDissimilarities().orElseThrow();
    for (int t = 1; t < x.size(); t++) {
      for (int s : new int[] {0, t - 1}) {
        double meanSquare = 0;
        for (int i = 0; i < 60_000; i++) {
          meanSquare += Math.pow(x.get(t).get(i, 0) - x.get(s).get(i, 0), 2) / 60_000;
        }
        assertThat(Math.sqrt(meanSquare)).isCloseTo(exact.get(s, t), withinPercentage(2));
      }
    }
  }
}
