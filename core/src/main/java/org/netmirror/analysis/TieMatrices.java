package org.netmirror.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Comparison;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexGroups;
import org.netmirror.internal.text.Json;

/**
 * The ties among the busiest vertices on both sides of a jump, ordered by their groups: the user's,
 * or else ones that are found.
 */
record TieMatrices(NetworkSeries series) {
  /** Groups are found among this many of the busiest vertices, and fewer are drawn. */
  private static final int GROUPED = 2000;

  private static final int DRAWN = 100;
  private static final int MOST_GROUPS = 8;
  private static final int NAMES_A_GROUP = 4;

  Map<String, Object> tree(Comparison sides) {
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
    Optional<VertexGroups> given = series.groups();
    List<int[]> groups =
        graphs.stream()
            .map(
                graph ->
                    given
                        .map(own -> busiest.stream().mapToInt(own::of).toArray())
                        .orElseGet(() -> Grouping.of(graph)))
            .toList();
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
      List<Object> described =
          given.isPresent()
              ? null
              : described(groups.get(s), s == 0 ? null : groups.get(0), busiest);
      sidesDrawn.add(Json.object("groups", described, "ties", ties(graphs.get(s), drawn)));
    }
    return Json.object(
        "grouped",
        busiest.size(),
        "drawn",
        drawn.stream().map(k -> series.label(busiest.get(k))).toList(),
        "drawnGroups",
        given.map(own -> drawn.stream().map(k -> own.nameOf(busiest.get(k))).toList()),
        "before",
        sidesDrawn.get(0),
        "after",
        sidesDrawn.get(1));
  }

  /** Describes the largest groups, and what they are made of if there are earlier ones. */
  private List<Object> described(int[] groups, int @Nullable [] earlier, List<Integer> busiest) {
    Map<Integer, List<Integer>> byGroup =
        IntStream.range(0, groups.length).boxed().collect(Collectors.groupingBy(k -> groups[k]));
    List<Object> described = new ArrayList<>();
    for (List<Integer> members : new TreeMap<>(byGroup).subMap(0, MOST_GROUPS).values()) {
      List<String> names =
          members.stream().limit(NAMES_A_GROUP).map(k -> series.label(busiest.get(k))).toList();
      Map<Integer, Long> from = earlier == null ? null : origins(members, earlier);
      described.add(Json.object("size", members.size(), "busiest", names, "from", from));
    }
    return described;
  }

  private static List<double[]> ties(Graph graph, List<Integer> drawn) {
    return drawn.stream()
        .map(
            i ->
                Vectors.of(
                    drawn.size(), j -> DetectionDetails.rounded(graph.weight(i, drawn.get(j)), 2)))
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
