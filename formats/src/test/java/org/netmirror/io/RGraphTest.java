package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs of igraph, network and networkDynamic, and lists of them. */
class RGraphTest extends ReaderCase {
  private SeriesReader object(String name) {
    return file(fixture("arrays/objects.RData")).objects(List.of(name)).weighted(true);
  }

  private static List<Double> weights(Dataset data, String source, String target) {
    return data.series().graphs().stream()
        .map(graph -> graph.weight(names(data).indexOf(source), names(data).indexOf(target)))
        .toList();
  }

  private static double[] times(Dataset data) {
    return data.series().timeline().values();
  }

  @Test
  void aMissingSnapshotLeavesItsGap() {
    Dataset data = object("gaps").read();
    assertIsTheSeries(data);
    assertThat(times(data)).containsExactly(1, 3, 5);
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("gaps$2, gaps$4"));
    assertThat(times(object("years").read())).containsExactly(1990, 2000, 2010);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blank", "blankGraphs"})
  void namesVerticesWithoutAName(String name) {
    Dataset data = object(name).read();
    assertThat(names(data)).containsExactlyInAnyOrder("a", "(unnamed)", "c", "(unnamed 2)");
    assertThat(weights(data, "(unnamed)", "(unnamed 2)"))
        .containsExactly(weight(1, 2, 4), weight(2, 2, 4), weight(3, 2, 4));
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("(unnamed)"));
  }

  @Test
  void takesTheOnlyNumericAttributeForWeights() {
    Dataset data = object("renamed").read();
    assertIsTheSeries(data);
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("no attribute weight"));
    assertRefused(object("twice"), "m, n", "--weighted");
    assertThat(weights(object("twice").weighted(false).read(), "a", "c"))
        .containsExactly(1.0, 0.0, 1.0);
  }

  @Test
  void readsUndirectedGraphsOfSeveralSizes() {
    Dataset data = object("rings").read();
    assertThat(weights(data, "1", "4")).containsExactly(1.0, 0.0, 0.0);
    assertThat(weights(data, "4", "1")).containsExactly(1.0, 0.0, 0.0);
    assertThat(weights(data, "6", "5")).containsExactly(0.0, 0.0, 1.0);
  }

  @Test
  void oneGraphIsAnEdgeList() {
    Dataset data = object("timed").weighted(false).read();
    assertThat(names(data)).containsExactlyInAnyOrder("a", "(unnamed)", "c", "d");
    assertThat(weights(data, "(unnamed)", "c")).containsExactly(0.0, 1.0, 0.0);
    assertThat(weights(data, "c", "(unnamed)")).containsOnly(0.0);
  }

  @Test
  void weightsChangeWithinASpell() {
    Dataset data = object("changing").bin("1").read();
    assertThat(weights(data, "a", "b")).containsExactly(5.0, 7.0, 7.0);
    assertThat(weights(data, "b", "c")).containsExactly(2.0, 0.0, 2.0);
    assertThat(weights(data, "c", "a")).containsExactly(0.0, 9.0, 9.0);
    assertThat(weights(data, "a", "c")).containsOnly(0.0);
    assertThat(weights(data, "b", "a")).containsOnly(0.0);
  }

  @Test
  void anActiveEdgeNeedsItsWeight() {
    assertRefused(object("uncovered"), "active at 2", "--missing NA");
    assertThat(weights(object("uncovered").bin("1").missing(List.of("NA")).read(), "a", "b"))
        .containsExactly(5.0, 0.0, 6.0);
    assertThat(weights(object("uncovered").bin("1").weighted(false).read(), "a", "b"))
        .containsExactly(1.0, 1.0, 1.0);
  }

  @Test
  void anEdgeMarkedNaIsAMissingEntry() {
    assertRefused(object("unobserved"), "row 2, column 3", "--missing NA");
    Dataset data = object("unobserved").missing(List.of("NA")).read();
    assertThat(weights(data, "a", "b")).containsOnly(1.0);
    assertThat(weights(data, "b", "c")).containsOnly(0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "hyper,hypergraph",
    "stray,ends at no vertex",
    "short,unknown layout",
    "backwards,ends before it starts",
    "namesakes,same name"
  })
  void refusesWhatIsNoGraph(String name, String problem) {
    assertRefused(object(name), problem);
  }
}
