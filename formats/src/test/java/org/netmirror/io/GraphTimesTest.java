package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.Graph;
import org.netmirror.data.Timeline;

/** The times, lists, directions and layers of graph files. */
class GraphTimesTest extends ReaderCase {
  private static final String VERTICES = "*Vertices 3\n1 a\n2 b\n3 c\n";
  private static final String RELATIONS =
      "*Edges :1 \"mail\"\n1 2 2%\n*Edges :2 \"call\"\n1 2 3%\n2 3 1%\n";
  private static final String CLOCK = "<edge source='x' target='y' start='1' end='5'/>";

  private static String graph(String attributes, String nodes, String edges) {
    return "<graph "
        + attributes
        + "><nodes>"
        + nodes
        + "</nodes><edges>"
        + edges
        + "</edges></graph>";
  }

  private static String slice(String time, int weight) {
    return graph(
        "mode='slice' " + time, "", "<edge source='a' target='b' weight='" + weight + "'/>");
  }

  private SeriesReader gexf(String nodes, String edges) {
    return file("<gexf>" + graph("mode='dynamic'", nodes, edges) + "</gexf>").weighted(true);
  }

  private static String gml(String edges) {
    return "graph [ node [ id 0 label \"a\" ] node [ id 1 label \"b\" ] node [ id 2 label \"c\" ] "
        + edges
        + " ]";
  }

  private SeriesReader gmlEdge(String values) {
    return file(gml("edge [ source 0 target 1 " + values + " ]")).weighted(true);
  }

  private static List<Double> weights(SeriesReader reader, int i, int j) {
    return reader.read().series().graphs().stream().map(graph -> graph.weight(i, j)).toList();
  }

