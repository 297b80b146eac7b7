package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;

class SeriesSoFarTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

  @TempDir Path folder = Path.of("");

  private SeriesReader file(String header, Stream<String> rows) throws IOException {
    return SeriesReader.of(
        Files.write(folder.resolve("log.csv"), Stream.concat(Stream.of(header), rows).toList()));
  }

  /** Writes six edges at each time. */
  private SeriesReader log(Stream<?> times) throws IOException {
    return file(
        "time,source,target",
        times.flatMap(time -> IntStream.range(0, 6).mapToObj(k -> time + ",a" + k + ",b")));
  }

  private static Stream<LocalDate> days(int count) {
    return MONDAY.datesUntil(MONDAY.plusDays(count));
  }

  private static NetworkSeries series(SeriesReader reader, String now) {
    return reader.readSoFar("", now).series().orElseThrow();
  }

  private static List<String> empty(NetworkSeries series) {
    return IntStream.range(0, series.snapshots())
        .filter(t -> series.graph(t).edges() == 0)
        .mapToObj(series.timeline()::label)
        .toList();
  }

  @Test
  void gapsStayAndTheLastTimeWaitsForTheClock() throws IOException {
    SeriesReader reader = log(IntStream.rangeClosed(1, 30).filter(t -> t != 4 && t != 20).boxed());
    assertThat(series(reader, "").timeline()).isEqualTo(Timeline.steps(29));
    assertThat(series(reader, "30.95").snapshots()).isEqualTo(29);
    assertThat(empty(series(reader, "33"))).containsExactly("4", "20", "31", "32");
    assertThat(series(reader, "10").snapshots()).isEqualTo(9);
    assertThat(reader.read().series().snapshots()).isEqualTo(28);
    assertThat(series(reader.to("25"), "").snapshots()).isEqualTo(25);
  }

  @Test
  void weekendsAreNoSilenceButAWeekdayIs() throws IOException {
    SeriesReader reader =
        log(
            days(40)
                .filter(
                    day -> day.getDayOfWeek().getValue() < 6 && !day.equals(MONDAY.plusDays(30))));
    NetworkSeries series = series(reader, "2024-02-12");
    assertThat(series.snapshots()).isEqualTo(30);
    assertThat(empty(series)).containsExactly("2024-01-31");
  }

  @Test
  void monthsFollowTheCalendar() throws IOException {
    SeriesReader reader =
        log(
            IntStream.range(0, 30)
                .filter(k -> k != 25)
                .mapToObj(k -> YearMonth.of(2020, 1).plusMonths(k).atEndOfMonth()));
    assertThat(reader.readSoFar("", "").bin()).contains("month");
    assertThat(empty(series(reader, ""))).containsExactly("2022-02-01");
  }

  @Test
  void summerTimeLeavesNoGap() throws IOException {
    SeriesReader reader =
        log(days(330).map(day -> day.atStartOfDay(ZoneId.of("Europe/Oslo")).toOffsetDateTime()));
    assertThat(series(reader, "").graphs()).hasSize(329).allMatch(graph -> graph.edges() == 6);
  }

  @Test
  void aBinThatEndsAfterSinceIsNew() throws IOException {
    SeriesReader reader = log(days(30)).bin("1d");
    SeriesSoFar read = reader.readSoFar("2024-01-11T06:00", "");
    assertThat(read.firstSince()).isEqualTo(10);
    assertThat(read.nextSince()).contains("2024-01-30");
    assertThat(reader.readSoFar("2024-01-30", "").firstSince()).isEqualTo(29);
    assertThatThrownBy(() -> reader.readSoFar("soon", "")).hasMessageContaining("--since 'soon'");
  }

  @Test
  void theEarliestRowsChooseTheBinWhereverTheyStand() throws IOException {
    // Newest first, with more distinct times than are kept.
    SeriesReader reader =
        file(
            "time,source,target",
            IntStream.range(0, 45_000)
                .mapToObj(k -> (1_704_067_200L + 307L * (45_000 - k)) + ",a" + k % 9 + ",b"));
    assertThat(reader.readSoFar("", "").bin()).contains("1d");
    assertThat(series(reader, "").timeline().label(0)).isEqualTo("2024-01-01");
  }

  @Test
  void tooFewRowsAreNoError() throws IOException {
    SeriesSoFar read = log(days(5)).readSoFar("", "");
    assertThat(read.series()).isEmpty();
    assertThat(read.notes()).last().asString().contains("not fixed yet");
    assertThat(log(days(3)).bin("1d").readSoFar("", "").series()).isEmpty();
  }

  @Test
  void rowsThatAreAllDroppedAreAnError() throws IOException {
    SeriesReader reader = file("time,source,target", days(20).map(day -> day + ",,b"));
    assertThatThrownBy(() -> reader.readSoFar("", "")).hasMessageContaining("no row gives an edge");
  }

  @Test
  void aLateEndOfASpellClosesNoBin() throws IOException {
    SeriesReader reader =
        file("start,end,source,target", Stream.of("1,3,a,b", "5,99,a,c", "7,8,b,c"));
    assertThatThrownBy(() -> reader.readSoFar("", "")).hasMessageContaining("give --bin");
    assertThat(series(reader.bin("1"), "").graphs())
        .extracting(graph -> graph.edges())
        .containsExactly(1, 1, 0, 0, 1, 1);
  }

  @Test
  void signalsNeedAWindowAndKeepTheirGaps() throws IOException {
    SeriesReader reader =
        file(
                "time,x,y,z",
                IntStream.range(0, 55)
                    .filter(t -> t / 10 != 2)
                    .mapToObj(
                        t -> t + "," + Math.sin(t) + "," + Math.cos(t) + "," + Math.sin(2 * t)))
            .signals("correlation");
    assertThatThrownBy(() -> reader.readSoFar("", "")).hasMessageContaining("--window or --bin");
    assertThat(series(reader.bin("10"), "").snapshots()).isEqualTo(5);
    assertThat(empty(series(reader, ""))).containsExactly("20");
    assertThat(series(reader.bin("").window(10), "").snapshots()).isEqualTo(4);
  }

  @Test
  void filesAreCompleteAndTheFirstSaysTheDirection() throws IOException {
    for (int t = 1; t <= 20; t++) {
      if (t != 18) {
        Files.writeString(
            folder.resolve("net" + t + ".txt"),
            "0 1 0 0 0\n" + (t == 20 ? 0 : 1) + " 0 0 0 0\n" + "0 0 0 0 0\n".repeat(3));
      }
    }
    SeriesSoFar read = SeriesReader.of(folder).readSoFar("", "");
    NetworkSeries series = read.series().orElseThrow();
    assertThat(series.timeline()).isEqualTo(Timeline.steps(20));
    assertThat(empty(series)).containsExactly("18");
    assertThat(series.directed()).isFalse();
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("--directed"));
    assertThat(SeriesReader.of(folder).readSoFar(read.nextSince().orElseThrow(), "").firstSince())
        .isEqualTo(20);
  }
}
