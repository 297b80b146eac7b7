package org.netmirror.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

class GraphLaplacianTest {
  @Test
  void aRingHasItsKnownSpectrumWhateverItsDirectionsAndSigns() {
    GraphBuilder ring = new GraphBuilder(14, true, true);
    IntStream.range(0, 12).forEach(i -> ring.add(i + 1, (i + 1) % 12 + 1, i % 2 == 0 ? 1 : -1));
    double[] known = Vectors.of(14, k -> k >= 12 ? 0 : 2 - 2 * Math.cos(2 * Math.PI * k / 12));
    Arrays.sort(known);
    Doubles.reverse(known);
    GraphLaplacian laplacian = new GraphLaplacian(ring.build());
    assertThat(laplacian.eigenvalues()).containsExactly(known, within(1e-12));
    assertThat(laplacian.largestEigenvalues(3))
        .containsExactly(Arrays.copyOf(known, 3), within(1e-7));
    assertThat(laplacian.normalizedEigenvalues())
        .containsExactly(Vectors.scale(0.5, known), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.05, 0.5, 1})
  void agreesWithTheDenseSolver(double density) {
    Graph graph = Samples.graph(70, false, (i, j) -> density, new Random(3));
    double[] degrees = graph.degrees();
    Matrix dense = Matrix.of(70, 70, (i, j) -> i == j ? degrees[i] : -graph.weight(i, j));
    assertThat(new GraphLaplacian(graph).eigenvalues())
        .containsExactly(Eigenpairs.all(dense).values(), within(1e-10));
  }
}
