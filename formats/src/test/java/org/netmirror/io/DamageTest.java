package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netmirror.data.BadInputException;

/** Every format, truncated and mutated at random: a series or a clean error, and nothing else. */
class DamageTest extends ReaderCase {
  private static final int TRIALS = Integer.getInteger("trials", 150);
  private static final byte[] TELLING =
      ",;\t \n\r\"#%-.:0159eE<>/'\0".getBytes(StandardCharsets.UTF_8);

  private void damage(String name, byte[] whole, SeriesReader reader) {
    RandomGenerator random = new SplittableRandom(whole.length);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int k = 0; k < trial % 3 * 2; k++) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? TELLING[random.nextInt(TELLING.length)]
                : (byte) random.nextInt();
      }
      write(name, bytes);
      Throwable failure = catchThrowable(reader.weighted(trial % 2 == 0).threads(1)::read);
      if (failure != null) {
        assertThat(failure)
            .as(() -> HexFormat.of().formatHex(bytes))
            .isInstanceOf(BadInputException.class)
            .hasMessageNotContaining("java.");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @MethodSource("org.netmirror.io.EdgeListTest#savings")
  void edgeLists(String text) {
    damage("input", text.getBytes(StandardCharsets.UTF_8), file(text));
  }

  @ParameterizedTest
  @MethodSource("org.netmirror.io.FormatsTest#snapshotFormats")
  void snapshots(IntFunction<String> format) {
    damage("run1_t9.dat", format.apply(1).getBytes(StandardCharsets.UTF_8), files(format));
  }

  @ParameterizedTest
  @MethodSource("org.netmirror.io.FormatsTest#binaryFiles")
  void binaryFiles(String name) {
    damage("input", fixture(name), file(fixture(name)));
  }

  @Test
  void uncompressedWorkspaces() throws IOException {
    byte[] plain =
        new GZIPInputStream(new ByteArrayInputStream(fixture("gzip.RData"))).readAllBytes();
    damage("input", plain, file(plain));
  }

  @Test
  void binnedDatesInUtf16() {
    byte[] bytes =
        ("date,from,to\n" + allEdges("2%t/0%t/2020 10:00,%a,%b")).getBytes(StandardCharsets.UTF_16);
    damage("input", bytes, file(bytes).bin("1w"));
  }
}
