package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest extends ReaderCase {
  private static final String CLEAN = "time,source,target,weight\n" + allEdges("%t,%a,%b,%w");

  static Stream<String> savings() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " | "),
        CLEAN.replace(",", "  "),
        "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', ' ').replace('.', ','),
        "Mail, by day,,\n,,,\n" + CLEAN.replace("\n", "\n\n") + ",,,\n",
        "# it's \"mine\n%note\n" + CLEAN + "# 4,a,b,1\n#end",
        "# " + CLEAN.replace(',', ' '),
        "\"\",\"To\",\"FROM\",\"Time (days)\",\"Note\",\"Weight\"\n"
            + allEdges("\"7\",\" %b\",\"%a\",%t,\"x, \"\"y\"\";\nz\",\"%w\""),
        "% asym positive\n% 24 4 4\n" + allEdges("%i %j %w %t"),
        allEdges("%a,%b,%w,2020-01-0%t"),
        "when source target weight\n" + allEdges("2020-01-01 0%t:00:00 %a %b %w"));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void readsEverySavingAlike(String text) {
    assertIsTheSeries(file(text).directed(true).weighted(true).read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEveryEncodingAlsoCompressed(String charset) throws IOException {
    byte[] bytes = CLEAN.replace(",b", ",bé€").getBytes(Charset.forName(charset));
    assertThat(names(file(bytes).read())).containsExactly("a", "bé€", "c", "d");
    assertIsTheSeries(file(gzip(bytes, 1)).directed(true).weighted(true).read());
  }

  @Test
  void readsRowsAcrossEveryBufferBoundary() {
    String rows =
        IntStream.range(0, 40_000)
            .mapToObj(k -> (k % 3) + ",\"vertex \"\"" + k + "\",x" + "y".repeat(k % 11) + "\r\n")
            .collect(Collectors.joining());
    assertThat(file("time,source,target\r\n" + rows).read().series().vertices()).isEqualTo(40_011);
    assertRefused(file("time,source,target\r\n" + rows + "1,a"), "line 40002");
  }

  @Test
  void keepsIdsAsTheyAreWritten() {
    Dataset data =
        file("source,target,time\n#tag,a#b,1\n007,7,2\n999999999,7,3\nloop,loop,3\n").read();
    assertThat(names(data)).containsExactly("#tag", "007", "7", "999999999", "a#b", "loop");
    assertThat(data.notes()).contains("rows read: 4", "loops dropped: 1");
  }

  @Test
  void mergesOrAddsRepeatsAndCountsNoZero() {
    String text = "time,source,target,weight\n1,a,b,2\n1,b,a,3\n2,a,c,0\n2,a,b,1\n3,a,b,1\n";
    assertThat(file(text).read().notes())
        .contains("repeated edges merged: 1", "rows dropped for a weight of zero: 1");
    assertThat(file(text).read().series().graphs())
        .allMatch(graph -> graph.edges() == 1 && graph.vertices() == 3);
    assertThat(file(text).weighted(true).read().series().graph(0).weight(0, 1)).isEqualTo(5);
  }

  @Test
  void asksForColumnsAndOffersCandidates() {
    SeriesReader bare = file(allEdges("%i %j 160000000%t %w"));
    assertRefused(bare, "--columns source,target,time");
    assertIsTheSeries(
        bare.columns("source,target,time,weight").directed(true).weighted(true).read());
    SeriesReader odd =
        file("Title\nwer,wen,x,wann,wie oft\n" + allEdges("%a,%b,x,%t,%w"))
            .directed(true)
            .weighted(true);
    assertIsTheSeries(odd.columns("source,target,_,time,weight").read());
    assertIsTheSeries(odd.columns("time=Wann,source=wer,target=wen,weight=wie oft").read());
    assertRefused(odd.columns("time=wannn,source=wer,target=wen"), "did you mean 'wann'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4,a,b,NaN | 'NaN' is not a finite",
        "4,a,b,1e999 | not a finite",
        "4,a | 2 fields",
        "4,a,b,0,5 | 5 fields",
        "x,a,b,1 | 'x'",
        "4,\"a,b,1 | never closed",
        "4,a,b,\"1,500\" | --decimal"
      })
  void namesTheLineOfABadRow(String row, String message) {
    assertRefused(file(CLEAN + row + "\n"), "input, line " + (CLEAN.lines().count() + 1), message);
  }

  @Test
  void takesTheDecimalMarkFromTheUser() {
    SeriesReader reader =
        file("time;source;target;weight\n1;a;b;1,500\n2;a;b;1\n3;a;b;1\n").weighted(true);
    assertThat(reader.decimal("point").read().series().graph(0).weight(0, 1)).isEqualTo(1500);
    assertThat(reader.decimal("comma").read().series().graph(0).weight(0, 1)).isEqualTo(1.5);
  }

  @Test
  void aRowThatStartsLikeACommentIsWarnedOf() throws IOException {
    assertThat(file("source,target,time\n" + allEdges("%a,%b,%t") + "#x,a,3\n").read().warnings())
        .anyMatch(warning -> warning.startsWith("lines that start with # or % and look like rows"));
  }
}
