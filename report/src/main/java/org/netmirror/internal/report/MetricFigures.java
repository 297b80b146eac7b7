package org.netmirror.internal.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.study.StudyResult;

/**
 * Draws one metric of a study: against each numeric grid variable, or else by method for each cell.
 */
final class MetricFigures {
  static final int MOST_PANELS = 12;

  private static final int MOST_LINES = 7;

  private final SavedStudy study;
  private final String metric;
  private final List<StudyResult.Row> rows;
  private final Comparator<StudyResult.Row> order;

  MetricFigures(SavedStudy study, Ranking ranking, String metric) {
    this.study = study;
    this.metric = metric;
    this.order = Comparator.comparing(StudyResult.Row::method, ranking.order());
    this.rows =
        study.summary.stream()
            .filter(row -> row.metric().equals(metric) && !Double.isNaN(row.mean()))
            .filter(row -> ranking.headlines.telling(List.copyOf(row.cell().values()), metric))
            .toList();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  void addTo(Page page) {
    List<String> numeric = study.gridKeys.stream().filter(this::variesAsNumber).toList();
    numeric.forEach(key -> against(key, page));
    if (numeric.isEmpty()) {
      panels(
          page,
          group(rows, row -> study.describe(List.copyOf(row.cell().values()))).entrySet(),
          cell ->
              page.figure(
                  metric,
                  "",
                  () -> byMethod(cell.getKey(), cell.getValue().stream().sorted(order).toList())));
    }
  }

  private boolean variesAsNumber(String key) {
    List<String> levels = rows.stream().map(row -> level(row, key)).distinct().toList();
    return levels.size() > 1 && levels.stream().map(NumberColumn::plain).noneMatch(x -> x.isNaN());
  }

  /** Draws the first panels, and says so if there are more. */
  static <T> void panels(Page page, Collection<T> panels, Consumer<T> draw) {
    panels.stream().limit(MOST_PANELS).forEach(draw);
    if (panels.size() > MOST_PANELS) {
      page.paragraph(
          "The first "
              + MOST_PANELS
              + " of "
              + panels.size()
              + " panels are shown; the tables hold all.");
    }
  }

  /** Returns values with their intervals, a row for each name. */
  static Figure forest(String title, ValueAxis axis, List<String> names, List<Estimate> values) {
    double[] places = Vectors.of(names.size(), k -> k);
    return Figure.ofRows(title, axis, names)
        .intervals("", 0, visible(values, axis), new double[][] {places, places, places}, false);
  }

  static String titled(String title, String cell) {
    return cell.isEmpty() ? title : title + ": " + cell;
  }

  /** Few methods share a panel across the other variables; many are split over several. */
  private void against(String key, Page page) {
    List<List<StudyResult.Row>> lines =
        List.copyOf(group(rows, row -> List.of(others(row, key), row.method())).values());
    int methods = (int) rows.stream().map(StudyResult.Row::method).distinct().count();
    List<List<List<StudyResult.Row>>> panels = new ArrayList<>();
    for (List<List<StudyResult.Row>> same :
        group(lines, line -> methods == 1 ? "" : others(line.get(0), key)).values()) {
      boolean full = methods == 1 || same.size() <= MOST_LINES;
      panels.addAll(Lists.partition(same, full ? MOST_LINES : MOST_LINES - 1));
    }
    boolean namedByCell = methods == 1 && study.gridKeys.size() > 1;
    panels(
        page,
        panels,
        panel -> page.figure(metric + "-by-" + key, "", () -> lines(key, panel, namedByCell)));
  }

  private Figure lines(String key, List<List<StudyResult.Row>> panel, boolean namedByCell) {
    StudyResult.Row first = panel.get(0).get(0);
    List<String> otherKeys = study.gridKeys.stream().filter(other -> !other.equals(key)).toList();
    ValueAxis y = axis(rows);
    boolean whole = rows.stream().allMatch(row -> level(row, key).matches("\\d+"));
    Figure figure =
        new Figure(
            titled(
                (metric.equals("rejection") ? "Power" : metric) + " against " + key,
                namedByCell
                    ? first.method() + " by " + String.join(", ", otherKeys)
                    : others(first, key)),
            whole ? Axis.wholeNumbers(key) : Axis.numbers(key),
            y);
    for (int k = 0; k < panel.size(); k++) {
      List<StudyResult.Row> line = panel.get(k);
      double[] x = line.stream().mapToDouble(row -> Double.parseDouble(level(row, key))).toArray();
      String name =
          namedByCell
              ? otherKeys.stream()
                  .map(other -> level(line.get(0), other))
                  .collect(Collectors.joining(", "))
              : line.get(0).method();
      figure.intervals(name, k, new double[][] {x, x, x}, visible(intervals(line), y), true);
    }
    return metric.equals("rejection") ? figure.horizontal(0.05) : figure;
  }

  private Figure byMethod(String cell, List<StudyResult.Row> methods) {
    Figure figure =
        forest(
            titled(metric + " by method", cell),
            axis(methods),
            methods.stream().map(StudyResult.Row::method).toList(),
            intervals(methods));
    return metric.equals("rejection") ? figure.verticals(0.05) : figure;
  }

  private ValueAxis axis(List<StudyResult.Row> shown) {
    return metric.equals("mse") || metric.equals("mae")
        ? Axis.fitting(
            metric, shown.stream().mapToDouble(StudyResult.Row::mean).summaryStatistics())
        : Axis.fromZero(metric);
  }

  private List<Estimate> intervals(List<StudyResult.Row> rows) {
    boolean score = study.goal(metric).matches("lower|higher");
    return rows.stream().map(row -> Estimate.of(row, score)).toList();
  }

  /** Ends a missing interval at its mean, and one that leaves a fixed axis at its edge. */
  private static double[][] visible(List<Estimate> estimates, ValueAxis axis) {
    double floor = axis.isAutoRange() ? Double.NEGATIVE_INFINITY : axis.getLowerBound();
    double[][] parts = new double[3][estimates.size()];
    for (int k = 0; k < estimates.size(); k++) {
      for (int part = 0; part < parts.length; part++) {
        double value = estimates.get(k).values().get(part);
        parts[part][k] = Math.max(floor, Double.isNaN(value) ? estimates.get(k).mean() : value);
      }
    }
    return parts;
  }

  static String level(StudyResult.Row row, String key) {
    return row.cell().getOrDefault(key, "");
  }

  static String others(StudyResult.Row row, String key) {
    return row.cell().entrySet().stream()
        .filter(entry -> !entry.getKey().equals(key))
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Groups items in the order in which their keys appear. */
  static <T, K> Map<K, List<T>> group(Iterable<T> items, Function<T, K> key) {
    return Multimaps.asMap(Multimaps.index(items, key::apply));
  }
}
