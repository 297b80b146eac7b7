package org.netmirror.reducers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.ReducerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Reducer;

class ReducersTest {
  private static final boolean NATIVES = !System.getProperty("os.arch").equals("aarch64");

  @Nested
  class CmdsContract extends ReducerContract {
    @Override
    protected Reducer plugin() {
      return new Cmds(2);
    }
  }

  @Nested
  class IsomapContract extends ReducerContract {
    @Override
    protected Reducer plugin() {
      return new Isomap(2);
    }
  }

  @Nested
  class SmileMdsContract extends ReducerContract {
    @Override
    protected Reducer plugin() {
      return needingNatives(new SmileMds(2));
    }
  }

  @Nested
  class SmileIsomapContract extends ReducerContract {
    @Override
    protected Reducer plugin() {
      return needingNatives(new SmileIsomap(2));
    }
  }

  private static Reducer needingNatives(Reducer reducer) {
    assumeTrue(NATIVES, "Smile's ARPACK has no build for this machine");
    return reducer;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 150})
  void cmdsRecoversPointsInSpace(int m) {
    RandomGenerator random = new SplittableRandom(m);
    DissimilarityMatrix given = Samples.distances(Matrix.of(m, 3, (t, k) -> random.nextDouble()));
    Matrix points = new Cmds(3).reduce(given, Samples.context()).coordinates();
    assertThat(Samples.rows(Samples.distances(points))[1])
        .containsExactly(Samples.rows(given)[1], within(1e-7));
    assertThat(Arrays.stream(points.row(0))).allMatch(first -> first <= 0);
  }

  @Test
  void isomapUnrollsAnArc() {
    Matrix arc = Matrix.of(21, 2, (t, k) -> k == 0 ? Math.cos(0.2 * t) : Math.sin(0.2 * t));
    assertThat(new Isomap(2).reduce(Samples.distances(arc), Samples.context()).curve().values())
        .containsExactly(Vectors.of(21, t -> (t - 10) * 2 * Math.sin(0.1)), within(1e-9));
  }

  @Test
  void smileAgreesWithTheDefaultsOnSeveralThreads() {
    Map<Reducer, Reducer> twins =
        Map.of(needingNatives(new SmileMds(3)), new Cmds(3), new SmileIsomap(3), new Isomap(3));
    Samples.context(4)
        .map(
            60,
            trial -> {
              RandomGenerator random = new SplittableRandom(trial);
              DissimilarityMatrix distances =
                  Samples.distances(
                      Matrix.of(
                          4 + trial,
                          4,
                          (t, k) -> (k == 0 ? 0.2 * t : 0) + random.nextDouble() / (k + 1)));
              twins.forEach(
                  (smile, plain) -> {
                    Mirror expected = plain.reduce(distances, Samples.context());
                    Mirror actual = smile.reduce(distances, Samples.context());
                    assertThat(actual.curve().values())
                        .containsExactly(expected.curve().values(), within(1e-4));
                    assertThat(actual.coordinates().column(2))
                        .containsExactly(expected.coordinates().column(2), within(1e-4));
                  });
              return trial;
            });
  }
}
