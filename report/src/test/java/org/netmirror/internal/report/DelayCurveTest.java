package org.netmirror.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DelayCurveTest {
  private static DelayCurve.Point point(int limit, int window, double runLength, double delay) {
    return new DelayCurve.Point(
        new ObjectMapper().valueToTree(Map.of("name", "m", "limit", limit, "window", window)),
        runLength,
        delay);
  }

  @Test
  void interpolatesInTheLogAndNeverBeyondTheSettings() {
    List<DelayCurve> curves =
        DelayCurve.through(List.of(point(3, 1, 400, 6), point(2, 1, 100, 2), point(1, 5, 200, 9)));
    assertThat(curves).extracting(DelayCurve::name).containsExactly("m, window=1", "m, window=5");
    assertThat(Stream.of(50, 100, 200, 500).map(curves.get(0)::at))
        .containsExactly("- (2 at 100)", "2", "4", "- (6 at 400)");
    assertThat(curves.get(1).at(200)).isEqualTo("9");
  }
}
