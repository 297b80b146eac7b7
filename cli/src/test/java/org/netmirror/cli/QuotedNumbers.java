package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Sets;
import com.google.common.math.PairedStatsAccumulator;
import com.google.common.math.Quantiles;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.VertexGroups;

/**
 * Recomputes all that a saved result quotes, by brute force from the edges and the manual's
 * definitions. A subject that it does not know, or a number in a sentence that it cannot account
 * for, fails.
 */
final class QuotedNumbers {
  /** The subjects and forms that were met, so that a test can tell what it has tried. */
  final Set<String> met = new TreeSet<>();

  private final NetworkSeries series;
  private final Path folder;
  private final JsonNode result;
  private final List<Map<Ends, Double>> edges = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  private record Ends(int i, int j) {
    boolean touch(Collection<Integer> vertices) {
      return vertices.isEmpty() || vertices.contains(i) || vertices.contains(j);
    }
  }

  QuotedNumbers(NetworkSeries series, Path folder) throws IOException {
    this.series = series;
    this.folder = folder;
    result = new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    IntStream.range(0, series.vertices()).forEach(i -> numbers.put(series.name(i), i));
    for (Graph graph : series.graphs()) {
      Map<Ends, Double> own = new HashMap<>();
      graph.forEachEdge((i, j, weight) -> own.put(new Ends(i, j), weight));
      edges.add(own);
    }
  }

  QuotedNumbers check() throws IOException {
    for (String key : List.of("changepoints", "events", "alarms")) {
      for (JsonNode found : result.path(key)) {
        check(found);
      }
    }
    result
        .path("episodes")
        .valueStream()
        .filter(each -> each.has("compared"))
        .forEach(this::checkEpisode);
    result.path("regimes").forEach(this::checkRegime);
    result
        .path("changepoints")
        .valueStream()
        .filter(found -> found.at("/size/excess").asDouble() > 0)
        .max(Comparator.comparingDouble(found -> found.at("/size/excess").asDouble()))
        .ifPresent(
            largest ->
                assertThat(result.get("finding").asText().split(" After ", 3)[1])
                    .contains(largest.get("time").asText() + ","));
    return this;
  }

  private void check(JsonNode found) throws IOException {
    List<Integer> before = ints(found.at("/compared/before"));
    List<Integer> after = ints(found.at("/compared/after"));
    assertThat(before).isNotEmpty().isSorted().doesNotContainAnyElementsOf(after);
    same(found.get("volumeBefore"), mean(before, this::volume));
    same(found.get("volumeAfter"), mean(after, this::volume));
    List<Integer> few =
        found.path("scope").asText().equals("vertices") ? vertices(found) : List.of();
    double moved = orZero(moved(before, after, List.of()));
    List<Integer> near = List.of(before.get(before.size() - 1), after.get(0));
    double usual = usual(found, before, after, near, List.of());
    same(found.at("/size/moved"), moved);
    same(found.at("/size/usual"), usual);
    same(
        found.at("/size/excess"),
        (moved - usual) * (mean(before, this::volume) + mean(after, this::volume)) / 2);
    List<Double> sizes = new ArrayList<>(List.of(100 * moved, 100 * usual));
    if (!few.isEmpty()) {
      met.add("own size");
      sizes.addAll(
          0,
          List.of(100 * moved(before, after, few), 100 * usual(found, before, after, near, few)));
    }
    List<JsonNode> said = found.get("observations").valueStream().toList();

    said.subList(0, said.size() - 1).forEach(seen -> check(seen, found, before, after));
    quotes(said.get(said.size() - 1).get("text").asText(), sizes);
    assertThat(found.get("description").asText())
        .isEqualTo(String.join("; ", found.get("observations").findValuesAsText("text")));
    checkTables(found, before, after);
  }

