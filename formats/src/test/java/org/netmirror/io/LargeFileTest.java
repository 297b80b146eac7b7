package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.data.Graph;

/** Files that are large enough to be read in pieces. */
class LargeFileTest extends ReaderCase {
  private static final int ROWS = 90_000;

  private static List<String> rows() {
    Random random = new Random(4);
    List<String> rows = new ArrayList<>(List.of("\ufefftime,source,target,weight,subject"));
    for (int k = 0; k < ROWS; k++) {
      Instant time = Instant.parse("2024-01-01T00:00:00Z").plusSeconds(random.nextInt(70 * 86_400));
      rows.add(
          time
              + ",person"
              + random.nextInt(50 + k / 100)
              + "@example.org,"
              + random.nextInt(300)
              + ","
              + random.nextInt(30) / 10.0
              + ","
              + "x".repeat(400));
    }
    return rows;
  }

  private SeriesReader reader(List<String> rows, String lineEnd) {
    return file(String.join(lineEnd, rows)).weighted(true).bin("1w");
  }

  private static Dataset sameOnAnyThreads(SeriesReader reader) {
    Dataset one = reader.threads(1).read();
    Dataset three = reader.threads(3).read();
    assertThat(three.series().graphs()).isEqualTo(one.series().graphs());
    assertThat(names(three)).isEqualTo(names(one));
    assertThat(three.notes()).isEqualTo(one.notes());
    assertThat(three.warnings()).isEqualTo(one.warnings());
    return three;
  }

  @Test
  void piecesGiveWhatOneThreadReads() {
    List<String> rows = rows();
    double total =
        rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.split(",", -1)[3])).sum();
    rows.add(70_000, "# a comment");
    rows.add(80_000, "2024-01-02T00:00:00Z,,4,1");
    Dataset data = sameOnAnyThreads(reader(rows, "\r\n"));
    assertThat(data.notes()).contains("rows read: 90,001", "comment lines skipped: 1");
    assertThat(data.series().graphs().stream().mapToDouble(Graph::volume).sum())
        .isCloseTo(2 * total, within(1e-6));
    assertThat(sameOnAnyThreads(reader(rows, "\n").bin("auto")).series().snapshots()).isEqualTo(70);
  }

  /** Ten weeks of rows suit days, but not beside a few rows that run on for over a year. */
  @ParameterizedTest
  @CsvSource({"0, 1d", "1200, 1w"})
  void theBinSuitsAllTimesAndNotOnlyThoseThatWereGlancedAt(int late, String bin) {
    Instant start = Instant.parse("2024-01-01T00:00:00Z");
    List<String> rows = new ArrayList<>(List.of("time,source,target"));
    // Those at the very top of the file are passed over by the glance.
    IntStream.range(0, late).forEach(k -> rows.add(start.plusSeconds(30_000L * k + 1) + ",a,b"));
    IntStream.range(0, 1_200_000)
        .forEach(
            k -> rows.add(start.plusSeconds(k / 30 * 150L) + ",from" + k % 7 + ",to" + k % 11));
    SeriesReader reader = file(String.join("\n", rows));
    Dataset chosen = sameOnAnyThreads(reader.bin("auto"));
    assertThat(chosen.notes())
        .containsOnlyOnce("the times are raw timestamps, so --bin " + bin + " was chosen");
    assertThat(chosen.series().graphs()).isEqualTo(reader.bin(bin).read().series().graphs());
  }

  @Test
  void aCutInsideQuotesMakesNoRows() {
    List<String> rows = new ArrayList<>(List.of("time,source,target,weight,subject"));
    rows().stream()
        .skip(1)
        .limit(3000)
        .forEach(
            row ->
                rows.add(
                    row.substring(0, row.indexOf(",x"))
                        + ",\""
                        + "2024-01-03,quoted,row,1,x\n".repeat(500)
                        + "\""));
    assertThat(sameOnAnyThreads(reader(rows, "\n")).notes()).contains("rows read: 3,000");
  }

  @Test
  void theFirstErrorIsNamedWithItsLine() {
    List<String> rows = rows();
    rows.set(50_000, "2024-02-30T00:00:00Z,a,b,1");
    rows.set(85_000, "2024-01-01T00:00:00Z,a,b,heavy");
    assertRefused(reader(rows, "\n").threads(3), "line 50001", "2024-02-30");
  }

  @Test
  void decimalMarksMustAgreeAcrossPieces() {
    List<String> rows =
        new ArrayList<>(rows().stream().map(row -> row.replaceFirst("\\.\\d,", ",")).toList());
    rows.set(5, "2024-01-01T00:00:00Z,a,b,0.5");
    rows.set(85_000, "2024-01-01T00:00:00Z,a,b,\"0,5\"");
    assertRefused(reader(rows, "\n").threads(3), "line 85001", "decimal mark");
  }
}
