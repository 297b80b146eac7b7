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
import org.netmirror.study.StudyResult;

/** Which method of a study wins where, in words and in the table that a paper would print. */
final class Standings {
  private static final int MOST_NAMED = 6;

  private final SavedStudy study;
  private final Headlines headlines;
  private final List<String> methods;

  Standings(SavedStudy study, Ranking ranking) {
    this.study = study;
    this.headlines = ranking.headlines;
    this.methods = ranking.methods();
  }

  /** Returns a sentence for each leader, with the cells that it leads in. */
  List<String> findings() {
    Map<String, List<String>> cellsByVerdict = new LinkedHashMap<>();
    for (List<String> cell : study.cells()) {
      verdict(cell)
          .map(verdict -> cellsByVerdict.computeIfAbsent(verdict, unused -> new ArrayList<>()))
          .ifPresent(cells -> cells.add(String.join(", ", cell)));
    }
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
    List<String> metrics = headlines.metrics();
    List<String> header = new ArrayList<>(List.of("method"));
    List<List<String>> rows =
        methods.stream().<List<String>>map(method -> new ArrayList<>(List.of(method))).toList();
    Set<List<Integer>> bold = new HashSet<>();
    for (int k = 0; k < (cells.size() == 1 ? metrics.size() : cells.size()); k++) {
      List<String> cell = cells.get(cells.size() == 1 ? 0 : k);
      String metric = cells.size() == 1 ? metrics.get(k) : headlines.of(cell);
      header.add(cells.size() == 1 ? metric : String.join(", ", cell) + " (" + metric + ")");
      List<StudyResult.Row> ranking = headlines.rows(cell, metric);
      boolean ranked =
          !study.goal(metric).equals("none") && !study.unchanged(cell) && ranking.size() > 1;
      for (int i = 0; i < methods.size(); i++) {
        String method = methods.get(i);
        double mean =
            headlines.row(cell, metric, method).map(StudyResult.Row::mean).orElse(Double.NaN);
        rows.get(i).add(Table.number(mean) + (study.failed(cell, method) ? "*" : ""));
        if (ranked && mean == ranking.get(0).mean()) {
          bold.add(List.of(i, k + 1));
        }
      }
    }
    return new Table(header, rows, bold);
  }

  private Optional<String> verdict(List<String> cell) {
    String metric = headlines.of(cell);
    List<StudyResult.Row> ranking = headlines.rows(cell, metric);
    if (ranking.isEmpty()) {
      return Optional.empty();
    }
    if (study.unchanged(cell)) {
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
    List<String> level = new ArrayList<>();
    for (StudyResult.Row row : ranking) {
      Estimate gap = study.gap(cell, metric, row.method(), leader.method());
      if (row.mean() == leader.mean() || (leader.replicates() > 1 && !gap.excludesZero())) {
        level.add(row.method());
      }
    }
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

  static String named(List<String> names, String separator) {
    return String.join(separator, names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