  private void check(JsonNode seen, JsonNode found, List<Integer> before, List<Integer> after) {
    String form = seen.get("form").asText();
    String subject = seen.get("subject").asText();
    String text = seen.get("text").asText();
    List<Integer> who = vertices(seen);
    met.add(
        form + " " + subject.replaceAll("\\d+", "N") + (seen.has("groups") ? " of groups" : ""));
    if (form.equals("remark") || form.equals("vertices")) {
      quotes(text, who.size() > 3 ? List.of((double) who.size()) : List.of());
      List<Integer> silent =
          switch (subject) {
            case "fell silent", "had no edge" -> after;
            case "became active" -> before;
            case "appeared" -> IntStream.range(0, after.get(0)).boxed().toList();
            default -> List.of();
          };
      assertThat(silent).as(text).allMatch(t -> sum(t, ends -> ends.touch(who)) == 0);
      return;
    }
    IntToDoubleFunction first = measure(seen, vertices(found), before);
    IntToDoubleFunction second = measure(seen, vertices(found), after);
    boolean pace = form.equals("pace");
    double a = pace ? line(before, first).leastSquaresFit().slope() : mean(before, first);
    double b = pace ? line(after, second).leastSquaresFit().slope() : mean(after, second);
    same(seen.get("before"), a);
    same(seen.get("after"), b);
    List<Double> quoted = new ArrayList<>();
    if (subject.contains("among these")) {
      quoted.add((double) found.get("vertices").size());
    }
    if (pace) {
      DoubleStream.of(a, b)
          .filter(slope -> Math.abs(slope) > 1e-9)
          .forEach(slope -> quoted.add(Math.abs(slope)));
      assertThat(text).matches(".* was " + way(a) + ".* then " + way(b) + ".*");
    } else if (form.equals("share")) {
      quoted.addAll(List.of(100 * a, 100 * b));
      assertThat(Math.abs(b - a)).as(text).isGreaterThanOrEqualTo(0.01);
    } else {
      if (text.contains("-fold") || text.contains(" by ")) {
        quoted.add(text.contains("-fold") ? b / a : 100 * Math.abs(b / a - 1));
      }
      quoted.addAll(List.of(a, b));
      if (seen.has("trend")) {
        met.add("trend");
        quoted.add(line(before, first).leastSquaresFit().transform(mean(after, t -> t)));
        same(seen.get("trend"), quoted.get(quoted.size() - 1));
      } else {
        assertThat(Math.abs(b - a)).as(text).isGreaterThan(0.02 * Math.abs(a));
      }
    }
    assertThat(text).doesNotContain(pace ? " rose " : b > a ? " fell " : " rose ");
    quotes(text, quoted);
  }

  private static String way(double slope) {
    return Math.abs(slope) <= 1e-9 ? "steady" : slope > 0 ? "growing" : "falling";
  }

  /** Returns what an observation is the mean or slope of, in the snapshots of one side. */
  private IntToDoubleFunction measure(JsonNode seen, List<Integer> singledOut, List<Integer> side) {
    List<Integer> who = vertices(seen);
    List<String> groups = seen.path("groups").valueStream().map(JsonNode::asText).toList();
    return switch (seen.get("subject").asText().replaceAll("\\d+", "N")) {
      case "the volume" ->
          who.isEmpty() ? this::volume : t -> sum(t, ends -> ends.touch(who)) / volume(t);
      case "the traffic" ->
          groups.isEmpty()
              ? t -> sum(t, ends -> ends.touch(who))
              : t -> between(t, groups.get(0), groups.get(groups.size() - 1));
      case "the tie" -> t -> edges.get(t).getOrDefault(new Ends(who.get(0), who.get(1)), 0.0);
      case "the number of edges" -> t -> edges.get(t).size();
      case "the number of active vertices" -> t -> partners(t).size();
      case "the number of edges among these N vertices" ->
          t -> count(t, ends -> singledOut.contains(ends.i) && singledOut.contains(ends.j));
      case "the share of the traffic between teams", "the share of the traffic between classes" ->
          t -> mixed(t) / volume(t);
      case "the share of edges that are returned" ->
          t ->
              count(t, ends -> edges.get(t).containsKey(new Ends(ends.j, ends.i)))
                  / edges.get(t).size();
      case "the share of negative edges" ->
          t -> count(t, ends -> edges.get(t).get(ends) < 0) / edges.get(t).size();
      case "the share of edges that last a step" ->
          t ->
              side.contains(t + 1)
                  ? count(t, edges.get(t + 1)::containsKey) / edges.get(t).size()
                  : Double.NaN;
      case "the share of edge ends at the busiest tenth of the active vertices" -> this::hubs;
      case "the chance that two partners of a vertex are joined" -> this::clustering;
      default -> throw new AssertionError("no way to recompute " + seen);
    };
  }

