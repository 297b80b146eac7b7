package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.netmirror.study.StudyRun.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.NetworkSeries;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.wiring.SeriesLoader;

/** Holds studies/real.yaml to series that were reduced from the same files by other means. */
class RealStudyTest {
  private static final Path STUDY = StudyRun.ROOT.resolve("studies/real.yaml");

  /** The reduced song contest joins these spellings, which no flag can. */
  private static final Map<String, String> JOINED =
      Map.of("F.Y.R. Macedonia", "North Macedonia", "The Netherands", "The Netherlands");

  @TempDir Path folder;

  @Test
  void withoutItsFilesItListsTheirAddresses() {
    assertRefused(
        () -> Study.read(STUDY).cache(folder).run(folder),
        "21 files",
        "--allow-download",
        "/results.csv",
        "/phase11.csv");
  }

  @Test
  void readsTheReducedSeriesWithTheirLabels() throws IOException {
    Path shared = StudyRun.ROOT.resolveSibling("shared/data");
    assumeTrue(Files.isDirectory(shared), "the real series are not beside this checkout");
    Path labelled = shared.resolve("labelled");
    List<NetworkSeries> read = new ArrayList<>();
    SeriesLoader recording =
        request -> {
          Dataset data = request.read();
          read.add(data.series());
          return data;
        };
    Study.read(STUDY)
        .cache(folder.resolve("cache"))
        .dataPath(shared.resolve("sources"))
        .only(List.of("segments"))
        .modules(binder -> binder.bind(SeriesLoader.class).toInstance(recording))
        .run(folder);
    JsonNode cells =
        new ObjectMapper().readTree(folder.resolve("manifest.json").toFile()).at("/study/cells");
    JsonNode labels = new ObjectMapper().readTree(labelled.resolve("labels.json").toFile());
    assertThat(read).hasSize(7);
    for (int k = 0; k < read.size(); k++) {
      String name = cells.get(k).at("/data/name").asText();
      JsonNode entry = labels.get(name);
      List<String> flags = entry.get("flags").valueStream().map(JsonNode::asText).toList();
      NetworkSeries expected =
          SeriesReader.of(labelled.resolve(entry.get("file").asText()))
              .weighted(flags.contains("--weighted"))
              .directed(flags.contains("--directed"))
              .bin(flags.contains("--bin") ? flags.get(flags.indexOf("--bin") + 1) : "")
              .read()
              .series();
      NetworkSeries series = read.get(k);
      assertThat(
              List.of(
                  series.directed(), series.weighted(), names(series).size(), series.snapshots()))
          .as(name)
          .isEqualTo(
              List.of(
                  expected.directed(),
                  expected.weighted(),
                  expected.vertices(),
                  expected.snapshots()));
      for (int t = 0; t < expected.snapshots(); t++) {
        assertThat(edges(series, t)).as(name + " " + t).isEqualTo(edges(expected, t));
      }
      List<String> times =
          IntStream.range(0, expected.snapshots()).mapToObj(expected.timeline()::label).toList();
      assertThat(
              cells.get(k).get("changepoints").valueStream().map(index -> times.get(index.asInt())))
          .as(name)
          .containsExactlyElementsOf(
              entry.get("labels").valueStream().map(JsonNode::asText).toList());
      assertThat(cells.get(k).at("/data/margin")).as(name).isEqualTo(entry.get("margin"));
    }
  }

  private static String name(NetworkSeries series, int vertex) {
    return JOINED.getOrDefault(series.name(vertex), series.name(vertex));
  }

  private static List<String> names(NetworkSeries series) {
    return IntStream.range(0, series.vertices()).mapToObj(i -> name(series, i)).distinct().toList();
  }

  private static Set<String> edges(NetworkSeries series, int t) {
    Set<String> edges = new TreeSet<>();
    series
        .graph(t)
        .forEachEdge(
            (i, j, weight) -> edges.add(name(series, i) + ">" + name(series, j) + ":" + weight));
    return edges;
  }
}
