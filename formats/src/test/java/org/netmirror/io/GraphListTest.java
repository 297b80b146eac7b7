package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;

class GraphListTest {
  @TempDir Path folder;

  /** Three directed graphs on a, b and c, in which graph t has the edge from t to t + 1. */
  private static byte[] cycle() {
    ByteBuffer out = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    out.put("\u0093GRAPHS\u0001".getBytes(StandardCharsets.ISO_8859_1)).putInt(3);
    for (int k = 0; k < 3; k++) {
      out.putInt(1).put((byte) ('a' + k));
    }
    out.putInt(3);
    for (int t = 0; t < 3; t++) {
      out.put((byte) 1).putInt(1).putInt(2).putInt(1).putInt(t).putInt((t + 1) % 3).putDouble(2.5);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private Dataset read(byte[] bytes) throws IOException {
    return SeriesReader.of(Files.write(folder.resolve("series.graphs"), bytes)).read();
  }

  @Test
  void readsGraphsAtTimesFromZero() throws IOException {
    Dataset data = read(cycle());
    assertThat(data.series().timeline().values()).containsExactly(0, 1, 2);
    assertThat(data.series().graphs()).extracting(Graph::edges).containsExactly(1, 1, 1);
    assertThat(data.series().graphs()).allMatch(Graph::directed);
  }

  @Test
  void refusesEveryTruncationAndTrailingData() {
    byte[] whole = cycle();
    for (int length = 8; length <= whole.length + 1; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      if (length != whole.length) {
        assertThatThrownBy(() -> read(cut))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("last graph");
      }
    }
  }

  @Test
  void refusesAbsurdCountsAndVertices() {
    // The places of the numbers of names, bytes of a name, graphs and vertices, of a vertex, and of
    // a source.
    for (int place : new int[] {8, 12, 27, 32, 36, 44}) {
      for (int value : new int[] {-1, Integer.MAX_VALUE}) {
        byte[] bytes =
            ByteBuffer.wrap(cycle()).order(ByteOrder.LITTLE_ENDIAN).putInt(place, value).array();
        assertThatThrownBy(() -> read(bytes))
            .isInstanceOf(BadInputException.class)
            .hasMessageMatching(".*(the limit is|names only).*");
      }
    }
  }
}
