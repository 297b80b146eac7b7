package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Model;

/** What every model must do. Give it a small instance. */
public abstract class ModelContract extends PluginContract<Model> {
  private LatentPositions draw(long seed) {
    return plugin().draw(new SplittableRandom(seed));
  }

  @Test
  void dependsOnTheGivenRandomnessAlone() {
    assertThat(draw(1)).isEqualTo(draw(1));
  }

  @Test
  void givesProbabilities() {
    LatentPositions latent = draw(2);
    for (Matrix x : latent.positions()) {
      int positive = x.columns() - latent.negativeDimensions();
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      for (int i = 0; i < x.rows(); i++) {
        double[] own = x.row(i);
        Arrays.setAll(own, k -> k < positive ? own[k] : -own[k]);
        IntStream.range(0, i).forEach(j -> all.accept(Vectors.dot(own, x.row(j))));
      }
      assertThat(all.getMin()).isGreaterThanOrEqualTo(-1e-9);
      assertThat(all.getMax()).isLessThanOrEqualTo(1 + 1e-9);
    }
  }

  @Test
  void changesWithinItsSeries() {
    int m = draw(3).positions().size();
    assertThat(plugin().changepoints())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(index -> index >= 0 && index < m - 1);
  }

  @Test
  void hasANullWithoutChangeOrNone() {
    assertThat(plugin().withoutChange().map(Model::changepoints).orElse(List.of())).isEmpty();
  }

  @Test
  void hasExactDistancesForAllItsTimesOrNone() {
    int m = draw(4).positions().size();
    assertThat(plugin().exactDissimilarities().map(DissimilarityMatrix::size).orElse(m))
        .isEqualTo(m);
  }
}