  private void checkTables(JsonNode found, List<Integer> before, List<Integer> after)
      throws IOException {
    Map<Ends, Double> a = meanGraph(before);
    Map<Ends, Double> b = meanGraph(after);
    double largest = 0;
    for (NamedCsvRecord row : rows("edges.csv", found)) {
      Ends ends =
          new Ends(numbers.get(row.getField("source")), numbers.get(row.getField("target")));
      close(Double.parseDouble(row.getField("before")), a.getOrDefault(ends, 0.0));
      close(Double.parseDouble(row.getField("after")), b.getOrDefault(ends, 0.0));
      largest = Math.max(largest, Math.abs(a.getOrDefault(ends, 0.0) - b.getOrDefault(ends, 0.0)));
    }
    close(
        largest,
        Sets.union(a.keySet(), b.keySet()).stream()
            .mapToDouble(ends -> Math.abs(a.getOrDefault(ends, 0.0) - b.getOrDefault(ends, 0.0)))
            .max()
            .orElse(0));
    if (series.groups().isPresent()) {
      int k = series.groups().get().names().size();
      List<NamedCsvRecord> rows = rows("groups.csv", found);
      assertThat(rows).hasSize(series.directed() ? k * k : k * (k + 1) / 2);
      for (NamedCsvRecord row : rows) {
        IntToDoubleFunction volume =
            t -> between(t, row.getField("source"), row.getField("target"));
        close(Double.parseDouble(row.getField("before")), mean(before, volume));
        close(Double.parseDouble(row.getField("after")), mean(after, volume));
      }
    }
  }

