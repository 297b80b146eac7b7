package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.study.StudyResult;

/** Sets the slopes that a study measures on log axes beside those that its file states. */
final class RateFigures {
  private RateFigures() {}

  /** One method's means along one grid variable. */
  private record Line(String metric, String key, double stated, List<StudyResult.Row> rows) {
    double[] x() {
      return rows.stream().mapToDouble(row -> place(row, key)).toArray();
    }

    double[] y() {
      return rows.stream().mapToDouble(StudyResult.Row::mean).toArray();
    }

    String name() {
      return MetricFigures.titled(rows.get(0).method(), MetricFigures.others(rows.get(0), key));
    }

    /** Fits a line through the logs by least squares. */
    double slope() {
      double[] across = Arrays.stream(x()).map(Math::log).toArray();
      double middle = Vectors.mean(across);
      Arrays.setAll(across, k -> across[k] - middle);
      return Vectors.dot(across, Arrays.stream(y()).map(Math::log).toArray())
          / Vectors.dot(across, across);
    }

    Figure figure() {
      double[] x = x();
      double[] y = y();
      double[] claimed = Vectors.of(x.length, k -> y[0] * Math.pow(x[k] / x[0], stated));
      return new Figure(
              metric + " against " + key,
              Axis.doubling(key, x),
              Axis.doubling("mean", Doubles.concat(y, claimed)))
          .path("measured: " + Numbers.rounded(slope(), 2), 0, x, y)
          .line("stated: " + Numbers.exact(stated), 6, x, claimed);
    }
  }

  static void addTo(Page page, SavedStudy study, JsonNode rates) {
    if (rates.isEmpty()) {
      return;
    }
    List<Line> lines = rates.valueStream().flatMap(rate -> lines(study, rate)).toList();
    page.heading("Rates");
    page.paragraph(
        "Each slope is that of a line through the means on log axes. Means and grid values that are"
            + " not positive have no log and are left out, as are lines with fewer than two"
            + " points.");
    Table table =
        Table.headed("metric", "against", "method", "points", "measured slope", "stated slope");
    for (Line line : lines) {
      String slope = Numbers.rounded(line.slope(), 2);
      table.add(
          line.metric, line.key, line.name(), line.rows.size(), slope, Numbers.exact(line.stated));
    }
    page.records(table);
    page.attachText("rates.md", table.markdown());
    MetricFigures.panels(page, lines, line -> page.figure("rate", line.name(), line::figure));
  }

  private static Stream<Line> lines(SavedStudy study, JsonNode rate) {
    String metric = rate.path("metric").asText();
    String key = rate.path("against").asText();
    List<StudyResult.Row> rows =
        study.summary.stream()
            .filter(row -> row.metric().equals(metric) && row.mean() > 0 && place(row, key) > 0)
            .toList();
    return MetricFigures.group(rows, row -> List.of(row.method(), MetricFigures.others(row, key)))
        .values()
        .stream()
        .filter(line -> line.size() > 1)
        .map(line -> new Line(metric, key, rate.path("stated").asDouble(), line));
  }

  private static double place(StudyResult.Row row, String key) {
    return NumberColumn.plain(MetricFigures.level(row, key));
  }
}
