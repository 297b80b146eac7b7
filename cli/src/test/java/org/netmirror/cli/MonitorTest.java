package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Monitoring;
import org.netmirror.analysis.MonitoringResult;
import org.netmirror.internal.text.Json;
import org.netmirror.io.SeriesReader;

class MonitorTest {
  private static final int DAYS = 110;
  private static final String MARKUP = "<b>&x";

  @TempDir Path folder = Path.of("");

  /** How a log writes a day and the share of it that has passed. */
  enum Times {
    WHOLE,
    DATES,
    INSTANTS,
    UNIX,
    FRACTIONS;

    String of(int day, double share) {
      Instant instant =
          Instant.parse("2024-01-01T00:00:00Z").plusSeconds((long) (86_400 * (day + share)));
      return switch (this) {
        case WHOLE -> Integer.toString(day);
        case DATES -> instant.toString().substring(0, 10);
        case INSTANTS -> instant.toString();
        case UNIX -> Long.toString(instant.getEpochSecond());
        case FRACTIONS -> Double.toString(day + share);
      };
    }
  }

  /**
   * Newcomers whose names sort first keep arriving. A hub starts on day 35, days 60 and 61 are
   * silent, and from day 85 it is busier.
   */
  private static List<String> log(Times times, long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>(List.of("time,source,target"));
    for (int day = 0; day < DAYS; day++) {
      int count = day == 60 || day == 61 ? 0 : (day < 85 ? 70 : 200) + random.nextInt(12);
      for (double share : random.doubles(count).sorted().toArray()) {
        int people = 30 + day / 6;
        String source =
            day >= 35 && random.nextInt(3) == 0 ? MARKUP : "p" + (900 - random.nextInt(people));
        rows.add(times.of(day, share) + "," + source + ",p" + (900 - random.nextInt(people)));
      }
    }
    return rows;
  }

  private Path file(List<String> rows) throws IOException {
    return Files.write(folder.resolve("log.csv"), rows);
  }

  /**
   * Returns what is said of each alarm before an index. Vertices that tie may come in any order.
   */
  private static List<String> alarms(JsonNode result, int before) {
    return result
        .get("alarms")
        .valueStream()
        .filter(alarm -> alarm.get("index").asInt() < before)
        .map(
            alarm ->
                Stream.of("time", "index", "changedAfter", "views").map(alarm::get).toList()
                    + " "
                    + alarm.get("vertices").valueStream().map(JsonNode::asText).sorted().toList())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Times.class)
  void moreRowsNeverWithdrawOrMoveAnAlarm(Times times) throws IOException {
    List<String> rows = log(times, times.name().hashCode());
    JsonNode whole = Run.of("monitor {} --json", file(rows)).json();
    assertThat(whole.get("alarms").size()).isGreaterThan(1);
    Random random = new Random(2);
    for (int k = 0; k < 8; k++) {
      int cut = 2 + random.nextInt(k < 2 ? 1500 : rows.size() - 2);
      JsonNode part = Run.of("monitor {} --json", file(rows.subList(0, cut))).json();
      int m = part.get("times").size();
      assertThat(m).as("snapshots of %d rows", cut).isGreaterThanOrEqualTo(cut < 1500 ? 0 : 15);
      assertThat(alarms(part, m)).as("alarms of %d rows", cut).isEqualTo(alarms(whole, m));
      assertThat(Run.numbers(part.get("volumes")))
          .isEqualTo(Arrays.copyOf(Run.numbers(whole.get("volumes")), m));
      assertThat(Run.numbers(part.get("chart")))
          .containsExactly(Arrays.copyOf(Run.numbers(whole.get("chart")), m), within(1e-6));
    }
  }

  @Test
  void aJobThatPassesOnNextSinceHearsOfEachAlarmOnce() throws IOException {
    List<String> rows = log(Times.INSTANTS, 1);
    List<String> heard = new ArrayList<>();
    String since = "2000";
    for (int k = 1; k <= 7; k++) {
      Run run =
          Run.of("monitor {} --json --since {}", file(rows.subList(0, rows.size() * k / 7)), since);
      JsonNode result = Json.parse(run.out());
      assertThat(run.status()).isEqualTo(result.get("alarms").isEmpty() ? 0 : 3);
      heard.addAll(alarms(result, DAYS));
      since = result.get("nextSince").asText();
    }
    assertThat(heard)
        .isNotEmpty()
        .isEqualTo(alarms(Run.of("monitor {} --json", file(rows)).json(), DAYS));
  }

