package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Timeline;

/** GraphML, GEXF, GML, Pajek and JSON. */
class GraphFilesTest extends ReaderCase {
  private static final String PAJEK_VERTICES = "*Vertices 4\n1 \"a\"\n2 \"b\"\n3 \"c\"\n4 \"d\"\n";

  private static String text(String name) {
    return new String(fixture("graphs/" + name), StandardCharsets.UTF_8);
  }

  private static String each(IntFunction<String> snapshot) {
    return snapshot.apply(1) + snapshot.apply(2) + snapshot.apply(3);
  }

  private static String gexf(String edges) {
    return "<gexf><graph mode='dynamic' defaultedgetype='directed'><edges>"
        + edges
        + "</edges></graph></gexf>";
  }

  private static String graphml(String key, String data, String... names) {
    return "<graphml xmlns:y='y'><key id='k' for='node' "
        + key
        + "/><graph>"
        + IntStream.range(0, names.length)
            .mapToObj(
                k ->
                    "<node id='n"
                        + k
                        + "'><data key='k'>"
                        + data.replace("%", names[k])
                        + "</data></node>")
            .collect(Collectors.joining())
        + "<edge source='n"
        + List.of(names).indexOf("a")
        + "' target='n"
        + List.of(names).indexOf("b")
        + "'/></graph></graphml>";
  }

  private static String[] turned(int t) {
    return new String[] {name(1 + t % 3), name(1 + (t + 1) % 3), name(1 + (t + 2) % 3)};
  }

  private static List<Double> weights(Dataset data, int i, int j) {
    return data.series().graphs().stream().map(graph -> graph.weight(i, j)).toList();
  }

