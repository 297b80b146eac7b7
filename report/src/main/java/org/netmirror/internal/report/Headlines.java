package org.netmirror.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netmirror.internal.text.Json;
import org.netmirror.study.StudyResult;

/** Which metric speaks for each cell of a study, and which for the whole. */
final class Headlines {
  static final String FALSE_ALARMS = "false alarms";

  /** These compare estimates with the true changes, and so say nothing where there are none. */
  private static final Set<String> NEED_A_CHANGE =
      Set.of("covering", "f1", "hausdorff", "recall", "recovered");

  /**
   * The first metric that the study names, or else the one that speaks for most cells. A study in
   * which nothing changes has false alarms instead.
   */
  final String main;

  private final SavedStudy study;

  Headlines(SavedStudy study) {
    this.study = study;
    Map<String, List<List<String>>> cells = MetricFigures.group(study.cells(), this::of);
    List<String> named = Json.texts(study.manifest.at("/study/metrics"));
    List<String> used = study.compared.stream().filter(cells::containsKey).toList();
    Comparator<String> byCells =
        Comparator.comparingInt(metric -> cells.getOrDefault(metric, List.of()).size());
    main =
        used.stream()
            .filter(named::contains)
            .findFirst()
            .or(() -> used.stream().max(byCells))
            .orElse(FALSE_ALARMS);
  }

  /** Returns the first metric that the cell has, of those that methods are compared on. */
  String of(List<String> cell) {
    return study.unchanged(cell)
        ? FALSE_ALARMS
        : scored(cell).orElse(study.compared.stream().findFirst().orElse("mse"));
  }

  /** Returns the cells that the methods are ranked in. */
  List<List<String>> ranked() {
    return study.cells().stream()
        .filter(cell -> !study.unchanged(cell) && scored(cell).equals(Optional.of(main)))
        .toList();
  }

  /** Returns the metrics of the study, the main one first and then those that are compared. */
  List<String> metrics() {
    List<String> given = study.summary.stream().map(StudyResult.Row::metric).distinct().toList();
    return Stream.of(main.equals(FALSE_ALARMS) ? alarms() : List.of(main), study.compared, given)
        .flatMap(List::stream)
        .filter(given::contains)
        .distinct()
        .toList();
  }

  /** Returns the rows of a cell that have a mean; for false alarms, one for each method. */
  List<StudyResult.Row> rows(List<String> cell, String metric) {
    if (!metric.equals(FALSE_ALARMS)) {
      return study.ranking(cell, metric);
    }
    Map<String, StudyResult.Row> byMethod = new LinkedHashMap<>();
    for (String each : alarms()) {
      study.ranking(cell, each).forEach(row -> byMethod.putIfAbsent(row.method(), row));
    }
    return List.copyOf(byMethod.values());
  }

  Optional<StudyResult.Row> row(List<String> cell, String metric, String method) {
    return rows(cell, metric).stream().filter(row -> row.method().equals(method)).findFirst();
  }

  /** Tells whether a metric is worth drawing in a cell. */
  boolean telling(List<String> cell, String metric) {
    return !(study.unchanged(cell) && NEED_A_CHANGE.contains(metric.replaceFirst(":.*", "")));
  }

  private Optional<String> scored(List<String> cell) {
    return study.compared.stream()
        .filter(metric -> !study.ranking(cell, metric).isEmpty())
        .findFirst();
  }

  /** The false alarms must be those of what the main metric scores: the test, or the localizer. */
  private List<String> alarms() {
    if (main.startsWith("rejection:")) {
      return List.of(main, "detected");
    }
    return main.equals("rejection") || main.equals(FALSE_ALARMS)
        ? List.of("rejection", "detected")
        : List.of("detected", "rejection");
  }
}