  private List<NamedCsvRecord> rows(String table, JsonNode found) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(table))) {
      return csv.stream()
          .filter(
              row ->
                  row.getField("time").equals(series.timeline().label(found.get("index").asInt())))
          .filter(row -> row.getField("kind").equals(found.path("kind").asText("alarm")))
          .toList();
    }
  }

  private void checkEpisode(JsonNode episode) {
    met.add("episode");
    List<Integer> before = ints(episode.at("/compared/before"));
    List<Integer> during = ints(episode.at("/compared/during"));
    List<Integer> after = ints(episode.at("/compared/after"));
    List<Integer> few = vertices(episode);
    double away = orZero(moved(before, during, few));
    double left = orZero(moved(before, after, few));
    int last = before.get(before.size() - 1);
    int between =
        result.get("events").findValues("index").contains(episode.get("fromIndex"))
                && episode.get("fromIndex").equals(episode.get("toIndex"))
            ? 0
            : after.get(0) - last - 1;
    double usual =
        usual(
            episode,
            before,
            after.stream().map(t -> t - between).toList(),
            List.of(last, after.get(0)),
            few);
    String text = episode.get("description").asText();
    List<Double> quoted = new ArrayList<>();
    if (text.contains("the volume")) {
      Stream.of(before, during, after).forEach(side -> quoted.add(mean(side, this::volume)));
    }
    if (text.contains("which is")) {
      quoted.add(100 * (quoted.get(2) - quoted.get(1)) / (quoted.get(0) - quoted.get(1)));
    }
    if (text.contains("the ties came")) {
      quoted.add(100 * (away - left) / (away - usual));
    }
    quoted.addAll(List.of(100 * away, 100 * left, 100 * usual));
    if (few.size() > 3) {
      quoted.add(quoted.size() - 2, (double) few.size());
    }
    quotes(text, quoted);
  }

  private void checkRegime(JsonNode regime) {
    List<Integer> all =
        IntStream.rangeClosed(regime.get("fromIndex").asInt(), regime.get("toIndex").asInt())
            .boxed()
            .toList();
    same(regime.get("volume"), mean(all, this::volume));
    if (regime.has("description")) {
      quotes(
          regime.get("description").asText(),
          List.of(100 * mean(all, this::mixed) / mean(all, this::volume)));
    }
  }

  /** Follows the manual's section on sizes. */
  private double usual(
      JsonNode found,
      List<Integer> before,
      List<Integer> after,
      List<Integer> near,
      List<Integer> few) {
    Set<Integer> odd = new HashSet<>(series.partial());
    result.path("events").forEach(event -> odd.add(event.get("index").asInt()));
    // The steps, each named by the snapshot before it, that belong to a change.
    Set<Integer> steps = new HashSet<>();
    for (JsonNode change : result.path("changepoints")) {
      int at = change.get("index").asInt();
      IntStream.range(
              change.at("/transition/fromIndex").asInt(at),
              change.at("/transition/toIndex").asInt(at + 1))
          .forEach(steps::add);
    }
    for (JsonNode alarm : result.path("alarms")) {
      IntStream.rangeClosed(alarm.get("changedAfterIndex").asInt(), alarm.get("index").asInt())
          .forEach(steps::add);
    }
    int last = found.path("changedAfterIndex").asInt(series.snapshots() - 1);
    int gap =
        Math.max(
            0,
            found.at("/transition/toIndex").asInt()
                - found.at("/transition/fromIndex").asInt()
                - 1);
    for (int k = 1; k < 4 * series.snapshots(); k *= 2) {
      int closer = gap - gap / k;
      List<Integer> a =
          before.stream()
              .sorted(Comparator.comparingInt(t -> Math.abs(t - after.get(0))))
              .limit((int) Math.ceil(before.size() / (double) k))
              .toList();
      List<Integer> b =
          after.stream()
              .limit((int) Math.ceil(after.size() / (double) k))
              .map(t -> t - closer)
              .toList();
      TreeSet<Integer> both = new TreeSet<>(a);
      both.addAll(b);
      int[] shifts =
          IntStream.rangeClosed(-both.first(), last - both.last())
              .filter(
                  shift ->
                      IntStream.range(both.first(), both.last())
                          .noneMatch(t -> steps.contains(t + shift)))
              .toArray();
      // A snapshot's regime is known by the number of such steps before it.
      IntFunction<Long> regime = t -> steps.stream().filter(step -> step < t).count();
      List<int[]> lists =
          near.stream()
              .filter(t -> t <= last)
              .map(regime::apply)
              .distinct()
              .map(
                  own ->
                      IntStream.of(shifts)
                          .filter(shift -> regime.apply(both.first() + shift).equals(own))
                          .toArray())
              .filter(list -> list.length > 0)
              .toList();
      for (List<int[]> tried :
          List.of(lists, shifts.length == 0 ? List.<int[]>of() : List.of(shifts))) {
        List<Double> moves =
            tried.stream()
                .flatMap(
                    list ->
                        IntStream.range(0, 8)
                            .mapToObj(place -> list[(int) ((place + 0.5) * list.length / 8)]))
                .map(
                    shift ->
                        Stream.of(a, b)
                            .map(
                                side ->
                                    side.stream()
                                        .map(t -> t + shift)
                                        .filter(t -> !odd.contains(t))
                                        .toList())
                            .toList())
                .filter(sides -> !sides.contains(List.of()))
                .map(sides -> moved(sides.get(0), sides.get(1), few))
                .filter(move -> !move.isNaN())
                .toList();
        if (!moves.isEmpty()) {
          return Quantiles.median().compute(moves);
        }
      }
    }
    throw new AssertionError("nothing is usual for " + found);
  }

  private double moved(List<Integer> before, List<Integer> after, List<Integer> few) {
    Map<Ends, Double> a = meanGraph(before);
    Map<Ends, Double> b = meanGraph(after);
    double differences = 0;
    double all = 0;
    for (Ends ends : Sets.filter(Sets.union(a.keySet(), b.keySet()), each -> each.touch(few))) {
      differences += Math.abs(a.getOrDefault(ends, 0.0) - b.getOrDefault(ends, 0.0));
      all += Math.abs(a.getOrDefault(ends, 0.0)) + Math.abs(b.getOrDefault(ends, 0.0));
    }
    return differences / all;
  }

  private Map<Ends, Double> meanGraph(List<Integer> side) {
    Map<Ends, Double> mean = new HashMap<>();
    side.forEach(
        t ->
            edges
                .get(t)
                .forEach((ends, weight) -> mean.merge(ends, weight / side.size(), Double::sum)));
    return mean;
  }

  private double volume(int t) {
    return sum(t, ends -> true);
  }

  private double mixed(int t) {
    return sum(t, ends -> !group(ends.i).equals(group(ends.j)));
  }

  private double between(int t, String one, String other) {
    return sum(
        t,
        ends ->
            (group(ends.i).equals(one) && group(ends.j).equals(other))
                || (!series.directed()
                    && group(ends.j).equals(one)
                    && group(ends.i).equals(other)));
  }

  private String group(int vertex) {
    VertexGroups groups = series.groups().orElseThrow();
    return groups.names().get(groups.of(vertex));
  }

  private double sum(int t, Predicate<Ends> test) {
    return edges.get(t).entrySet().stream()
        .filter(edge -> test.test(edge.getKey()))
        .mapToDouble(edge -> Math.abs(edge.getValue()))
        .sum();
  }

  private double count(int t, Predicate<Ends> test) {
    return (double) edges.get(t).keySet().stream().filter(test).count();
  }

  private Map<Integer, Set<Integer>> partners(int t) {
    Map<Integer, Set<Integer>> partners = new HashMap<>();
    for (Ends ends : edges.get(t).keySet()) {
      partners.computeIfAbsent(ends.i, unused -> new HashSet<>()).add(ends.j);
      partners.computeIfAbsent(ends.j, unused -> new HashSet<>()).add(ends.i);
    }
    return partners;
  }

  private double hubs(int t) {
    Map<Integer, Integer> degrees = new HashMap<>();
    edges
        .get(t)
        .keySet()
        .forEach(ends -> Stream.of(ends.i, ends.j).forEach(i -> degrees.merge(i, 1, Integer::sum)));
    return degrees.values().stream()
            .sorted(Comparator.reverseOrder())
            .limit((degrees.size() + 9) / 10)
            .mapToInt(Integer::intValue)
            .sum()
        / (2.0 * edges.get(t).size());
  }

  private double clustering(int t) {
    Map<Integer, Set<Integer>> partners = partners(t);
    double joined = 0;
    double pairs = 0;
    for (Set<Integer> own : partners.values()) {
      pairs += own.size() * (own.size() - 1.0);
      joined += own.stream().mapToInt(j -> Sets.intersection(own, partners.get(j)).size()).sum();
    }
    return joined / Math.max(1, pairs);
  }

  /**
   * The numbers of a sentence, without those in names, must be these, each to the digits that it
   * shows.
   */
  private void quotes(String text, List<Double> expected) {
    String bare = text;
    Stream<String> names =
        Stream.concat(
            IntStream.range(0, series.vertices()).mapToObj(series::label),
            series.groups().stream().flatMap(groups -> groups.names().stream()));
    for (String name :
        names
            .filter(each -> text.contains(each) && !each.matches("\\d+"))
            .sorted(Comparator.comparingInt(each -> -each.length()))
            .toList()) {
      bare = bare.replaceAll("(?<![\\w.])" + Pattern.quote(name) + "(?!\\w)", "@");
    }
    bare = bare.replaceAll("(vertex|vertices) \\d+( \\(@\\))?((, | and )\\d+( \\(@\\))?)*", "@");
    List<String> shown =
        Pattern.compile("-?\\d(,?\\d)*(\\.\\d+)?(E-?\\d+)?")
            .matcher(bare)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(shown).as(text).hasSameSizeAs(expected);
    for (int k = 0; k < shown.size(); k++) {
      BigDecimal number = new BigDecimal(shown.get(k).replace(",", ""));
      double value = expected.get(k);
      // Just below 100% it is rounded down.
      double slack = (value > 99.5 && value < 100 ? 1 : 0.5) * number.ulp().doubleValue();
      assertThat(number.doubleValue())
          .as(text)
          .isCloseTo(value, within(Math.min(slack, 0.05 * Math.abs(value)) + 1e-9));
    }
  }

  private List<Integer> vertices(JsonNode node) {
    return node.get("vertices").valueStream().map(name -> numbers.get(name.asText())).toList();
  }

  private static List<Integer> ints(JsonNode array) {
    return array.valueStream().map(JsonNode::asInt).toList();
  }

  private static double mean(List<Integer> side, IntToDoubleFunction value) {
    return side.stream()
        .mapToDouble(value::applyAsDouble)
        .filter(x -> !Double.isNaN(x))
        .average()
        .orElseThrow();
  }

  private static PairedStatsAccumulator line(List<Integer> side, IntToDoubleFunction value) {
    PairedStatsAccumulator points = new PairedStatsAccumulator();
    side.forEach(t -> points.add(t, value.applyAsDouble(t)));
    return points;
  }

  private static double orZero(double share) {
    return Double.isNaN(share) ? 0 : share;
  }

  private static void same(JsonNode quoted, double expected) {
    assertThat(quoted.isNumber()).isTrue();
    close(quoted.asDouble(), expected);
  }

  private static void close(double quoted, double expected) {
    assertThat(quoted).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
  }
}
