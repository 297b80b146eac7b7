package org.netmirror.analysis;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Survey;
import org.netmirror.data.Vectors;
import org.netmirror.internal.explaining.GroupChanges;
import org.netmirror.internal.explaining.GroupVolumes;
import org.netmirror.internal.explaining.SurveyExplanation;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;
import org.netmirror.numerics.ClassicalScaling;

/**
 * Saves what the report of a detection shows beyond its result: distances, mirrors, groups and who
 * changed.
 */
record DetectionDetails(NetworkSeries series, SurveyExplanation explained) {
  /** The largest findings of each sort get figures, so that a report stays readable; it says so. */
  private static final int MOST_CHANGES = 12;

  private static final int MOST_EVENTS = 3;
  private static final int LEADERS = 10;

  /** The table of volumes between groups is drawn for so many of the busiest. */
  private static final int MOST_GROUPS = 20;

  /** The heat map has no more pixels a side than this. */
  private static final int MOST_TIMES = 400;

  /** With the mean graphs of the regimes, it also lists the vertices that they are on. */
  void save(Path folder, boolean withVertices, Workers workers) {
    Survey survey = explained.survey;
    List<Finding> shown =
        Stream.concat(
                largest(survey.changes(), MOST_CHANGES), largest(survey.events(), MOST_EVENTS))
            .toList();

    AtomicFile.write(
        folder.resolve(SavedJson.DETAILS),
        Json.compact(
                Json.object(
                    "formatVersion",
                    Provenance.FORMAT_VERSION,
                    "distances",
                    survey.distances().map(this::tree),
                    "findings",
                    workers.map("finding the groups", shown.size(), k -> tree(shown.get(k))),
                    "vertices",
                    withVertices ? vertices() : null))
            + "\n");
  }

  /** Keeps the digits that a figure can show. */
  static double brief(double value) {
    return rounded(value, 3);
  }

  static double rounded(double value, int digits) {
    return Double.parseDouble(Numbers.rounded(value, digits));
  }

  /**
   * Gives the last snapshot that each row stands for, its distances to the rows before, and its
   * place in their mirror. One less a kernel is a squared distance, so the mirror scales its root.
   */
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
            .toList(),
        "mirror",
        Arrays.stream(
                new ClassicalScaling(
                        rows.length, (s, t) -> Math.sqrt(distances.get(rows[s], rows[t])), 1)
                    .coordinates(1)
                    .column(0))
            .map(DetectionDetails::brief)
            .toArray());
  }

  private Map<String, Object> vertices() {
    List<Integer> all = IntStream.range(0, series.vertices()).boxed().toList();
    return Json.object(
        "ids", Lists.transform(all, series::name),
        "labels", series.labelled() ? Lists.transform(all, series::label) : null,
        "groups", series.groups().map(groups -> Lists.transform(all, groups::nameOf)));
  }

  private Stream<Finding> largest(List<Finding> findings, int most) {
    return explained.largestFirst(findings).stream()
        .filter(found -> found.comparison().isPresent())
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
            "position",
            explained.findings().indexOf(found),
            "groupVolumes",
            explained.of(found).groupChanges.map(this::tree),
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
      tree.putAll(new TieMatrices(series).tree(sides));
    }
    return tree;
  }

  private Map<String, Object> tree(GroupChanges changes) {
    List<String> names = series.groups().orElseThrow().names();
    double[] totals =
        Vectors.of(
            names.size(),
            a ->
                Vectors.sum(
                    Vectors.of(
                        names.size(),
                        b ->
                            changes.before.mean(a, b)
                                + changes.after.mean(a, b)
                                + changes.before.mean(b, a)
                                + changes.after.mean(b, a))));
    List<Integer> drawn =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(a -> -totals[a]))
            .limit(MOST_GROUPS)
            .sorted()
            .toList();
    Function<GroupVolumes, List<double[]>> rows =
        side ->
            drawn.stream()
                .map(a -> Vectors.of(drawn.size(), b -> brief(side.mean(a, drawn.get(b)))))
                .toList();
    return Json.object(
        "names",
        Lists.transform(drawn, names::get),
        "all",
        names.size(),
        "before",
        rows.apply(changes.before),
        "after",
        rows.apply(changes.after));
  }

  private List<Map<String, Object>> leaders(List<Comparison.VertexChange> ranked) {
    return ranked.stream()
        .limit(LEADERS)
        .map(
            mover ->
                Json.object(
                    "vertex",
                    series.label(mover.vertex()),
                    "group",
                    series.groups().map(groups -> groups.nameOf(mover.vertex())),
                    "before",
                    mover.before(),
                    "after",
                    mover.after(),
                    "partners",
                    mover.partners()))
        .toList();
  }
}
