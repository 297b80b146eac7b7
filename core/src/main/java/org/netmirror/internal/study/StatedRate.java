package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Checks;

/**
 * A claim that a metric's mean goes as a power of a grid variable, which the report puts to the
 * test.
 */
record StatedRate(String metric, String key, double exponent) {
  /** Reads one entry of {@code rates}, such as {metric: mae, against: vertices, stated: -0.5}. */
  static StatedRate of(Object written, List<Column> columns, List<String> keys, Catalog catalog) {
    if (!(written instanceof Map<?, ?> entry)
        || !entry.keySet().equals(Set.of("metric", "against", "stated"))) {
      throw new BadInputException(
          "expected entries such as {metric: mae, against: vertices, stated: -0.5}");
    }
    String metric = Specs.text(catalog.create(Kind.METRIC, requireNonNull(entry.get("metric"))));
    String key = String.valueOf(entry.get("against"));
    double exponent = NumberColumn.plain(String.valueOf(entry.get("stated")));
    new Checks()
        .that(
            columns.stream().anyMatch(column -> column.label().equals(metric)),
            metric + " must be listed in 'metrics' too")
        .that(keys.contains(key), Spelling.unknown("key of the grid", key, keys))
        .that(!Double.isNaN(exponent), "stated must be a number")
        .verify();
    return new StatedRate(metric, key, exponent);
  }

  Map<String, Object> tree() {
    return Json.object("metric", metric, "against", key, "stated", exponent);
  }
}
