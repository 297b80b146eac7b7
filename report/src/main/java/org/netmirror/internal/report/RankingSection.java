package org.netmirror.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netmirror.data.Numbers;
import org.netmirror.internal.files.Csv;

/** The ranking as it leads the report, and as ranking.csv. */
final class RankingSection {

  private final SavedStudy study;
  private final Ranking ranking;
  private final List<Ranking.Entry> ranked;

  RankingSection(SavedStudy study, Ranking ranking) {
    this.study = study;
    this.ranking = ranking;
    this.ranked = ranking.ranked();
  }

  /** A study of one cell gets only the file: the table of its metrics says it all. */
  void addTo(Page page) {
    page.attach("ranking.csv", file -> Csv.write(file, this::csv));
    if (study.cells().size() == 1) {
      return;
    }
    boolean contest = ranked.size() > 1 && ranking.cells.size() > 1;
    if (!ranked.isEmpty()) {
      page.finding(leaders());
    }
    page.blocks(table());
    page.paragraph(explanation());
    if (contest) {
      page.figure(
          "ranking-score",
          "",
          () ->
              MetricFigures.forest(
                  "Mean " + ranking.metric + " over " + cells(),
                  Axis.fromZero(ranking.metric),
                  ranked.stream().map(Ranking.Entry::method).toList(),
                  ranked.stream().map(Ranking.Entry::score).toList()));
      CriticalDifferenceDiagram diagram = new CriticalDifferenceDiagram(ranking);
      page.figure("critical-difference", diagram.caption(), diagram::figure);
    }
  }

  /** Returns a row for each method, without the columns that would say nothing. */
  Table table() {
    Map<String, Function<Ranking.Entry, String>> columns = new LinkedHashMap<>();
    columns.put("method", Ranking.Entry::method);
    if (!ranked.isEmpty()) {
      columns.put("mean " + ranking.metric, entry -> entry.score().text());
    }
    if (!ranking.nulls.isEmpty()) {
      columns.put(Headlines.FALSE_ALARMS, RankingSection::falseAlarms);
    }
    if (ranked.size() > 1) {
      columns.put("mean rank", entry -> entry.rank().text());
    }
    if (ranked.stream().anyMatch(entry -> entry.incomplete() > 0)) {
      columns.put("cells with gaps", entry -> Long.toString(entry.incomplete()));
    }
    return new Table(
        List.copyOf(columns.keySet()),
        ranking.entries.stream()
            .map(entry -> columns.values().stream().map(column -> column.apply(entry)).toList())
            .toList());
  }

  private String leaders() {
    Ranking.Entry best = ranked.get(0);
    List<String> level =
        ranked.stream()
            .filter(entry -> entry.rank().mean() == best.rank().mean())
            .map(Ranking.Entry::method)
            .toList();
    String over = ranking.metric + " over " + cells();
    if (level.size() > 1) {
      return Standings.named(level, ", ") + " share the best mean rank on " + over + ".";
    }
    return best.method()
        + (ranked.size() == 1
            ? " has a mean " + over + " of "
            : " has the best mean rank on " + over + ", with a mean score of ")
        + Table.number(best.score().mean())
        + (Double.isNaN(best.falseAlarms())
            ? "."
            : ". Without a change, its share of false alarms is " + falseAlarms(best) + ".");
  }

  private String explanation() {
    List<String> sentences = new ArrayList<>();
    if (!ranked.isEmpty()) {
      sentences.add(
          (study.goal(ranking.metric).equals("higher") ? "Higher " : "Lower ")
              + ranking.metric
              + " is better"
              + (ranked.size() > 1
                  ? "; rank 1 is the best in a cell, and ties share ranks."
                  : "."));
      if (!Double.isNaN(ranked.get(0).score().lower())) {
        sentences.add(
            "In brackets are 95% intervals"
                + (ranking.cells.size() > 1
                    ? " that resample the cells."
                    : " over the replicates."));
      }
    }
    sentences.add(
        ranking.nulls.isEmpty()
            ? "Every cell has a change, so this study does not measure false alarms."
            : "False alarms are the share of series with a finding in the "
                + Numbers.count(ranking.nulls.size(), "cell")
                + " without a change; such cells are not ranked.");
    if (ranked.stream().anyMatch(entry -> entry.incomplete() > 0)) {
      sentences.add(
          "A gap is a series that a method failed on, refused or has no score for. It counts as "
              + Table.number(ranking.worst)
              + ", and a method with only gaps in a cell ranks last there.");
    }
    if (!ranking.judgedByTest().isEmpty()) {
      sentences.add(
          "For "
              + Standings.named(ranking.judgedByTest(), ", ")
              + ", false alarms are a test's rejections, but every estimate is scored, also where"
              + " the test does not reject.");
    }
    if (ranking.entries.stream().anyMatch(RankingSection::skippedNulls)) {
      sentences.add(
          "\"Up to\" counts each series without a change that a method did not answer as an"
              + " alarm.");
    }
    if (!ranked.isEmpty() && ranked.size() < ranking.entries.size()) {
      sentences.add("A method that has no " + ranking.metric + " in any cell is not ranked.");
    }
    List<String> leftOut =
        study.cells().stream()
            .filter(cell -> !ranking.cells.contains(cell) && !ranking.nulls.contains(cell))
            .map(cell -> String.join(", ", cell))
            .toList();
    if (!leftOut.isEmpty()) {
      sentences.add(
          "These cells are left out, being scored on another metric or on none: "
              + Standings.named(leftOut, "; ")
              + ".");
    }
    return String.join(" ", sentences);
  }

  private String cells() {
    return Numbers.count(ranking.cells.size(), "cell");
  }

  private static String falseAlarms(Ranking.Entry entry) {
    return Table.number(entry.falseAlarms())
        + (skippedNulls(entry) ? " (up to " + Table.number(entry.falseAlarmsAtMost()) + ")" : "");
  }

  private static boolean skippedNulls(Ranking.Entry entry) {
    return entry.falseAlarmsAtMost() > entry.falseAlarms() + 1e-12;
  }

  private void csv(Csv.Rows rows) {
    rows.add(
        "method",
        "metric",
        "mean",
        "lower",
        "upper",
        "rank",
        "rankLower",
        "rankUpper",
        "falseAlarms",
        "falseAlarmsAtMost",
        "cells",
        "incompleteCells",
        "nullCells");
    for (Ranking.Entry entry : ranking.entries) {
      rows.add(
          entry.method(),
          ranked.isEmpty() ? "" : ranking.metric,
          entry.score().values(),
          entry.rank().values(),
          entry.falseAlarms(),
          entry.falseAlarmsAtMost(),
          ranking.cells.size(),
          entry.incomplete(),
          ranking.nulls.size());
    }
  }
}
