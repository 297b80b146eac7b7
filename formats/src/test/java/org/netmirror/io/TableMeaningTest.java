package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that could be read in a way that their authors did not mean. */
class TableMeaningTest extends ReaderCase {

  private static List<Double> weights(Dataset data) {
    return IntStream.range(0, data.series().snapshots())
        .mapToObj(t -> data.series().graph(t).weight(0, 1))
        .toList();
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void offersNeitherANameWithItsCodeNorNoWeight() {
    String table =
        "land,nr,mate,key,year,tons\n"
            + rows(
                48,
                k ->
                    "n%d,%d,n%d,%d,%d,%d"
                        .formatted(
                            k % 4, 70 + k % 4, k / 4 % 4, 70 + k / 4 % 4, 2001 + k / 16, 100 + k));
    assertThatThrownBy(file(table).weighted(true)::read)
        .hasMessageEndingWith(
            String.join(
                "\n  --columns ",
                "values:",
                "source,_,target,_,time,weight",
                "_,source,_,target,time,weight"));
    assertThatThrownBy(file("p,q,year,volume\n" + allEdges("%a,%b,200%t,%i%j"))::read)
        .hasMessageEndingWith("values:\n  --columns source,target,time,weight");
  }

  @Test
  void namesWideTables() {
    assertRefused(
        file(
            "year,destination,n0,n1,n2\n"
                + rows(9, k -> (2001 + k / 3) + ",n" + k % 3 + ",1,..," + k)
                    .replaceFirst("\\.\\.", "4")),
        "column for each source",
        "melt");
    assertRefused(
        file(
            "year,shop,tea,jam,oil,rye,ale\n"
                + rows(9, k -> (2001 + k / 3) + ",n" + k % 3 + ",1,2,3,4," + k)),
        "If it is a wide table",
        "melt");
  }

  @Test
  void findsARemovalBeyondTheSample() {
    String table =
        "time,source,target,weight,Delta\n1,a,b,5,+1\n"
            + rows(300, k -> "2,c,d" + k + ",1,1")
            + "3,b,a,,-1\n4,a,b,7,1\n";
    Dataset guessed = file(table).weighted(true).read();
    assertThat(weights(guessed)).containsExactly(5.0, 5.0, 0.0, 7.0);
    assertThat(guessed.warnings()).anyMatch(text -> text.contains("'Delta' holds only +1 and -1"));
    assertThat(weights(file(table.replace("Delta", "x")).weighted(true).columns("change=x").read()))
        .containsExactly(5.0, 5.0, 0.0, 7.0);
    assertThat(file(table.replace("Delta", "x")).read().warnings())
        .anyMatch(text -> text.contains("'x'") && text.contains("role change"));
    assertRefused(
        file(table + "5,a,b,1,2\n").columns("time,source,target,weight,change"),
        "line 305",
        "+1 to add");
  }

  @Test
  void removesInOneFileWhatAnotherAdded() {
    List<String> parts = List.of("1,a,b,1\n1,c,d,1\n", "2,c,e,1\n", "3,a,b,-1\n");
    assertThat(weights(files(t -> "time,source,target,increment\n" + parts.get(t - 1)).read()))
        .containsExactly(1.0, 1.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\u00a0", "\u2009", "\u202f", "'", "\u2019"})
  void readsGapsBetweenThousands(String gap) {
    String table = "time;source;target;weight\n1;a;b;1_234\n2;a;b;-12_345_678,5\n3;a;b;1_000,125\n";
    assertThat(weights(file(table.replace("_", gap)).weighted(true).read()))
        .containsExactly(1234.0, -12345678.5, 1000.125);
    assertRefused(
        file(table.replace("_234", "_23").replace("_", gap)).weighted(true),
        "line 2",
        "not a finite number");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", ","})
  void readsNumbersAsJavaDoes(String mark) {
    SplittableRandom random = new SplittableRandom(1);
    List<Double> numbers =
        IntStream.range(0, 2000)
            .mapToObj(
                k ->
                    k % 2 == 0
                        ? random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-12, 12))
                        : -random.nextInt(1, 99_999) / 100.0)
            .toList();
    String table =
        "time;source;target;weight\n"
            + rows(numbers.size(), k -> k + ";a;b;" + numbers.get(k).toString().replace(".", mark));
    assertThat(weights(file(table).weighted(true).bin("1").read())).isEqualTo(numbers);
    for (String bad : List.of("-", "1e", "1e+", "1e999", "1d", "--1", "0x10")) {
      assertRefused(file(table + "9;a;b;" + bad + "\n").bin("1"), "not a finite number");
    }
  }

  @Test
  void prefersTheRowsOwnTimeToThatOfAFolder() throws IOException {
    for (int t = 1; t <= 3; t++) {
      Path part = Files.createDirectory(folder.resolve("year=202" + t)).resolve("part-00000.csv");
      Files.writeString(part, "timestamp,source,target\n" + edges(t, "202%t-05-17,%a,%b"));
    }
    Dataset data = SeriesReader.of(folder).read();
    assertThat(data.series().timeline().label(0)).isEqualTo("2021-05-17");
    assertThat(data.notes()).anyMatch(note -> note.contains("the time is the column 'timestamp'"));
  }

  @Test
  void namesTheRoleThatIsBlank() {
    assertThat(
            file("time,source,target\n" + allEdges("%t,%a,%b") + "2,a,\n,a,b\n").read().warnings())
        .contains(
            "rows with a blank cell for the time were passed over",
            "rows with a blank cell for the target were passed over")
        .noneMatch(text -> text.contains("source"));
  }

  @Test
  void warnsOfDatesBesideTimesFromNames() {
    assertThat(
            files(t -> "source,target,seen\n" + edges(t, "%a,%b,2024-0%t-1%i")).read().warnings())
        .anyMatch(text -> text.contains("'seen' holds dates"));
  }

  @ParameterizedTest
  @CsvSource({"20,true", "0.5,true", "1,false", "86400,false"})
  void warnsOfClosedSlots(double slot, boolean warned) {
    String table =
        "source,target,timeset\n"
            + rows(6, k -> "a,b" + k + ",\"<[" + k * slot + ", " + (k + 1) * slot + "]>\"");
    assertThat(file(table).read().warnings().toString().contains("--spells half-open"))
        .isEqualTo(warned);
    assertThat(file(table).spells("closed").read().warnings())
        .noneMatch(text -> text.contains("slot"));
  }

  @Test
  void onlyNotesWhatWasLeftOutOnRequest() {
    Dataset events =
        file("time,source,target,kind\n" + rows(40, k -> k / 2 + ",a,b," + k % 2))
            .from("10")
            .where("kind=1")
            .read();
    assertThat(events.warnings()).isEmpty();
    Dataset spells =
        file("source,target,start,end\n" + rows(20, k -> "a,b," + k + "," + (k + 1)))
            .from("10")
            .read();
    assertThat(spells.warnings()).isEmpty();
    assertThat(spells.notes()).contains("spells dropped outside --from and --to: 10");
  }
}
