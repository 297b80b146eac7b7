package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;

class TablesTest extends ReaderCase {
  private static final String SPELLS = "source,target,start,end\na,b,1,3\na,c,2,5\nb,c,4,\n";

  /** Returns each snapshot as its time and its number of edges. */
  private static String edgesByTime(SeriesReader reader) {
    NetworkSeries series = reader.read().series();
    return IntStream.range(0, series.snapshots())
        .mapToObj(t -> series.timeline().label(t) + ":" + series.graph(t).edges())
        .collect(Collectors.joining(" "));
  }

  @Test
  void putsASpellInEverySnapshotThatItCovers() {
    assertThat(edgesByTime(file(SPELLS))).isEqualTo("1:1 2:2 3:1 4:2 5:1");
    assertThat(edgesByTime(file(SPELLS).spells("closed"))).isEqualTo("1:1 2:2 3:2 4:2 5:2");
    assertThat(edgesByTime(file(SPELLS).bin("2"))).isEqualTo("0:1 2:2 4:2");
    assertThat(edgesByTime(file(SPELLS).from("3"))).isEqualTo("3:1 4:2 5:1");
    assertThat(edgesByTime(file("onset,terminus,tail,head\n0.5,7,a,b\n2,2,a,c\n3,Inf,b,c\n")))
        .isEqualTo("0.5:1 2:2 3:2 7:1");
    assertThat(
            edgesByTime(
                file(
"""
from,to,start_date,end_date
a,b,2020-01-15,2020-03-01
a,c,2020-02-10,2020-03-02
""")
                    .bin("month")))
        .isEqualTo("2020-01-01:1 2020-02-01:2 2020-03-01:1");
    assertRefused(file(SPELLS + "a,b,4,2\n"), "line 5", "ends before");
    assertRefused(file(SPELLS + "a,b,4,1e12\n").bin("1"), "limit", "--bin");
  }

  @Test
  void readsTimesetsAndKonectChanges() {
    assertThat(
            edgesByTime(
                file("Source,Target,timeset\na,b,\"<[1, 2]; [4, 5)>\"\na,c,\"<(1, 4]>\"\n")))
        .isEqualTo("1:1 2:2 3:1 4:2");
    assertThat(edgesByTime(file("% sym dynamic\n2\t1 -1 3\n1 2 +1 1\n2 3 +1 2\n3 4 +1 4\n")))
        .isEqualTo("1:1 2:2 3:1 4:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u,i,ts", "tail,head,time", "Exporter,Importer,Year", "ego,alter,wave"})
  void knowsTheNamesInUse(String header) {
    assertIsTheSeries(
        file("," + header + ",weight,note\n" + allEdges("0,%i,%j,%t,%w,a;b;c|d|e\tf\tg"))
            .directed(true)
            .weighted(true)
            .read());
  }

  @Test
  void showsValuesAndFavoursNoCandidate() {
    assertThatThrownBy(file(allEdges("%i %j %t"))::read)
        .hasMessageContainingAll(
            "3: '2', '1', '3'", "--columns source,target,time", "--columns time,source,target")
        .hasMessageNotContaining("likely");
  }

  @Test
  void countsBlankAndMissingCells() {
    String text =
        "time,source,target,weight\n,a,b,1\n1,a,,1\n1,a,e,\n1,NA,b,1\n1,a,e,NA\n1,a,e,2.0\n"
            + allEdges("%t,%a,%b,%w");
    Dataset data = file(text).missing(List.of("NA", "2")).directed(true).weighted(true).read();
    assertIsTheSeries(data);
    assertThat(data.warnings())
        .anyMatch(warning -> warning.contains("6 rows") && warning.contains("blank cell: 3"));
    assertRefused(file(text), "--missing NA");
  }

  @Test
  void keepsTheModesApart() {
    String rows = "\n1,1,1\n1,2,2\n2,1.0,3\n";
    assertThat(names(file("user_id,item_id,time" + rows).read()))
        .containsExactly("1", "2", "right 1", "right 2");
    assertThat(names(file("from,to,time" + rows).twoMode(true).read())).hasSize(4);
  }

  @Test
  void readsNetworkxDictsAndAGivenSeparator() {
    assertIsTheSeries(
        files(t -> edges(t, "%a %b {'note': \"it's, {\", 'weight': np.float64(%w), 'at': (1, 2)}"))
            .directed(true)
            .weighted(true)
            .read());
    assertIsTheSeries(
        file(allEdges("%a,%b,{'time': %t, 'weight': %w}")).directed(true).weighted(true).read());
    assertIsTheSeries(
        file("time:from:to:weight\n" + allEdges("%t:%a:%b:%w"))
            .separator(":")
            .directed(true)
            .weighted(true)
            .read());
  }

  @Test
  void joinsSpellingsOfOneId() {
    Dataset data =
        file("time,source,target\n1,2,1e+05\n2,2.0,100000\n3,007,7\n3,1.1,1.10\n").read();
    assertThat(names(data)).containsExactlyInAnyOrder("2", "100000", "007", "7", "1.1", "1.10");
    assertThat(data.notes()).anyMatch(note -> note.contains("one vertex"));
    Dataset stray =
        file("time,source,target\n1,Zo\u00c3\u00ab,b\n2,Zo\u00c3\u00ab\u00a0,b\n3,Zo\u00eb,b\n"
                .getBytes(StandardCharsets.ISO_8859_1))
            .read();
    assertThat(names(stray)).containsExactlyInAnyOrder("Zoë", "b");
    assertThat(stray.warnings()).anyMatch(warning -> warning.contains("Windows-1252"));
  }

  @Test
  void refusesRowsOfMillionsOfEmptyFields() {
    assertRefused(
        file("time,source,target\n" + ("1,a,b" + ",".repeat(3_000_000) + "\n").repeat(6)),
        "limit of 200,000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SPELLS,
        "source,target,timeset\na,b,\"<[1, 2]; [4, 5)>\"\na,c,\"<(1, 4]>\"\n",
        "% sym dynamic\n1 2 +1 1\n2 3 +1 2\n1 2 -1 3\n",
        "a b {'time': 1, 'weight': 2}\na c {'time': 2}\nb c {'time': 3}\n"
      })
  void readsOrRefusesDamagedText(String text) {
    Random random = new Random(1);
    for (int k = 0; k < 2 * text.length(); k++) {
      char[] damaged = text.toCharArray();
      damaged[random.nextInt(damaged.length)] = "{}[]()'\",:\\ \n9-".charAt(random.nextInt(15));
      try {
        file(k < text.length() ? text.substring(0, k) : new String(damaged)).read();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).isNotBlank();
      }
    }
  }
}
