package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How rows cover time: partial bins, gaps and even grids. */
class TimeCoverTest extends ReaderCase {
  private static final Instant MONDAY = Instant.parse("2024-01-01T00:00:00Z");

  /** Writes so many rows among 200 vertices for each time. */
  private SeriesReader rows(int each, Stream<?> times) {
    SplittableRandom random = new SplittableRandom(1);
    return file(
        times
            .flatMap(
                time ->
                    Stream.generate(
                            () -> time + ",a" + random.nextInt(100) + ",b" + random.nextInt(100))
                        .limit(each))
            .collect(Collectors.joining("\n", "time,source,target\n", "\n")));
  }

  private static Stream<Instant> every(String step, int count, IntPredicate kept) {
    return IntStream.range(0, count)
        .filter(kept)
        .mapToObj(k -> MONDAY.plus(Duration.parse(step).multipliedBy(k)));
  }

  private static List<Integer> partial(SeriesReader reader) {
    return reader.bin("1w").read().series().partial();
  }

  private static List<String> gaps(SeriesReader reader) {
    return reader.read().warnings().stream().filter(each -> each.contains("gap")).toList();
  }

  @Test
  void binsThatTheRowsCoverInPartAreMarked() {
    assertThat(partial(rows(1, every("PT1H", 1680, k -> true)))).isEmpty();
    assertThat(partial(rows(1, every("PT1H", 1680, k -> k >= 166)))).containsExactly(0);
    assertThat(partial(rows(1, every("PT1H", 1680 - 24, k -> true)))).containsExactly(9);
    assertThat(partial(rows(50, every("P1D", 66, k -> k > 1)).vertices("common")))
        .containsExactly(0, 9);
  }

  @Test
  void aQuietBinIsWhole() {
    assertThat(partial(rows(1, every("PT1H", 1680, k -> k >= 168 || k == 60 || k == 130))))
        .isEmpty();
    assertThat(partial(rows(5, every("P1D", 70, k -> k % 7 < 5)))).isEmpty();
  }

  @Test
  void binsThatFromAndToCutAreMarked() {
    SeriesReader workdays = rows(5, every("P1D", 70, k -> k % 7 < 5));
    assertThat(partial(workdays.from("2024-01-09").to("2024-02-29"))).containsExactly(0, 7);
    assertThat(partial(workdays.from("2024-01-08").to("2024-03-01"))).isEmpty();
  }

  @Test
  void soAreBinsOfSpells() {
    SeriesReader spells =
        file(IntStream.range(0, 100)
                .mapToObj(k -> k + "," + (k + 1) + ",a" + k % 3 + ",b" + k % 4 + "\n")
                .collect(Collectors.joining("", "start,end,source,target\n", "")))
            .bin("10");
    assertThat(spells.read().series().partial()).isEmpty();
    assertThat(spells.from("15").to("84").read().series().partial()).containsExactly(0, 7);
  }

  @Test
  void daysWithoutRowsAreCountedAndPlaced() {
    assertThat(gaps(rows(60, every("P1D", 80, k -> k != 4 && (k < 20 || k >= 60)))))
        .singleElement()
        .asString()
        .startsWith("41 days with no rows left out: 2024-01-05, 2024-01-21 to 2024-02-29;");
    assertThat(gaps(rows(60, every("P1D", 50, k -> k % 5 != 3 && k != 29))))
        .singleElement()
        .asString()
        .contains("11 days", "in 10 gaps", "2024-01-29 to 2024-01-30");
    assertThat(
            gaps(
                rows(
                    60,
                    IntStream.range(0, 24)
                        .filter(k -> k != 13)
                        .mapToObj(LocalDate.of(2020, 1, 1)::plusMonths))))
        .singleElement()
        .asString()
        .contains("1 time step", "between 2021-01-01 and 2021-03-01");
    assertThat(gaps(rows(60, Stream.of(1, 2, 4, 8, 16, 32, 64, 128, 256)))).isEmpty();
  }

  @Test
  void soAreMissingFiles() {
    IntStream.rangeClosed(1, 12)
        .filter(t -> t != 5)
        .forEach(t -> write("t" + t + ".csv", new byte[] {'a', ',', 'b', '\n'}));
    assertThat(gaps(SeriesReader.of(folder)))
        .singleElement()
        .asString()
        .startsWith("1 time step with no snapshot left out: 5;");
  }

  @Test
  void nightsAndWeekendsAreNoGaps() {
    IntPredicate office = k -> k / 24 % 7 < 5 && k % 24 >= 8 + k / 24 % 2 && k % 24 < 18;
    assertThat(gaps(rows(60, every("P1D", 12, k -> k % 7 < 5)))).isEmpty();
    assertThat(gaps(rows(60, every("P1D", 70, k -> k % 7 != 4)))).isEmpty();
    assertThat(gaps(rows(60, IntStream.range(0, 70).filter(k -> k % 7 < 5).boxed()))).isEmpty();
    assertThat(gaps(rows(60, every("PT1H", 504, office)))).isEmpty();
    Dataset binned = rows(1, every("PT1H", 504, office)).bin("1h").read();
    assertThat(binned.warnings()).noneMatch(each -> each.contains("gap"));
    assertThat(binned.notes()).anyMatch(each -> each.contains("at regular times"));
    assertThat(gaps(rows(60, every("PT1H", 504, office.and(k -> k / 24 != 9)))))
        .singleElement()
        .asString()
        .contains("2024-01-09T18:00:00Z to 2024-01-11T07:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({"PT5M, 2000", "PT0.1S, 600", "PT1H, 504", "P1D, 400", "PT20S, 20000"})
  void anEvenGridStaysUnbinned(String step, int count) {
    assertThat(rows(3, every(step, count, k -> true)).bin("auto").read().series().snapshots())
        .isEqualTo(count);
    assertThat(rows(3, every(step, count, k -> k % 4 > 0)).bin("auto").read().series().snapshots())
        .isEqualTo(count * 3 / 4);
  }

  @ParameterizedTest
  @CsvSource({"PT1S, 3", "PT1M, 3", "PT1M, 20", "PT7M, 1"})
  void aBusyLogIsBinnedThoughItFillsItsClock(String step, int each) {
    assertThat(rows(each, every(step, 3000, k -> true)).bin("auto").read().series().snapshots())
        .isLessThan(162);
    assertThat(
            rows(each, every(step, 3000, k -> true).map(Instant::toEpochMilli))
                .bin("auto")
                .read()
                .series()
                .snapshots())
        .isLessThan(162);
  }

  @Test
  void spellsOnAnEvenGridStayUnbinned() {
    String spells =
        every("PT1H", 300, k -> true)
            .map(time -> time + "," + time.plusSeconds(3600) + ",a,b\n")
            .collect(Collectors.joining());
    assertThat(
            file("start,end,source,target\n" + spells + spells.replace(",a,", ",c,"))
                .bin("auto")
                .read()
                .series()
                .snapshots())
        .isEqualTo(300);
  }
}
