package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowChoiceTest extends ReaderCase {
  private static final String HEADER = "time,source,target,weight\n";
  private static final String KINDS =
      "time,source,target,weight,Kind,site\n"
          + "2024-03-01,x,y,heavy,call,north\n".repeat(300)
          + edges(1, "%t,%a,%b,%w,mail,north")
          + edges(2, "%t,%a,%b,%w,\"fax, \"\"old\"\"\",north")
          + edges(3, "%t,%a,%b,%w,,north")
          + "4,a,z,1,mail,south\n";

  private static Dataset read(SeriesReader reader) {
    return reader.directed(true).weighted(true).read();
  }

  @Test
  void keepsTheRowsThatMeetAllConditionsAndTakesTheFormOfTimesFromThem() {
    Dataset data = read(file(KINDS).where("kind=mail, \"fax, \"\"old\"\"\",").where("6=north"));
    assertIsTheSeries(data);
    assertThat(data.notes()).contains("rows dropped by --where: 301");
  }

  @Test
  void choosesInFilesOfOneSnapshotAndInLegacyText() {
    assertIsTheSeries(
        read(
            files(t -> "from,to,weight,kind\nx,y,1,b\n" + edges(t, "%a,%b,%w,a")).where("kind=a")));
    String text = "time,from,to,weight,city\n1,x,y,1,Köln\n" + allEdges("%t,%a,%b,%w,Zürich");
    assertIsTheSeries(read(file(text.getBytes(StandardCharsets.ISO_8859_1)).where("city=Zürich")));
  }

  @Test
  void saysWhatMatchesNothing() {
    assertRefused(file(KINDS).where("kinds=mail"), "unknown column 'kinds'", "did you mean 'Kind'");
    assertRefused(file(KINDS).where("kind=Mail"), "no row has 'Mail'", "'call', 'mail'");
    assertRefused(file(KINDS).where("kind=call").where("site=south"), "all the conditions");
    assertRefused(file(allEdges("%t,%a,%b")).where("kind=a"), "no header", "from 1 to 3");
    assertThat(file(HEADER + allEdges("%t,%a,%b,%w")).where("source=a,b,q").read().warnings())
        .anyMatch(warning -> warning.contains("no row has 'q' in the column 'source'"));
    assertThatThrownBy(() -> file(KINDS).where("mail")).hasMessageContaining("COLUMN=A,B");
  }

  @Test
  void refusesToChooseRowsOfAMatrix() {
    assertRefused(files(t -> "0 1 1\n1 0 1\n1 1 0\n").where("1=0"), "--where", "matrix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "soon,x,y,1",
        "the day after tomorrow,x,y,1",
        "9,x,y,heavy",
        "9,x,y,\"a,b\"",
        "9,x",
        "9,x,y,1,2",
        "9,\"x\"x,y,1",
        "9,\"x,y,1",
        "9,x\0,y,1"
      })
  void aBadRowIsRefusedOrLeavesNoTrace(String row) {
    String bad = row + "\r\n";
    String text =
        HEADER
            + edges(1, "%t,%a,%b,%w")
            + bad
            + bad
            + edges(2, "%t,%a,%b,%w")
            + edges(3, "%t,%a,%b,%w")
            + row;
    String line = "line " + (2 + edges(1, "").length());
    assertRefused(file(text).weighted(true), line, "--skip-bad-rows");
    Dataset data = read(file(text).skipBadRows(true));
    assertIsTheSeries(data);
    assertThat(data.warnings()).anyMatch(each -> each.contains("3 rows") && each.contains(line));
  }

  @Test
  void aBadFirstRowDoesNotChooseTheFormOfTimes() {
    String text = HEADER + "never,x,y,1\n2024-03-32,x,y,1\n" + allEdges("2024-03-0%t,%a,%b,%w");
    assertIsTheSeries(read(file(text).skipBadRows(true)));
  }

  @Test
  void aBadSpellLeavesNoTrace() {
    Dataset spells =
        file("source,target,start,end\na,b,1,4\nx,y,3,2\nb,c,2,4\n").skipBadRows(true).read();
    assertThat(names(spells)).containsExactly("a", "b", "c");
    Dataset sets =
        file("""
        source,target,timeset
        a,b,"<[1, 3]>"
        x,y,"<[1, 2]; [3, 2]>"
        b,c,"<[2, 3]>"
        """)
            .skipBadRows(true)
            .read();
    assertThat(names(sets)).containsExactly("a", "b", "c");
  }

  @Test
  void faultsOfTheWholeFileAreNotPassedOver() {
    String rows = HEADER + allEdges("%t,%a,%b,%w");
    assertRefused(file(rows + "4,a,b,heavy\n".repeat(40)).skipBadRows(true), "40 of", "too many");
    assertRefused(file(rows + "4,a,b,\"1,5\"\n").skipBadRows(true), "decimal mark");
  }
}