  @Test
  void aSourceThatHasStoppedIsAnAlarmByTheClock() throws IOException {
    Path file =
        file(
            log(Times.INSTANTS, 1).stream()
                .takeWhile(row -> !row.startsWith("2024-01-31"))
                .toList());
    assertThat(Run.of("monitor {} --since 2024-01-30", file).succeeded().out())
        .contains("No alarm", "Judged up to 2024-01-29");
    Run run = Run.of("monitor {} --since 2024-01-31T06:00 --now 2024-02-01T06:00", file);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("Alarm at 2024-01-31: things differ after 2024-01-30");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 300, 1500})
  void aShortLogIsLearning(int rows) throws IOException {
    Path out = folder.resolve("out");
    assertThat(
            Run.of("monitor {} --since 0 --out {}", file(log(Times.WHOLE, 1).subList(0, rows)), out)
                .succeeded()
                .out())
        .startsWith("Still learning");
    assertThat(out.resolve("report.html")).content().contains("Still learning");
  }

  @Test
  void theReportHasTheChartAndKeepsNamesAsText() throws IOException {
    Path out = folder.resolve("out");
    Path file = file(log(Times.DATES, 1));
    Run.of("monitor {} --no-report --out {}", file, out).succeeded();
    Run.of("report {}", out).succeeded();
    assertThat(out.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("id=\"chart\"", "id=\"volume\"", "Alarm at 2024-03-01", "&lt;b&gt;&amp;x")
        .doesNotContain(MARKUP);
    Run.of("monitor {} --out {}", file, out).refused("--force");
  }

  @ParameterizedTest
  @CsvSource({
    "--vertices common, whole series",
    "--vertices component, whole series",
    "--match faq, whole series",
    "--since=, --since is empty",
    "--now now, is no time like the input's",
    "--now 1e9, the limit is",
    "--run-length 1, runLength",
    "--run-length 100 --method multiview:runLength=200, given twice",
    "--method nothing, multiview"
  })
  void badFlagsAreRefused(String flags, String reason) throws IOException {
    Run.of("monitor {} " + flags, file(log(Times.WHOLE, 1))).refused(reason);
  }

  @Test
  void aSeriesInMemoryIsJudgedToItsEnd() throws IOException {
    SeriesReader reader = SeriesReader.of(file(log(Times.WHOLE, 1)));
    MonitoringResult read = new Monitoring().run(reader);
    assertThat(new Monitoring().run(read.input().series().orElseThrow()).alarms())
        .isNotEmpty()
        .isEqualTo(read.alarms());
  }

  private static List<String> alarmTimes(String file, String flags) throws IOException {
    return Run.of("monitor {} --json --weighted --directed" + flags, Run.shared("data/" + file))
        .json()
        .get("alarms")
        .valueStream()
        .map(alarm -> alarm.get("time").asText())
        .toList();
  }

  @Test
  void flightsRaiseAnAlarmInApril2020() throws IOException {
    assertThat(alarmTimes("flights/flights.csv.gz", "")).contains("2020-04-01");
  }

  @Test
  void bikesRaiseAnAlarmInTheThirdWeekOfMarch2020() throws IOException {
    assertThat(alarmTimes("labelled/bikes.csv.gz", ""))
        .map(LocalDate::parse)
        .anySatisfy(day -> assertThat(day).isBetween("2020-03-16", "2020-03-21"));
  }

  @Test
  void twoAttacksOnANetworkRaiseAlarmsWithinTwoSnapshots() throws IOException {
    int bin = 5;
    assertThat(alarmTimes("labelled/darpa.csv.gz", " --bin " + bin))
        .map(Integer::valueOf)
        .anySatisfy(time -> assertThat(time).isCloseTo(610, within(2 * bin)))
        .anySatisfy(time -> assertThat(time).isCloseTo(1200, within(2 * bin)));
  }
}