  static Stream<String> wholeSeries() {
    return Stream.of(
        text("timed.graphml"),
        text("timed.gml"),
        text("timed.gexf"),
        text("timed.json"),
        each(t -> text("networkx" + t + ".gml")),
        each(t -> text("networkx" + t + ".json") + "\n"),
        "{"
            + each(
                t ->
                    (t > 1 ? "," : "")
                        + "\""
                        + (4 - t)
                        + "\":"
                        + text("networkx" + (4 - t) + ".json"))
            + "}",
        allEdges("{\"time\":%t,\"source\":\"%a\",\"target\":\"%b\",\"weight\":%w}"),
        gexf(allEdges("<edge source='%a' target='%b' weight='%w' timestamp='%t.0'/>")),
        gexf(
            allEdges(
                "<edge source='%a' target='%b'><attvalues><attvalue for='weight' value='%w'"
                    + " timestamp='%t'/></attvalues></edge>")),
        "% note\r\n" + PAJEK_VERTICES + "*Arcs\r\n" + allEdges("%i %j %w [%t]"),
        each(
            t ->
                "*Network w"
                    + t
                    + "\n"
                    + PAJEK_VERTICES
                    + "*Arcs\n"
                    + edges(t, "%i %j %w c Red")
                    + "*Partition p\n*Vertices 4\n1\n1\n2\n2\n"),
        each(
            t ->
                "*Network w"
                    + t
                    + "\n"
                    + PAJEK_VERTICES
                    + "*Matrix\n"
                    + IntStream.range(0, 16)
                        .mapToObj(k -> weight(t, 1 + k / 4, 1 + k % 4) + (k % 4 == 3 ? "\n" : " "))
                        .collect(Collectors.joining())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "networkx%.gexf",
        "networkx%.gml",
        "networkx%.net",
        "networkx%.json",
        "igraph%.graphml",
        "igraph%.net",
        "igraph%.gml"
      })
  void readsWhatRealWritersWrite(String name) {
    assertIsTheSeries(files(t -> text(name.replace("%", "" + t))).weighted(true).read());
  }

  @ParameterizedTest
  @MethodSource("wholeSeries")
  void readsASeriesInOneFile(String text) {
    assertIsTheSeries(file(text).weighted(true).directed(true).read());
  }

  @ParameterizedTest
  @MethodSource("wholeSeries")
  void damageGivesASeriesOrACleanError(String text) {
    byte[] whole = text.getBytes(StandardCharsets.UTF_8);
    String telling = "[]{}<>\"'*:,-#%& \n019";
    RandomGenerator random = new SplittableRandom(whole.length);
    for (int trial = 0; trial < Integer.getInteger("trials", 90); trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int k = 0; k < trial % 3; k++) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? telling.charAt(random.nextInt(telling.length()))
                    : random.nextInt());
      }
      try {
        file(bytes).weighted(trial % 2 == 0).threads(1).read();
      } catch (BadInputException e) {
        assertThat(e).hasMessageNotContaining("java.");
      }
    }
  }

  @Test
  void yedLabelsNameTheVertices() {
    Dataset data =
        files(
                t ->
                    graphml(
                        "yfiles.type='nodegraphics'",
                        "<y:ShapeNode><y:NodeLabel>%<y:LabelModel/></y:NodeLabel></y:ShapeNode>",
                        turned(t)))
            .read();
    assertThat(weights(data, 0, 1)).containsExactly(1.0, 1.0, 1.0);
  }

  @Test
  void refusesPositionsThatChangeHands() {
    assertRefused(
        files(t -> graphml("attr.name='user'", "%", turned(t))), "'user'", "earlier snapshot");
    assertRefused(
        files(t -> graphml("attr.name='name'", "%", "a", "b", "c", t == 2 ? "c" : "d")),
        "'c' is given to two");
    assertRefused(
        files(t -> graphml("attr.name='name'", "%", "a", "b", "c", t == 1 ? "c" : "d")),
        "'c' is given to two");
  }

  @Test
  void positionsServeWhileTheyStayWithTheirNodes() {
    assertThat(names(files(t -> graphml("attr.name='name'", "%", "a", "b", "c", "c")).read()))
        .containsExactly("n0", "n1", "n2", "n3");
  }

  @Test
  void anEdgeWithoutAWeightIsMissingOnlyWhereWeightsCount() {
    SeriesReader reader =
        files(
            t ->
                "<graphml><key id='n' for='node' attr.name='weight'><default>7</default></key><key"
                    + " id='w' for='edge' attr.name='weight'/><graph><edge source='a'"
                    + " target='b'><data key='w'>NaN</data></edge><edge source='a'"
                    + " target='c'/><edge source='b' target='c'><data key='w'>2</data></edge><data"
                    + " key='w'>9</data></graph></graphml>");
    assertThat(reader.read().series().graph(0).edges()).isEqualTo(3);
    Dataset data = reader.weighted(true).read();
    assertThat(data.series().graph(0).edges()).isEqualTo(1);
    assertThat(weights(data, 1, 2)).containsOnly(2.0);
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("no weight"));
  }

  @Test
  void snapshotsStaySnapshotsThoughTheirEdgesHaveTimes() {
    assertThat(files(t -> text("timed.graphml")).read().series().timeline())
        .isEqualTo(Timeline.of(9, 10, 11));
  }

  @Test
  void readsLinksByPosition() {
    Dataset data =
        files(
                t ->
                    "{\"nodes\":[{\"name\":\"c\"},{\"name\":\"a\"},{\"name\":\"b\"}],\"links\":[{\"source\":1,\"target\":2,\"value\":"
                        + t
                        + "}]}")
            .weighted(true)
            .read();
    assertThat(weights(data, 0, 1)).containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void pajekRelationsMustBeChosen() {
    SeriesReader reader =
        file(
            PAJEK_VERTICES + each(t -> "*Arcs :" + t + " \"r" + t + "\"\n" + edges(t, "%i %j %w")));
    assertRefused(reader, "'r1', 'r2', 'r3'", "--object");
    assertIsTheSeries(reader.objects(List.of("r1", "r2", "r3")).weighted(true).read());
  }

  @Test
  void pajekEdgesAmongArcsGoBothWays() {
    Dataset data = files(t -> PAJEK_VERTICES + "*Arcslist\n1 2 3\n*Edgeslist\n3 4\n").read();
    assertThat(weights(data, 0, 2)).containsOnly(1.0);
    assertThat(weights(data, 2, 0)).containsOnly(0.0);
    assertThat(weights(data, 3, 2)).containsOnly(1.0);
  }

  @Test
  void pajekKeepsTwoModesApart() {
    Dataset data =
        files(t -> "*Vertices 3 1\n1 a\n2 a\n3 b\n*Matrix\n0 " + t + "\n").weighted(true).read();
    assertThat(names(data)).containsExactly("a", "right a", "right b");
    assertThat(weights(data, 2, 0)).containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void spellsOfPajekAreClosed() {
    Dataset data = file(PAJEK_VERTICES + "*Edges\n1 2 1 [1-2,4-*]\n3 4 [1-5]\n").read();
    assertThat(weights(data, 0, 1)).containsExactly(1.0, 1.0, 0.0, 1.0, 1.0);
  }

  @Test
  void spellsOfGexfWeightsDoNotAddUpWhereTheyMeet() {
    Dataset data =
        file(gexf(
                "<edge source='a' target='b' start='1' end='4'><attvalues><attvalue for='weight'"
                    + " value='5' start='1' end='3'/><attvalue for='weight' value='7'"
                    + " start='3'/></attvalues></edge><edge source='b' target='c'><spells><spell"
                    + " start='1' endopen='2'/><spell startopen='3' end='4'/></spells></edge>"))
            .weighted(true)
            .read();
    assertThat(weights(data, 0, 1)).containsExactly(5.0, 5.0, 7.0, 7.0);
    assertThat(weights(data, 1, 2)).containsExactly(1.0, 0.0, 0.0, 1.0);
  }

  @Test
  void namesOtherXmlAndJson() {
    assertRefused(file("<?xml version='1.0'?><svg/>"), "'svg'", "neither GraphML nor GEXF");
    assertRefused(file("{\"a\": 1, \"b\": [2]}"), "this is JSON");
  }

  @Test
  void holdsItsLimits() {
    assertRefused(file("<graphml><graph><node id='" + "x".repeat(17 << 20)), "limit of 16 MB");
    assertRefused(file("<gexf>" + "<a>".repeat(200)), "100 levels");
    assertRefused(file("graph [ " + "a [ ".repeat(200)), "100 levels");
    assertRefused(file("{\"a\":".repeat(200)), "nesting depth");
    assertRefused(file("*Vertices 9000000\n*Edges\n1 2\n"), "mentions few");
  }
}
