package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;

class ZipTest {
  private static final String TABLE = "time,source,target\n1,a,b\n2,a,c\n3,b,c\n3,a,b\n";

  @TempDir Path folder;

  private Path zip(String... namesAndTexts) throws IOException {
    Path file = folder.resolve("in.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int k = 0; k < namesAndTexts.length; k += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[k]));
        out.write(namesAndTexts[k + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void readsItsOneTableAndSaysWhatItSkipped() throws IOException {
    Dataset data =
        SeriesReader.of(
                zip("README.txt", "hello", "d/edges.csv", TABLE, "__MACOSX/d/._edges.csv", "x"))
            .read();
    assertThat(data.series().graphs()).extracting(Graph::edges).containsExactly(1, 1, 2);
    assertThat(data.notes()).contains("skipped in the archive: README.txt");
  }

  @Test
  void readsAFileForEachSnapshotInOrderOfTime() throws IOException {
    Dataset data =
        SeriesReader.of(
                zip(
                    "w10.csv",
                    "source,target\na,b\nb,c\n",
                    "w2.csv",
                    "source,target\na,b\n",
                    "w1.csv",
                    "source,target\na,c\n"))
            .read();
    assertThat(data.series().timeline().values()).containsExactly(1, 2, 10);
    assertThat(data.series().graphs()).extracting(Graph::edges).containsExactly(1, 1, 2);
  }

  @Test
  void asksWhichOfSeveral() throws IOException {
    Path file = zip("calls.csv", TABLE, "d/mail.csv", TABLE + "4,a,b\n");
    assertThatThrownBy(SeriesReader.of(file)::read)
        .hasMessageContainingAll("calls.csv, d/mail.csv", "--object");
    assertThat(SeriesReader.of(file).objects(List.of("mail.csv")).read().series().snapshots())
        .isEqualTo(4);
  }

  @Test
  void damageIsRefusedOrHarmless() throws IOException {
    byte[] whole = Files.readAllBytes(zip("edges.csv", TABLE));
    RandomGenerator random = new SplittableRandom(1);
    for (int k = 0; k < 150; k++) {
      byte[] bytes =
          k % 3 == 0 ? Arrays.copyOf(whole, 4 + random.nextInt(whole.length - 4)) : whole.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(
                SeriesReader.of(Files.write(folder.resolve("in.zip"), bytes))
                    .read()
                    .series()
                    .graphs())
            .extracting(Graph::edges)
            .containsExactly(1, 1, 2);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("in.zip");
      }
    }
  }
}
