package org.netmirror.analysis;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Survey;
import org.netmirror.data.Vectors;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.Csv;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;

/**
 * Saves what the report of a detection shows beyond its result: distances, mirrors, groups and who
 * changed.
 */
record DetectionDetails(NetworkSeries series, Survey survey) {
  /**
   * The clearest findings of each sort get figures, so that a report stays readable; it says so.
   */
  private static final int MOST_CHANGES = 12;

  private static final int MOST_EVENTS = 3;
  private static final int LEADERS = 10;

  /** Groups are found among this many of the busiest vertices, and fewer are drawn. */
  private static final int GROUPED = 2000;

  private static final int DRAWN = 100;
  private static final int MOST_GROUPS = 8;
  private static final int NAMES_A_GROUP = 4;

  /** The heat map has no more pixels a side than this. */
  private static final int MOST_TIMES = 400;

  void save(Path folder, Workers workers) {
    List<Finding> shown =
        Stream.concat(
                clearest(survey.changes(), MOST_CHANGES), clearest(survey.events(), MOST_EVENTS))
            .toList();
    Csv.write(folder.resolve(ResultFolder.VERTICES), this::vertices);
    AtomicFile.write(
        folder.resolve(SavedJson.DETAILS),
        Json.compact(
                Json.object(
                    "formatVersion",
                    Provenance.FORMAT_VERSION,
                    "distances",
                    survey.distances().map(this::tree),
                    "findings",
                    workers.map("finding the groups", shown.size(), k -> tree(shown.get(k)))))
            + "\n");
  }

  /** Keeps the digits that a figure can show. */
  static double brief(double value) {
    return rounded(value, 3);
  }

  private static double rounded(double value, int digits) {
    return Double.parseDouble(Numbers.rounded(value, digits));
  }

  /** Gives the last snapshot that each row stands for, and its distances to the rows before. */
  private Map<String, Object> tree(DissimilarityMatrix distances) {
    int size = distances.size();
    int stride = (size + MOST_TIMES - 1) / MOST_TIMES;
    int[] rows = IntStream.range(0, size).filter(t -> (size - 1 - t) % stride == 0).toArray();
    double[] times = series.timeline().values();
    return Json.object(
        "lastIndices",
        Arrays.stream(rows)
            .map(t -> Arrays.binarySearch(times, distances.timeline().value(t)))
            .mapToObj(found -> found >= 0 ? found : Math.max(0, -found - 2))
            .toList(),
        "lower",
        IntStream.range(0, rows.length)
            .mapToObj(t -> Vectors.of(t, s -> brief(distances.get(rows[s], rows[t]))))
            .toList());
  }

  private void vertices(Csv.Rows rows) {
    rows.add(
        "vertex",
        "time",
        "kind",
        "degreeBefore",
        "degreeAfter",
        "activityChange",
        "partnerChange",
        "changedPartners");
    for (Finding found : Iterables.concat(survey.changes(), survey.events())) {
      for (Comparison.VertexChange change :
          found.comparison().map(Comparison::vertices).orElse(List.of())) {
        rows.add(
            series.name(change.vertex()),
            series.timeline().label(found.index()),
            Spelling.of(found.kind()),
            change.before(),
            change.after(),
            change.activity(),
            change.partners(),
            change.ties() == Comparison.Ties.NEW_PARTNERS);
      }
    }
  }

  private static Stream<Finding> clearest(List<Finding> findings, int most) {
    return findings.stream()
        .filter(found -> found.comparison().isPresent())
        .sorted(Comparator.comparingDouble(Finding::pValue))
        .limit(most);
  }

  private Map<String, Object> tree(Finding found) {
    Comparison sides = found.comparison().orElseThrow();
    Mirror mirror = found.mirror();
    Map<String, Object> tree =
        Json.object(
            "index",
            found.index(),
            "kind",
            Spelling.of(found.kind()),
            "times",
            IntStream.range(0, mirror.timeline().size())
                .mapToObj(t -> ResultTree.time(mirror.timeline(), t))
                .toList(),
            "curve",
            mirror.curve().values(),
            "activity",
            leaders(sides.vertices()),
            "partners",
            leaders(sides.rewired(Comparison.Ties.NEW_PARTNERS)));
    if (found.scope() == Finding.Scope.VERTICES && !found.vertices().isEmpty()) {
      tree.put("neighbourhood", new Neighbourhood(series, found).tree());
    } else if (found.kind() == Finding.Kind.JUMP) {
      tree.putAll(groups(sides));
    }
    return tree;
  }

