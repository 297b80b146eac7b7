package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Dates;

/** The ways to write a time, in columns and in the names of files. */
class TimeFormsTest extends ReaderCase {
  private SeriesReader column(String times) {
    return file(
        Arrays.stream(times.split(";", -1))
            .map(time -> time + ",a,b\n")
            .collect(Collectors.joining("", "time,source,target\n", "")));
  }

  private static List<String[]> fromPython() {
    return new String(fixture("times/strftime.tsv"), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.split("\t", -1))
        .toList();
  }

  @Test
  void directivesMeanWhatPythonMeans() {
    for (String[] row : fromPython()) {
      assertThat(Dates.pattern(row[0]).applyAsDouble(row[1]))
          .as("%s by %s", row[1], row[0])
          .isCloseTo(Double.parseDouble(row[2]), within(1e-5));
    }
  }

  @Test
  void damagedTimesAndPatternsFailCleanly() {
    SplittableRandom random = new SplittableRandom(1);
    for (String[] row : fromPython()) {
      for (int trial = 0; trial < 20; trial++) {
        String text = damaged(row[1], random);
        Dates.looksLikeDate(text);
        Dates.timeOfDay(text);
        assertThat(Dates.pattern(row[0]).applyAsDouble(text)).isNotInfinite();
        String pattern = damaged(trial % 2 == 0 ? row[0] : "dd/MM/yy['T'hh:mm z]", random);
        Throwable failure = catchThrowable(() -> Dates.pattern(pattern).applyAsDouble(text));
        if (failure != null) {
          assertThat(failure).as(pattern).isInstanceOf(BadInputException.class);
        }
      }
    }
  }

  private static String damaged(String text, SplittableRandom random) {
    char[] letters = text.toCharArray();
    letters[random.nextInt(letters.length)] = (char) random.nextInt(32, 127);
    return new String(
        letters, 0, random.nextBoolean() ? letters.length : random.nextInt(letters.length));
  }

  @ParameterizedTest
  @CsvSource({
    "20240301T091500Z,,2024-03-01T09:15:00Z",
    "20240301T0915+0100,,2024-03-01T08:15:00Z",
    "20240301091500,,2024-03-01T09:15:00Z",
    "2024-03-01T09,,2024-03-01T09:00:00Z",
    "2020-W53-5,,2021-01-01T00:00:00Z",
    "2025W01,,2024-12-30T00:00:00Z",
    "Q3 2024,,2024-07-01T00:00:00Z",
    "2024-061,,2024-03-01T00:00:00Z",
    "1 Mar 2024 12 am,,2024-03-01T00:00:00Z",
    "Sun Nov 3 01:30:00 EDT 2024,,2024-11-03T05:30:00Z",
    "2024-07-01 12:00 America/New_York,,2024-07-01T16:00:00Z",
    "2024-07-01 12:00 -0700 (PDT),,2024-07-01T19:00:00Z",
    "2024-11-03 01:30 EST,%F %R %Z,2024-11-03T06:30:00Z",
    "2024-11-03 01:30 EST,yyyy-MM-dd HH:mm z,2024-11-03T06:30:00Z",
    "2024-03-01 09:15:00+01:00,%F %T%z,2024-03-01T08:15:00Z",
    "01/03/98 13:05,dd/MM/yy hh:mm,1998-03-01T13:05:00Z",
    "2024030109,yyyyMMddHH,2024-03-01T09:00:00Z",
    "10:01:00,HH:mm:ss,1970-01-01T10:01:00Z"
  })
  void oneTime(String text, String pattern, Instant expected) {
    assertThat(
            pattern == null
                ? Dates.parse(text, Dates.Order.DMY)
                : Dates.pattern(pattern).applyAsDouble(text))
        .isEqualTo((double) expected.getEpochSecond());
  }

  @ParameterizedTest
  @CsvSource({
    "202311;202312;202401,'',2023-11-01",
    "Dec-23;Jan-24;Feb-24,'',2023-12-01",
    "2023Q4;2024Q1;2024Q2,'',2023-10-01",
    "25.03.24;26.03.24;27.03.24,'',2024-03-25",
    "24-Mar-01;24-Mar-02;24-Mar-03,ymd,2024-03-01",
    "01-Mar-24;02-Mar-24;03-Mar-24,'',2024-03-01",
    "20240111091500;20240312100500;20241101131500,'',2024-01-11",
    "9:00;10:00;11:30,'',1970-01-01T09:00",
    "1:00 PM;9:00 AM;11:30 AM,clock,1970-01-01T09:00"
  })
  void firstOfColumn(String times, String format, String first) {
    assertThat(column(times).timeFormat(format).read().series().timeline().label(0))
        .startsWith(first);
  }

  @Test
  void doubtfulTimesAreRefused() {
    assertRefused(column("23:00;23:30;00:10"), "several days");
    assertRefused(column("Jan-30;Jan-31;Feb-01"), "%b-%d");
    assertRefused(column("24.03.25;24.03.26;24.03.27"), "ambiguous");
    assertRefused(column("2021-W51;2021-W52;2021-W53"), "2021-W53");
    assertRefused(column("2021-01-01;2021-01-02;10:00"), "10:00");
  }

  @Test
  void spreadsheetDaysGetNote() {
    assertThat(column("45352;45353;45354").read().notes().toString())
        .contains("2024-03-01", "--time-format excel");
  }

  @Test
  void boundIncludesItsWholeWeek() {
    SeriesReader reader = column("2024-01-01;2024-01-02;2024-01-07;2024-01-08");
    assertThat(reader.to("2024-W01").read().series().snapshots()).isEqualTo(3);
  }

  private SeriesReader named(String names) {
    String[] stems = names.split(";", -1);
    for (int t = 1; t <= 3; t++) {
      String text = "source,target,weight\n" + edges(t, "%i,%j,%w");
      write(stems[t - 1] + ".csv", text.getBytes(StandardCharsets.UTF_8));
    }
    return SeriesReader.of(folder).directed(true).weighted(true);
  }

  @ParameterizedTest
  @CsvSource({
    "b1_t8;b1_t9;b2_t10,8",
    "2023_11;2023_12;2024_1,2023-11-01",
    "net2023Q4;net2024Q1;net2024Q2,2023-10-01",
    "Jan-24;Feb-24;Mar-24,2024-01-01",
    "9nodes_t1;9nodes_t2;9nodes_t3,1"
  })
  void timesFromNames(String names, String first) {
    Dataset data = named(names).read();
    assertIsTheSeries(data);
    assertThat(data.series().timeline().label(0)).isEqualTo(first);
  }

  @Test
  void counterThatStartsAgainIsNoTime() {
    assertRefused(named("y2023_k51;y2023_k52;y2024_k1"), "--times");
  }

  @Test
  void listsOfVerticesArePassedOver() {
    for (String name : List.of("s1-nodes.csv", "s2 [Nodes].csv", "s3NodeList.csv")) {
      write(name, "Id,Label\n1,Ann\n".getBytes(StandardCharsets.UTF_8));
    }
    Dataset data = named("s1-edges;s2-edges;s3-edges").read();
    assertIsTheSeries(data);
    assertThat(data.notes().toString()).contains("s1-nodes.csv");
  }
}
