package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data sets in parts, whose numbers run against time. */
class PartitionsTest extends ReaderCase {
  private Path parts(String folders, String header) throws IOException {
    for (int t = 1; t <= 3; t++) {
      Path own = Files.createDirectories(folder.resolve("set/" + folders.replace("#", "" + t)));
      Files.writeString(
          own.resolve("part-0000" + (4 - t) + "-c000.csv"), header + edges(t, "%a,%b,%w"));
      Files.writeString(own.resolve(".part.crc"), "x");
    }
    Files.writeString(folder.resolve("set/_SUCCESS"), "");
    return folder.resolve("set");
  }

  private static void assertHolds(SeriesReader reader, String first) {
    Dataset data = reader.directed(true).weighted(true).read();
    assertIsTheSeries(data);
    assertThat(data.series().timeline().label(0)).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource({
    "date=2024-03-0#, 2024-03-01",
    "year=2024/month=3/day=#, 2024-03-01",
    "kind=a/at=2024-03-01 1#%3A30%3A00, 2024-03-01"
  })
  void foldersAreColumns(String folders, String first) throws IOException {
    Path set = parts(folders, "source,target,weight\n");
    assertHolds(SeriesReader.of(set), first);
    assertHolds(SeriesReader.of(set.resolve("*")), first);
    assertHolds(SeriesReader.of(set.resolve("**/*.csv")), first);
    Path zip = folder.resolve("set.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.walk(set)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
    assertHolds(SeriesReader.of(zip), first);
  }

  @Test
  void partsMayLackHeaders() throws IOException {
    assertHolds(SeriesReader.of(parts("t=#", "")).columns("source,target,weight,time"), "1");
  }

  @Test
  void aPartsNumberIsNoTime() throws IOException {
    assertRefused(SeriesReader.of(parts("", "source,target,weight\n")), "time");
  }

  @Test
  void errorsNameThePart() throws IOException {
    Path set = parts("t=#", "source,target,weight\n");
    Files.writeString(set.resolve("t=2/part-00009.csv"), "weight,source,target\n1,a,b\nmuch,a,c\n");
    assertRefused(SeriesReader.of(set).weighted(true), "part-00009.csv, row 2", "'much'");
    Files.createDirectory(set.resolve("_delta_log"));
    assertRefused(SeriesReader.of(set), "Delta");
  }
}
