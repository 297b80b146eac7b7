package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Model;

class ExactDistanceModelsTest {
  @Nested
  class MeanShiftContract extends ExactDistanceContract {
    @Override
    protected Model plugin() {
      return model("mean-shift:vertices=40");
    }
  }

  @Nested
  class StickyContract extends ExactDistanceContract {
    @Override
    protected Model plugin() {
      return model("sticky:vertices=40,p=0.7,q=0.4");
    }
  }

  @Nested
  class AcceleratingWalkContract extends ExactDistanceContract {
    @Override
    protected Model plugin() {
      return model("accelerating-walk:vertices=40");
    }
  }

  @Nested
  class IndefiniteBlocksContract extends ExactDistanceContract {
    @Override
    protected Model plugin() {
      return model("drifting-blocks:vertices=40,blocks=3,negative=1");
    }
  }

  @Nested
  class ReflectingWalkContract extends ExactDistanceContract {
    @Override
    protected Model plugin() {
      return model("reflecting-walk:vertices=40,states=6,rates=[0.5,0.1,0.3]");
    }
  }

  @Test
  void shufflingPermutesAShareOfTheVerticesAndAShockShiftsThemAll() {
    Function<String, double[]> last =
        more ->
            ExactDistanceContract.model("random-walk:vertices=1000,snapshots=40" + more)
                .draw(new SplittableRandom(1))
                .positions()
                .get(39)
                .column(0);
    double[] plain = last.apply("");
    double[] shuffled = last.apply(",shuffle=0.3");
    double[] shocked = last.apply(",shock=0.02");
    assertThat(shuffled).containsExactlyInAnyOrder(plain);
    assertThat(IntStream.range(0, 1000).filter(i -> shuffled[i] != plain[i]).count())
        .isBetween(240L, 300L);
    assertThat(shocked)
        .isNotEqualTo(plain)
        .containsExactly(Vectors.of(1000, i -> plain[i] + shocked[0] - plain[0]), within(1e-12));
  }

  @Test
  void oneBlockIsADeterministicTrajectory() {
    List<Matrix> x =
        ExactDistanceContract.model(
                "drifting-blocks:vertices=5,snapshots=4,blocks=1,start=0.1,p=0.4,q=0.8")
            .draw(new SplittableRandom(1))
            .positions();
    assertThat(x.stream().mapToDouble(positions -> positions.get(3, 0)).toArray())
        .containsExactly(new double[] {0.2, 0.3, 0.5, 0.7}, within(1e-12));
  }

  @Test
  void theMeanPathOfTheAcceleratingWalkIsTwoParabolas() {
    List<Matrix> x =
        ExactDistanceContract.model("accelerating-walk:vertices=100000,snapshots=8,start=0")
            .draw(new SplittableRandom(1))
            .positions();
    assertThat(x.stream().mapToDouble(positions -> Vectors.mean(positions.column(0))).toArray())
        .containsExactly(
            Vectors.of(
                8,
                t ->
                    0.2 * (t + 1) / 8
                        + 0.05 * Math.pow((t + 1) / 8.0, 2)
                        + 0.55 * Math.pow(Math.max(0, t - 3) / 8.0, 2)),
            within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mean-shift:q=0.95",
        "sticky:high=1.2",
        "reflecting-walk:p=0.6",
        "accelerating-walk:q=3",
        "accelerating-walk:p=-1",
        "drifting-blocks:start=0.9",
        "drifting-blocks:separation=0.6",
        "drifting-blocks:negative=2"
      })
  void refusesWhatWouldGiveNoProbability(String spec) {
    assertThatThrownBy(() -> ExactDistanceContract.model(spec))
        .isInstanceOf(BadInputException.class);
  }
}
