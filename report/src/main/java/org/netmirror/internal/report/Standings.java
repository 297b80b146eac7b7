package org.netmirror.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netmirror.study.StudyResult;

/** Which method of a study wins where, in words and in the table that a paper would print. */
final class Standings {
  private static final String FALSE_ALARMS = "false alarms";
  private static final int MOST_NAMED = 6;

  private final SavedStudy study;

  Standings(SavedStudy study) {
    this.study = study;
  }

  /** Returns a sentence for each leader, with the cells that it leads in. */
  List<String> findings() {
    Map<String, List<String>> cellsByVerdict = new LinkedHashMap<>();
    study
        .cells()
        .forEach(
            cell ->
                verdict(cell)
                    .ifPresent(
                        verdict ->
                            cellsByVerdict
                                .computeIfAbsent(verdict, unused -> new ArrayList<>())
                                .add(String.join(", ", cell))));
    return cellsByVerdict.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .map(entry -> entry.getKey() + where(entry.getValue()) + ".")
        .toList();
  }

  /**
   * Returns the methods in rows, and in columns the cells or, if there is one cell, its metrics.
   */
  Table table() {
    List<List<String>> cells = study.cells();
    List<String> methods = study.summary.stream().map(StudyResult.Row::method).distinct().toList();
    List<String> metrics = study.summary.stream().map(StudyResult.Row::metric).distinct().toList();
    List<String> header = new ArrayList<>(List.of("method"));
    List<List<String>> rows =
        methods.stream().<List<String>>map(method -> new ArrayList<>(List.of(method))).toList();
    Set<List<Integer>> bold = new HashSet<>();
    for (int k = 0; k < (cells.size() == 1 ? metrics.size() : cells.size()); k++) {
      List<String> cell = cells.get(cells.size() == 1 ? 0 : k);
      String metric = cells.size() == 1 ? metrics.get(k) : headline(cell);
      header.add(cells.size() == 1 ? metric : String.join(", ", cell) + " (" + metric + ")");
      List<StudyResult.Row> ranking = ranking(cell, metric);
      boolean ranked = !study.goal(metric).equals("none") && !unchanged(cell) && ranking.size() > 1;
      for (int i = 0; i < methods.size(); i++) {
        String method = methods.get(i);
        double mean =
            ranking.stream()
                .filter(row -> row.method().equals(method))
                .mapToDouble(StudyResult.Row::mean)
                .findFirst()
                .orElse(Double.NaN);
        rows.get(i).add(Table.number(mean));
        if (ranked && mean == ranking.get(0).mean()) {
          bold.add(List.of(i, k + 1));
        }
      }
    }
    return new Table(header, rows, bold);
  }

  private Optional<String> verdict(List<String> cell) {
    String metric = headline(cell);
    List<StudyResult.Row> ranking = ranking(cell, metric);
    if (ranking.isEmpty()) {
      return Optional.empty();
    }
    if (unchanged(cell)) {
      DoubleSummaryStatistics rates =
          ranking.stream().mapToDouble(StudyResult.Row::mean).summaryStatistics();
      return Optional.of(
          "Without a change, the share of false alarms is "
              + (rates.getMin() == rates.getMax()
                  ? Table.number(rates.getMin())
                  : Table.interval(rates.getMin(), rates.getMax())));
    }
    StudyResult.Row leader = ranking.get(0);
    if (ranking.size() == 1) {
      return Optional.of("Only " + leader.method() + " is scored on " + metric);
    }
    List<String> level =
        ranking.stream()
            .filter(
                row -> {
                  double[] gap = study.gap(cell, metric, row.method(), leader.method());
                  return row.mean() == leader.mean()
                      || (leader.replicates() > 1 && !(gap[1] * gap[2] > 0));
                })
            .map(StudyResult.Row::method)
            .toList();
    return Optional.of(
        level.size() > 1
            ? named(level, ", ") + " lead on " + metric + " with no clear difference"
            : leader.method()
                + (leader.replicates() > 1 ? " beats all others on " : " has the best ")
                + metric);
  }

  private String where(List<String> cells) {
    if (study.gridKeys.isEmpty()) {
      return "";
    }
    return cells.size() == study.cells().size() && cells.size() > 1
        ? " in every cell"
        : " at " + String.join(", ", study.gridKeys) + " = " + named(cells, "; ");
  }

  private static String named(List<String> names, String separator) {
    return String.join(separator, names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  /** Returns the first metric that the cell has, of those that methods are compared on. */
  private String headline(List<String> cell) {
    return unchanged(cell)
        ? FALSE_ALARMS
        : study.compared.stream()
            .filter(metric -> !study.ranking(cell, metric).isEmpty())
            .findFirst()
            .orElse("mse");
  }

  /** A method's false alarms are its test's rejections, or else the changes that it reports. */
  private List<StudyResult.Row> ranking(List<String> cell, String metric) {
    return metric.equals(FALSE_ALARMS)
        ? MetricFigures.group(
                Stream.of("rejection", "detected")
                    .flatMap(each -> study.ranking(cell, each).stream())
                    .toList(),
                StudyResult.Row::method)
            .values()
            .stream()
            .map(rows -> rows.get(0))
            .toList()
        : study.ranking(cell, metric);
  }

  private boolean unchanged(List<String> cell) {
    return study.design(cell).path("changepoints").isEmpty()
        && study.design(cell).path("events").isEmpty();
  }
}
