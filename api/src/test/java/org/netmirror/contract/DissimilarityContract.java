package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;
import org.netmirror.data.Stage;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Dissimilarity;

/**
 * What every dissimilarity must do.
 *
 * @param <I> the stage it takes
 */
public abstract class DissimilarityContract<I extends Stage>
    extends PluginContract<Dissimilarity<I>> {
  private static final EmbeddedSeries RISING =
      Samples.following(Timeline.steps(5), t -> 0.2 + 0.15 * t, 1);

  private DissimilarityMatrix measure(EmbeddedSeries embedded, int threads) {
    return plugin().measure(Samples.<I>inputOf(plugin(), embedded), Samples.context(threads));
  }

  @Test
  void putsIdenticalSnapshotsAtExactlyZero() {
    assertThat(measure(Samples.constant(), 1).max()).isZero();
  }

  @Test
  void growsAlongADrift() {
    assertThat(Samples.rows(measure(RISING, 1))[0]).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    assertThat(Samples.rows(measure(RISING, 3))).isDeepEqualTo(Samples.rows(measure(RISING, 1)));
  }

  @Test
  void ignoresTheSignOfEachEmbedding() {
    List<Matrix> flipped = new ArrayList<>(RISING.positions());
    flipped.set(2, Matrix.ofColumns(Vectors.scale(-1, flipped.get(2).column(0))));
    assertThat(Samples.rows(measure(new EmbeddedSeries(RISING.series(), flipped), 1))[2])
        .containsExactly(Samples.rows(measure(RISING, 1))[2], within(1e-9));
  }
}
