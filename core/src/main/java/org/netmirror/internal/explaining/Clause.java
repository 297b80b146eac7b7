package org.netmirror.internal.explaining;

import java.util.List;
import java.util.Map;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Spelling;

/**
 * One thing that is said of a finding.
 *
 * @param groups the names of the one or two groups whose traffic it is about, if any
 */
record Clause(Observation seen, List<String> groups) {
  Clause(Observation seen) {
    this(seen, List.of());
  }

  Map<String, Object> tree(NetworkSeries series) {
    boolean numbers =
        seen.form() != Observation.Form.VERTICES && seen.form() != Observation.Form.REMARK;
    return Json.object(
        "form",
        Spelling.of(seen.form()),
        "subject",
        seen.subject(),
        "before",
        numbers ? seen.before() : null,
        "after",
        numbers ? seen.after() : null,
        "trend",
        seen.trend().isPresent() ? seen.trend().getAsDouble() : null,
        "vertices",
        seen.vertices().stream().map(series::name).toList(),
        "groups",
        groups.isEmpty() ? null : groups,
        "text",
        Sentences.of(this, series));
  }
}
