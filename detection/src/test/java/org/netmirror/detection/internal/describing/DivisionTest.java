package org.netmirror.detection.internal.describing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.Samples;
import org.netmirror.data.Matrix;

class DivisionTest {
  @Test
  void isTheBestOfAll() {
    double[] x = {0, 0.1, 0, 5, 5.2, 5.1, 5, 2, 2.1};
    Division division = new Division(List.of(Samples.distances(Matrix.ofColumns(x))), x.length);
    assertThat(division.starts(3)).containsExactly(0, 3, 7);
    assertThat(division.starts(1)).containsExactly(0);
  }
}
