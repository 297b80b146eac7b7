package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest extends ReaderCase {
  private SeriesReader at(Object... times) {
    return file(
        "time;source;target\n"
            + Arrays.stream(times).map(time -> time + ";a;b\n").collect(Collectors.joining()));
  }

  private static String times(SeriesReader reader) {
    return reader.read().series().timeline().toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2020-01-#",
        "2020/1/# 23:59",
        "#.01.2020",
        "1/#/2020 1:05 PM",
        "# Jan 2020",
        "January #th, 2020",
        "#-JAN-20",
        "202001#",
        "2020-01-#T10:00:00.5+01:00",
        "Sat, # Jan 2020 10:00:00 GMT"
      })
  void readsDatesAsPeopleWriteThem(String form) {
    assertThat(
            times(
                at(form.replace("#", "11"), form.replace("#", "12"), form.replace("#", "25"))
                    .bin("1d")))
        .isEqualTo("[2020-01-11, 2020-01-12, 2020-01-25]");
  }

  @Test
  void asksWhereDayAndMonthAreAmbiguous() {
    SeriesReader reader = at("01/02/2020", "01/03/2020", "01/04/2020");
    assertRefused(reader, "line 2", "--time-format dmy or mdy");
    assertThat(times(reader.timeFormat("dmy"))).isEqualTo("[2020-02-01, 2020-03-01, 2020-04-01]");
    assertThat(times(reader.timeFormat("%m/%d/%Y")))
        .isEqualTo(times(reader.timeFormat("MM/dd/yyyy")))
        .isEqualTo("[2020-01-02, 2020-01-03, 2020-01-04]");
    assertRefused(at("2020-02-28", "2020-02-29", "2020-02-30"), "line 4");
  }

  @Test
  void alignsBinsToZeroAndTheCalendar() {
    assertThat(times(at(-0.05, 0.3, 0.39, 0.7).bin("0.1"))).isEqualTo("[-0.1, 0.3, 0.7]");
    assertThat(
            times(
                at("2021-01-03 23:59:59", "2021-01-04 00:30+01:00", "2021-01-04", "2021-01-17")
                    .bin("1w")))
        .isEqualTo("[2020-12-28, 2021-01-04, 2021-01-11]");
    assertThat(times(at(1_600_000_000, 1_600_001_000, 1_600_002_000).bin("15m")))
        .isEqualTo("[2020-09-13T12:15:00Z, 2020-09-13T12:30:00Z, 2020-09-13T13:00:00Z]");
    assertThat(times(at(1_600_000_000_000L, 1_603_000_000_000L, 1_606_000_000_000L).bin("month")))
        .isEqualTo("[2020-09-01, 2020-10-01, 2020-11-01]");
  }

  @Test
  void includesBothBoundsAndTheWholeLastDay() {
    assertThat(
            times(
                at("2020-01-01", "2020-01-02", "2020-01-03", "2020-01-04 18:00", "2020-01-05")
                    .bin("1d")
                    .from("2020-01-02")
                    .to("2020-01-04")))
        .isEqualTo("[2020-01-02, 2020-01-03, 2020-01-04]");
    assertThat(at(1, 2, 3, 4, 5).from("2").to("4").read().notes())
        .contains("rows dropped outside --from and --to: 2");
  }

  @Test
  void warnsOfWhatCanPoseAsAChange() {
    Object[] times =
        IntStream.concat(IntStream.range(107, 150), IntStream.range(160, 203)).boxed().toArray();
    assertThat(String.join("\n", at(times).bin("10").read().warnings()))
        .contains(
            "the first bin, 100, is partial",
            "the last bin, 200, is partial",
            "1 empty bin left out: 150");
    assertThat(at(IntStream.range(100, 200).boxed().toArray()).bin("10").read().warnings())
        .isEmpty();
    assertThat(at(0, 101, 102, 103, 104, 105).read().warnings())
        .singleElement()
        .asString()
        .contains("far before the rest", "--from 101");
    assertThat(file("t,u,v\n1,a,b\n2,b,c\n3,d,e\n").read().warnings())
        .singleElement()
        .asString()
        .contains("turnover");
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 100_000})
  void suggestsAWidthForRawTimestamps(int rows) {
    assertRefused(
        at(
            IntStream.range(0, rows)
                .mapToObj(k -> 1_600_000_000 + k * (30_000_000 / rows))
                .toArray()),
        "--bin 1w");
  }
}
