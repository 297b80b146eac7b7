package org.netmirror.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Trial;

/**
 * A metric as a column of the tables.
 *
 * @param label its name, with the parameters that differ from their defaults
 * @param asked whether the study names it, so that it is given wherever it can be computed
 */
record Column(String label, Metric metric, boolean asked) {
  private static final List<String> STANDARD =
      List.of(
          "mse",
          "mae",
          "exact",
          "rejection",
          "coverage",
          "set-size",
          "f1",
          "hausdorff",
          "recovered",
          "detected");

  /** Returns the columns that every study has, and after them any others that it names. */
  static List<Column> of(List<Metric> asked, Catalog catalog) {
    Map<String, Column> columns = new LinkedHashMap<>();
    STANDARD.forEach(
        name ->
            columns.put(name, new Column(name, (Metric) catalog.named(Kind.METRIC, name), false)));
    asked.forEach(
        metric -> columns.put(Specs.text(metric), new Column(Specs.text(metric), metric, true)));
    return List.copyOf(columns.values());
  }

  /**
   * Tells whether the column is given. Unless asked for, some are left out where they say little.
   */
  boolean shown(Trial trial, boolean choosesCount, boolean monitors) {
    int changes = trial.truth().changes().size();
    if (monitors) {
      // An alarm is no estimate of the time of a change.
      return asked || (label.equals("detected") && changes == 0);
    }
    return asked
        || switch (label) {
          case "f1", "hausdorff", "recovered" -> choosesCount || changes > 1;
          case "detected" -> choosesCount || (changes == 0 && trial.pValue().isEmpty());
          default -> true;
        };
  }
}