  @Test
  void theTimesOfSlicesOutrankFileNamesButNotTheUser() {
    SeriesReader reader =
        files(t -> "<gexf>" + slice("start='" + (2010 - t) + "' end='2020'", t) + "</gexf>")
            .weighted(true);
    assertThat(reader.read().series().timeline()).isEqualTo(Timeline.of(2007, 2008, 2009));
    assertThat(weights(reader, 0, 1)).containsExactly(3.0, 2.0, 1.0);
    assertThat(weights(reader.times(List.of("1", "2", "3")), 0, 1)).containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void oneFileMayHoldAllSlices() {
    String slices =
        slice("timestamp='2024-03-01'", 3)
            + slice("timestamp='2024-01-01'", 1)
            + slice("timestamp='2024-02-01'", 2);
    assertThat(weights(file("<gexf>" + slices + "</gexf>").weighted(true), 0, 1))
        .containsExactly(1.0, 2.0, 3.0);
    assertRefused(file("<gexf>" + slice("", 1) + slices + "</gexf>"), "a second graph");
  }

  @Test
  void slicesThatLackOrShareATimeAreTold() {
    assertThat(
            files(t -> "<gexf>" + slice(t == 2 ? "" : "timestamp='" + t + "'", t) + "</gexf>")
                .read()
                .warnings())
        .anyMatch(warning -> warning.contains("only 2 of 3"));
    assertRefused(
        files(t -> "<gexf>" + slice("timestamp='1'", t) + "</gexf>"),
        "both have the time 1",
        "--times");
  }

  @Test
  void spellsOverrideTheBoundsOfANodeButNotThoseOfAColour() {
    SeriesReader reader =
        gexf(
            "<node id='a' start='1' end='5'><spells><spell start='2' end='3'/></spells></node>",
            "<edge source='a' target='b'/><edge source='b' target='c' start='1'"
                + " end='4'><color><spells><spell start='1' end='1'/></spells></color></edge>");
    assertThat(weights(reader, 0, 1)).containsExactly(0.0, 1.0, 1.0, 0.0);
    assertThat(weights(reader, 1, 2)).containsExactly(1.0, 1.0, 1.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[3,5];[1,4];[2,2]|2,2,2,2,2",
        "[1,3);[3,4];[4,4]|2,2,2,2,0",
        "[1,3);(3,5]|2,2,0,2,2",
        "[2,inf];[3,4]|0,2,2,2,2",
        "[-inf,2];[-inf,3]|2,2,2,0,0"
      })
  void theSpellsOfOneEdgeNeverAddUp(String intervals, String expected) {
    assertThat(
            weights(
                gexf(
                    "",
                    CLOCK
                        + "<edge source='a' target='b' weight='2' intervals='"
                        + intervals
                        + "'/>"),
                0,
                1))
        .isEqualTo(Splitter.on(',').splitToStream(expected).map(Double::valueOf).toList());
  }

  @Test
  void anInstantAtAnEndThatIsLeftOutStays() {
    assertThat(
            weights(
                gexf("", CLOCK + "<edge source='a' target='b' intervals='[1,3];[3,3]'/>")
                    .spells("half-open"),
                0,
                1))
        .containsExactly(1.0, 1.0, 1.0, 0.0);
  }

  @Test
  void overlappingIntervalsOfPajekAreOneButParallelLinesAddUp() {
    assertThat(
            weights(file(VERTICES + "*Edges\n1 2 2 [1-3,2-4]\n1 2 5 [4]\n").weighted(true), 0, 1))
        .containsExactly(2.0, 2.0, 2.0, 7.0);
  }

  @Test
  void anOpenBoundStopsWithItsNodes() {
    SeriesReader reader =
        gexf(
            "<node id='a' start='2' end='3'/>",
            CLOCK + "<edge source='a' target='b' start='2'/><edge source='a' target='c' end='3'/>");
    assertThat(weights(reader, 0, 1)).containsExactly(0.0, 1.0, 1.0, 0.0, 0.0);
    assertThat(weights(reader, 0, 2)).containsExactly(0.0, 1.0, 1.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"start='5'", "start='1' end='5'", "start='1' endopen='6'"})
  void anOpenEndLastsAsLongAsAnyNode(String times) {
    assertThat(
            weights(
                gexf("<node id='z' " + times + "/>", "<edge source='a' target='b' start='1'/>"),
                0,
                1))
        .containsExactly(1.0, 1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void openEndsOfPajekFollowTheVertices() {
    SeriesReader reader =
        file("*Vertices 3\n1 a [1-3]\n2 b [1-5]\n3 c [1-*]\n*Edges\n1 2 1 [1-*]\n2 3 1 [2-*]\n");
    assertThat(weights(reader, 0, 1)).containsExactly(1.0, 1.0, 1.0, 0.0, 0.0);
    assertThat(weights(reader, 1, 2)).containsExactly(0.0, 1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void anUntimedEdgeStandsAtTheTimestampsOfItsEnds() {
    SeriesReader reader =
        gexf(
            "<node id='a' timestamps='[10, 40]'/>",
            "<edge source='a' target='b'/><edge source='b' target='c'/>"
                + "<edge source='x' target='y' timestamps='[10, 20, 20, 30]'/>");
    assertThat(reader.read().series().timeline()).isEqualTo(Timeline.of(10, 20, 30, 40));
    assertThat(weights(reader, 0, 1)).containsExactly(1.0, 0.0, 0.0, 1.0);
    assertThat(weights(reader, 1, 2)).containsOnly(1.0);
    assertThat(weights(reader, 3, 4)).containsExactly(1.0, 1.0, 1.0, 0.0);
  }

  @Test
  void listsOfGmlRunInParallel() {
    assertThat(weights(gmlEdge("time 3 time 1 time 2 weight 7 weight 5 weight 6"), 0, 1))
        .containsExactly(5.0, 6.0, 7.0);
    assertThat(weights(gmlEdge("time 1 time 2 time 3 value 4 tag 1 tag 2"), 0, 1))
        .containsExactly(4.0, 4.0, 4.0);
    assertThat(weights(gmlEdge("start 1 start 3 end 3 end 4 value 2 value 9"), 0, 1))
        .containsExactly(2.0, 2.0, 9.0);
  }

  @Test
  void readsTheShortListsOfNetworkx() {
    SeriesReader reader =
        file(
            gml(
                "edge [ source 0 target 1 time \"_networkx_list_start\" time 2 ] edge [ source 0"
                    + " target 2 time \"[]\" ] edge [ source 1 target 2 time 1 time 3 ]"));
    assertThat(weights(reader, 0, 1)).containsExactly(0.0, 1.0, 0.0);
    assertThat(weights(reader, 0, 2)).containsOnly(0.0);
  }

  @Test
  void aListOfTimesDoesNotMultiplyAWeightInASnapshot() {
    assertThat(
            weights(
                files(t -> gml("edge [ source 0 target 1 weight 2 Weight 9 time 1 time 2 ]"))
                    .weighted(true),
                0,
                1))
        .containsOnly(2.0);
  }

  @ParameterizedTest
  @CsvSource({
    "time 1 time 2 time 3 weight 1 weight 2, 3 values for 'time' and 2 values for 'weight'",
    "start 1 start 4 end 9, 1 value for 'end'",
    "weight 1 weight 2, 2 values for 'weight'",
    "target 2, 2 values for its 'target'",
    "directed 0 directed 1, must be one of"
  })
  void refusesGmlListsThatDoNotFit(String values, String message) {
    assertRefused(gmlEdge(values), message);
  }

  @Test
  void refusesANodeWithTwoIds() {
    assertRefused(file(gml("\nnode [ id 3 id 4 ]")), "line 2", "2 values for its 'id'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] edge [ source 0 target 1 directed 1 ]"
            + " edge [ source 1 target 2 ] ]",
        "graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] edge [ source 0 target 1 ] edge [ source"
            + " 1 target 2 directed 0 ] directed 1 ]",
        "{'links':[{'source':'a','target':'b','directed':true},{'source':'b','target':'c','directed':false}],'nodes':['a','b','c']}",
        "{'links':[{'source':'a','target':'b'},{'source':'b','target':'c','undirected':true}],'nodes':['a','b','c'],'directed':true}"
      })
  void anEdgeMayHaveItsOwnDirection(String text) {
    Graph graph = files(t -> text.replace('\'', '"')).read().series().graph(0);
    assertThat(
            List.of(graph.weight(0, 1), graph.weight(1, 0), graph.weight(1, 2), graph.weight(2, 1)))
        .containsExactly(1.0, 0.0, 1.0, 1.0);
  }

  @Test
  void relationsAreLayers() {
    SeriesReader reader = files(t -> VERTICES + RELATIONS.replace("%", "")).weighted(true);
    assertThat(weights(reader, 0, 1)).containsOnly(5.0);
    assertThat(reader.read().notes()).anyMatch(note -> note.contains("layers added up"));
    assertThat(weights(reader.layers(List.of("call")), 0, 1)).containsOnly(3.0);
    assertThat(weights(reader.layers(List.of("1")), 0, 1)).containsOnly(2.0);
    assertRefused(reader.layers(List.of("fax")), "'fax'", "'mail'");
  }

  @Test
  void relationsWithTimesAreLayersToo() {
    SeriesReader reader = file(VERTICES + RELATIONS.replace("%", " [1-3]")).weighted(true);
    assertThat(weights(reader, 0, 1)).containsExactly(5.0, 5.0, 5.0);
    assertThat(weights(reader.objects(List.of("mail")), 0, 1)).containsOnly(2.0);
    assertRefused(reader.layers(List.of("call")), "--object and --layers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void errorsNameTheirLineWhateverEndsIt(String end) {
    assertRefused(file((VERTICES + "\n*Edges\n1 9\n1 2\n").replace("\n", end)), "line 7");
  }
}
