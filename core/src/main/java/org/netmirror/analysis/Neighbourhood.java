package org.netmirror.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.text.Json;

/**
 * The vertices of a change in a few of them: their activity over time, and their ties across it.
 */
final class Neighbourhood {
  /** More vertices than these cannot be told apart in a drawing; the report says what it omits. */
  private static final int MOST_NAMED = 30;

  /** Or two for each named vertex, so that each has its main one on either side. */
  private static final int MOST_PARTNERS = 30;

  private static final int MOST_TIMES = 400;

  private final NetworkSeries series;
  private final Finding finding;
  private final Comparison sides;
  private final List<Integer> named;

  /** Each vertex's place among the named ones, or -1. */
  private final int[] place;

  Neighbourhood(NetworkSeries series, Finding finding) {
    this.series = series;
    this.finding = finding;
    this.sides = finding.comparison().orElseThrow();
    this.named = finding.vertices().stream().distinct().limit(MOST_NAMED).toList();
    this.place = new int[series.vertices()];
    Arrays.fill(place, -1);
    IntStream.range(0, named.size()).forEach(k -> place[named.get(k)] = k);
  }

  /** Returns it as a JSON tree, whose vertices are the named ones and then their partners. */
  Map<String, Object> tree() {
    List<Map<Integer, Double>> before = ties(sides.before());
    List<Map<Integer, Double>> after = ties(sides.after());
    List<List<Integer>> rankings =
        IntStream.range(0, named.size())
            .boxed()
            .flatMap(k -> Stream.of(before.get(k), after.get(k)))
            .map(this::strongestFirst)
            .toList();
    List<Integer> drawn = Stream.concat(named.stream(), inTurn(rankings).stream()).toList();
    Map<String, Object> tree =
        Json.object(
            "vertices", drawn.stream().map(series::label).toList(),
            "named", named.size(),
            "allPartners", rankings.stream().flatMap(List::stream).distinct().count(),
            "snapshotsBefore", sides.before().size(),
            "snapshotsAfter", sides.after().size(),
            "before", rows(before, drawn),
            "after", rows(after, drawn));
    tree.putAll(activity());
    return tree;
  }

  /** Returns for each named vertex its mean weight with each partner, without direction or sign. */
  private List<Map<Integer, Double>> ties(List<Integer> snapshots) {
    List<Map<Integer, Double>> ties =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(named.size()).toList();
    sides
        .mean(snapshots)
        .forEachEdge(
            (i, j, weight) -> {
              if (place[i] >= 0) {
                ties.get(place[i]).put(j, weight);
              }
              if (place[j] >= 0) {
                ties.get(place[j]).put(i, weight);
              }
            });
    return ties;
  }

  private List<Integer> strongestFirst(Map<Integer, Double> ties) {
    return ties.entrySet().stream()
        .filter(tie -> place[tie.getKey()] < 0)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Lets each vertex and side pick in turn, so that a hub's partners do not crowd out the rest. */
  private static Set<Integer> inTurn(List<List<Integer>> rankings) {
    Set<Integer> picked = new LinkedHashSet<>();
    int most = Math.max(MOST_PARTNERS, rankings.size());
    for (int rank = 0; rank < MOST_PARTNERS; rank++) {
      for (List<Integer> ranking : rankings) {
        if (rank < ranking.size() && picked.size() < most) {
          picked.add(ranking.get(rank));
        }
      }
    }
    return picked;
  }

  private static List<double[]> rows(List<Map<Integer, Double>> ties, List<Integer> drawn) {
    return ties.stream()
        .map(own -> brief(drawn.stream().mapToDouble(j -> own.getOrDefault(j, 0.0)).toArray()))
        .toList();
  }

  /** A long series is averaged in blocks, one of which ends at the finding. */
  private Map<String, Object> activity() {
    int m = series.snapshots();
    int length = (m + MOST_TIMES - 1) / MOST_TIMES;
    int[] ends =
        IntStream.range(0, m)
            .filter(t -> (t - finding.index()) % length == 0 || t == m - 1)
            .toArray();
    double[][] degrees = new double[named.size()][ends.length];
    double[] among = new double[ends.length];
    for (int b = 0; b < ends.length; b++) {
      int block = b;
      int first = b == 0 ? 0 : ends[b - 1] + 1;
      for (int t = first; t <= ends[b]; t++) {
        series
            .graph(t)
            .forEachEdge(
                (i, j, weight) -> {
                  double share = Math.abs(weight) / (ends[block] - first + 1);
                  if (place[i] >= 0) {
                    degrees[place[i]][block] += share;
                  }
                  if (place[j] >= 0) {
                    degrees[place[j]][block] += share;
                    among[block] += place[i] >= 0 ? share : 0;
                  }
                });
      }
    }
    return Json.object(
        "lastIndices", Arrays.stream(ends).boxed().toList(),
        "degrees", Arrays.stream(degrees).map(Neighbourhood::brief).toList(),
        "among", brief(among));
  }

  private static double[] brief(double[] values) {
    return Arrays.stream(values).map(DetectionDetails::brief).toArray();
  }
}
