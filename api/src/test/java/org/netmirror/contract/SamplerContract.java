package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Sampler;

/** What every sampler must do. */
public abstract class SamplerContract extends PluginContract<Sampler> {
  private NetworkSeries sample(double position, int threads) {
    return plugin()
        .sample(
            new LatentPositions(Collections.nCopies(4, Matrix.of(30, 1, (i, k) -> position))),
            Samples.context(threads));
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    assertThat(sample(0.5, 3).graphs()).isEqualTo(sample(0.5, 1).graphs());
  }

  @Test
  void drawsEachTimeAnew() {
    assertThat(sample(0.5, 1).graphs()).hasSize(4).doesNotHaveDuplicates();
  }

  @Test
  void obeysCertainty() {
    assertThat(sample(0, 1).graphs()).allMatch(graph -> graph.edges() == 0);
    NetworkSeries full = sample(1, 1);
    if (full.weighted()) {
      // Weights may be random, and zero, so only their growth with the positions is certain.
      assertThat(full.graph(0).volume()).isGreaterThan(sample(0.5, 1).graph(0).volume());
    } else {
      assertThat(full.graphs()).allMatch(graph -> graph.volume() == 30 * 29);
    }
  }
}
