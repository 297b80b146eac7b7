package org.netmirror.internal.study;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netmirror.internal.metrics.Delay;
import org.netmirror.internal.metrics.RunLength;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Sampler;

/** Pairs each monitor in a cell with a change with the same monitor on that model without it. */
final class MonitorPairs {
  /** The metrics that a study of monitors always has. */
  static final List<Metric> METRICS = List.of(new Delay(), new RunLength());

  /** A null may be longer than the series with the change. */
  private static final Set<String> IGNORED = Set.of("snapshots", "changeAt");

  private MonitorPairs() {}

  /**
   * Returns the pairs as a JSON tree; none unless the delay and the run length are the built-in
   * ones.
   */
  static List<Map<String, Object>> tree(Plan plan) {
    if (!plan.design().metrics().containsAll(METRICS)) {
      return List.of();
    }
    List<Plan.Entry> entries =
        plan.allEntries().stream()
            .filter(entry -> entry.method().has(Kind.MONITOR) && entry.origin().model().isPresent())
            .toList();
    Map<List<Object>, Plan.Entry> nulls = new HashMap<>();
    for (Plan.Entry entry : entries) {
      if (entry.origin().unchanged()) {
        nulls.merge(key(entry), entry, (a, b) -> snapshots(b) > snapshots(a) ? b : a);
      }
    }
    List<Map<String, Object>> pairs = new ArrayList<>();
    for (Plan.Entry entry : entries) {
      Plan.Entry paired = entry.origin().truth().changes().isEmpty() ? null : nulls.get(key(entry));
      if (paired != null) {
        List<String> unchanged = paired.cell().labels();
        pairs.add(
            Json.object(
                "grid", entry.cell().labels(), "method", entry.name(), "unchanged", unchanged));
      }
    }
    return pairs;
  }

  private static List<Object> key(Plan.Entry entry) {
    Origin origin = entry.origin();
    Model model = origin.model().orElseThrow();
    return List.of(
        Maps.filterKeys(
            Specs.tree(model.withoutChange().orElse(model)), key -> !IGNORED.contains(key)),
        origin.plugins().stream().filter(Sampler.class::isInstance).toList(),
        entry.name(),
        entry.method().get(Kind.MONITOR));
  }

  private static int snapshots(Plan.Entry entry) {
    return Specs.tree(entry.origin().model().orElseThrow()).get("snapshots")
            instanceof Integer count
        ? count
        : 0;
  }
}