  private List<Map<String, Object>> leaders(List<Comparison.VertexChange> ranked) {
    return ranked.stream()
        .limit(LEADERS)
        .map(
            mover ->
                Json.object(
                    "vertex",
                    series.name(mover.vertex()),
                    "before",
                    mover.before(),
                    "after",
                    mover.after(),
                    "partners",
                    mover.partners()))
        .toList();
  }

  private Map<String, Object> groups(Comparison sides) {
    List<Integer> busiest =
        sides.vertices().stream()
            .sorted(Comparator.comparingDouble(mover -> -mover.before() - mover.after()))
            .limit(GROUPED)
            .map(Comparison.VertexChange::vertex)
            .toList();
    List<Graph> graphs =
        Stream.of(sides.before(), sides.after())
            .map(side -> among(sides.mean(side), busiest))
            .toList();
    List<int[]> groups = graphs.stream().map(Grouping::of).toList();
    // One order for both pictures: by the group before, and within it by the group after.
    List<Integer> drawn =
        IntStream.range(0, Math.min(DRAWN, busiest.size()))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(k -> Integer.toUnsignedLong(groups.get(0)[k]))
                    .thenComparingLong(k -> Integer.toUnsignedLong(groups.get(1)[k])))
            .toList();
    List<Object> sidesDrawn = new ArrayList<>();
    for (int s = 0; s < graphs.size(); s++) {
      List<Object> described = described(groups.get(s), s == 0 ? null : groups.get(0), busiest);
      sidesDrawn.add(Json.object("groups", described, "ties", ties(graphs.get(s), drawn)));
    }
    return Json.object(
        "grouped", busiest.size(), "before", sidesDrawn.get(0), "after", sidesDrawn.get(1));
  }

  /** Describes the largest groups, and what they are made of if there are earlier ones. */
  private List<Object> described(int[] groups, int @Nullable [] earlier, List<Integer> busiest) {
    Map<Integer, List<Integer>> byGroup =
        IntStream.range(0, groups.length).boxed().collect(Collectors.groupingBy(k -> groups[k]));
    List<Object> described = new ArrayList<>();
    for (List<Integer> members : new TreeMap<>(byGroup).subMap(0, MOST_GROUPS).values()) {
      List<String> names =
          members.stream().limit(NAMES_A_GROUP).map(k -> series.name(busiest.get(k))).toList();
      Map<Integer, Long> from = earlier == null ? null : origins(members, earlier);
      described.add(Json.object("size", members.size(), "busiest", names, "from", from));
    }
    return described;
  }

  private static List<double[]> ties(Graph graph, List<Integer> drawn) {
    return drawn.stream()
        .map(i -> Vectors.of(drawn.size(), j -> rounded(graph.weight(i, drawn.get(j)), 2)))
        .toList();
  }

  /** Counts the members by their earlier group, from 1; 0 stands for those who were silent. */
  private static Map<Integer, Long> origins(List<Integer> members, int[] before) {
    return members.stream()
        .collect(Collectors.groupingBy(k -> before[k] + 1, TreeMap::new, Collectors.counting()));
  }

  /** Takes the roots of the weights, so that a few heavy ties do not make the groups. */
  private static Graph among(Graph graph, List<Integer> vertices) {
    int[] place = new int[graph.vertices()];
    Arrays.fill(place, -1);
    IntStream.range(0, vertices.size()).forEach(k -> place[vertices.get(k)] = k);
    GraphBuilder among = new GraphBuilder(vertices.size(), false, true);
    graph.forEachEdge(
        (i, j, weight) -> {
          if (place[i] >= 0 && place[j] >= 0) {
            among.add(place[i], place[j], Math.sqrt(weight));
          }
        });
    return among.build();
  }
}
