package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written as plain XML, in forms that other writers than Excel use. */
class WorkbooksTest extends ReaderCase {
  private static final String HEADER =
      row(text("time"), text("source"), text("target"), text("weight"));
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellStyleXfs><xf"
          + " numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/><xf"
          + " numFmtId='46'/></cellXfs></styleSheet>";

  /** No part lies where Excel puts it. */
  private final Map<String, String> parts =
      new TreeMap<>(
          Map.of(
              "_rels/.rels",
                  "<Relationships>"
                      + link("a", "officeDocument", "/book/main.xml")
                      + "</Relationships>",
              "book/main.xml",
                  "<x:workbook xmlns:x='urn:x' xmlns:r='urn:r'><x:sheets><x:sheet name='calls'"
                      + " sheetId='7' r:id='a'/></x:sheets></x:workbook>",
              "book/_rels/main.xml.rels",
                  "<Relationships>"
                      + link("a", "worksheet", "../Cells/the%20first.xml")
                      + link("b", "styles", "looks.xml")
                      + link("c", "sharedStrings", "/words.xml")
                      + "</Relationships>"));

  private static String link(String id, String kind, String target) {
    return "<Relationship Id='%s' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/%s' Target='%s'/>"
        .formatted(id, kind, target);
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String cell(String attributes, Object value) {
    return "<c " + attributes + "><v>" + value + "</v></c>";
  }

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  private static String edge(String time, String weight) {
    return row(time, text("ann"), text("bo"), weight);
  }

  private static String series() {
    return HEADER + allEdges(row(cell("", "%t"), text("%a"), text("%b"), cell("", "%w")));
  }

  private SeriesReader book(String rows) throws IOException {
    parts.put("cells/the first.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file(bytes.toByteArray()).directed(true).weighted(true);
  }

  private static List<Double> weights(Dataset data) {
    return IntStream.range(0, data.series().snapshots())
        .mapToObj(t -> data.series().graph(t).weight(0, 1))
        .toList();
  }

  @Test
  void needsNoStylesStringsOrAddresses() throws IOException {
    assertIsTheSeries(book(series()).read());
  }

  @Test
  void otherDocumentsAreNoWorkbooks() throws IOException {
    parts.put("book/main.xml", "<document/>");
    parts.put("[Content_Types].xml", "<Types/>");
    assertRefused(book(series()), "office document");
  }

  @Test
  void stringsAreJoinedAndUnescaped() throws IOException {
    parts.put(
        "words.xml",
        "<sst><si><r><rPr><b/></rPr><t xml:space='preserve'>Ann"
            + " </t></r><r><t>Lee</t></r><rPh><t>an</t></rPh></si><si><t>b_x005F_x000D__x0024_</t></si></sst>");
    String one = cell("", 1);
    Dataset data =
        book(HEADER
                + row(one, cell("t='s'", 0), cell("t='s'", 1), one)
                + row(cell("", 3), cell("t='s'", 0), text("cé"), one)
                + row(cell("", 2), text("Ann Lee_x000D_"), cell("t='str'", "c_x00e9_"), one))
            .read();
    assertThat(names(data)).containsExactly("Ann Lee", "b_x000D_$", "cé");
    assertRefused(book(HEADER + edge(one, cell("t='s'", 2))), "damaged", "D2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[h]:mm", "[mm]:ss", "[Red][s]", "mm:ss.0", "h:mm", "[$-409]h:mm AM/PM"})
  void elapsedTimesAreSeconds(String format) throws IOException {
    parts.put("book/looks.xml", STYLES.formatted(format));
    Dataset data =
        book(HEADER
                + edge(cell("", 1), cell("s='1'", 0.25))
                + edge(cell("", 2), cell("s='1'", 1.5))
                + edge(cell("", 3), cell("s='2'", 70)))
            .read();
    assertThat(weights(data)).containsExactly(6 * 3600.0, 36 * 3600.0, 70 * 86_400.0);
    assertThat(data.notes().toString()).contains("column D", "seconds");
  }

  @Test
  void clocksMayHideTheirDay() throws IOException {
    parts.put("book/looks.xml", STYLES.formatted("h:mm"));
    Dataset data =
        book(HEADER
                + edge(cell("s='1'", 45352), cell("", 1))
                + edge(cell("s='1'", 45353), cell("", 1))
                + edge(cell("s='1'", 45354), cell("", 1)))
            .read();
    assertThat(data.series().timeline()).hasToString("[2024-03-01, 2024-03-02, 2024-03-03]");
  }

  @Test
  void isoCellsAreDatesAndDurations() throws IOException {
    parts.put("book/looks.xml", STYLES.formatted("h:mm"));
    Dataset data =
        book(HEADER
                + edge(cell("t='d'", "2024-03-01"), cell("t='d'", "PT36H"))
                + edge(
                    cell("t='d'", "2024-03-01T23:59:59.99999999999997"),
                    cell("t='d' s='2'", "00:01:30"))
                + edge(
                    cell("t='d'", "2024-03-03T00:00:00Z"),
                    cell("t='d' s='2'", "1899-12-30T02:00:00")))
            .read();
    assertThat(data.series().timeline()).hasToString("[2024-03-01, 2024-03-02, 2024-03-03]");
    assertThat(weights(data)).containsExactly(36 * 3600.0, 90.0, 7200.0);
  }

  @Test
  void zerosAreValuesUnlessNothingWasCalculated() throws IOException {
    String zero =
        series()
            .replaceFirst("</row>\n", "<c><f>A1</f><v>0</v></c></row>")
            .replaceFirst("</row>", text("remark") + "</row>");
    assertThat(book(zero).read().warnings().toString()).doesNotContain("formula");
    parts.compute(
        "book/main.xml",
        (name, xml) -> xml.replace("</x:sheets>", "</x:sheets><x:calcPr fullCalcOnLoad='true'/>"));
    assertThat(book(zero).read().warnings().toString()).contains("formula", "E2");
    assertThat(book(zero.replace("<v>2</v>", "<f>1+1</f><v>2</v>")).read().warnings().toString())
        .doesNotContain("formula");
  }

  @Test
  void notesBelowAreQuoted() throws IOException {
    for (String below :
        List.of(
            row(text("Source: the registry")),
            row(text("Total"), cell("", 9), cell("", 9), cell("", 99)) + row(text("registry")),
            "<row/>" + row(text("registry")) + row(text("2024 is provisional")),
            row(text("Source:"), text("registry")),
            row("<c r='H30' t='str'><v>From the registry, 2024</v></c>"))) {
      Dataset data = book(series() + below).read();
      assertIsTheSeries(data);
      assertThat(data.notes().toString()).contains("below the table", "registry");
    }
  }

  @Test
  void messagesNameTheRowOfTheSheet() throws IOException {
    assertRefused(
        book(series() + edge(cell("", 1), text("heavy")).replace("<row>", "<row r='90'>")),
        "sheet calls",
        "line 90");
  }
}
