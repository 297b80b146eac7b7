package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;

/** A folder to write input into, and one small series that every format holds. */
abstract class ReaderCase {
  @TempDir Path folder;

  static double weight(int t, int i, int j) {
    return i != j && (i + 2 * j + t) % 3 != 0 ? 10 * i + j + t / 2.0 : 0;
  }

  static String name(int vertex) {
    return Character.toString('a' + vertex - 1);
  }

  /** Returns a line for each edge of a snapshot, with %t, %i, %j, %a, %b and %w filled in. */
  static String edges(int t, String template) {
    return IntStream.range(0, 16)
        .filter(k -> weight(t, 1 + k / 4, 1 + k % 4) != 0)
        .mapToObj(
            k ->
                template
                        .replace("%t", "" + t)
                        .replace("%i", "" + (1 + k / 4))
                        .replace("%j", "" + (1 + k % 4))
                        .replace("%a", name(1 + k / 4))
                        .replace("%b", name(1 + k % 4))
                        .replace("%w", "" + weight(t, 1 + k / 4, 1 + k % 4))
                    + "\n")
        .collect(Collectors.joining());
  }

  static String allEdges(String template) {
    return edges(2, template) + edges(1, template) + edges(3, template);
  }

  static void assertIsTheSeries(Dataset data) {
    NetworkSeries series = data.series();
    assertThat(List.of(series.vertices(), series.snapshots())).containsExactly(4, 3);
    for (int t = 0; t < 3; t++) {
      for (int k = 0; k < 16; k++) {
        assertThat(series.graph(t).weight(k / 4, k % 4))
            .isEqualTo(weight(t + 1, 1 + k / 4, 1 + k % 4));
      }
    }
  }

  static List<String> names(Dataset data) {
    return IntStream.range(0, data.series().vertices()).mapToObj(data.series()::name).toList();
  }

  static void assertRefused(SeriesReader reader, String... fragments) {
    assertThatThrownBy(reader::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(fragments);
  }

  static byte[] fixture(String name) {
    try (InputStream in = ReaderCase.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] gzip(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int k = 0; k < times; k++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  SeriesReader file(byte[] bytes) {
    return SeriesReader.of(write("input", bytes));
  }

  SeriesReader file(String text) {
    return file(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes the snapshots 1, 2, 3 under names whose alphabetical order is wrong. */
  SeriesReader files(IntFunction<String> snapshot) {
    IntStream.rangeClosed(1, 3)
        .forEach(
            t ->
                write(
                    "run1_t" + (t + 8) + ".dat",
                    snapshot.apply(t).getBytes(StandardCharsets.UTF_8)));
    return SeriesReader.of(folder);
  }
}
