package org.netmirror.analysis;

import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.TestResult;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.catalog.Kind;
import org.netmirror.internal.catalog.PluginType;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.pipeline.Seed;
import org.netmirror.internal.pipeline.Workers;
import org.netmirror.plugin.Plugin;

/** Runs one method on one series. */
final class Analyzer {
  private final Catalog catalog;

  @Inject
  Analyzer(Catalog catalog) {
    this.catalog = catalog;
  }

  Method resolve(Map<Kind, Object> plugins) {
    Map<Kind, Object> written = new EnumMap<>(plugins);
    written.computeIfAbsent(Kind.LOCALIZER, catalog::defaultOf);
    return Method.resolve(written, catalog);
  }

  Findings analyze(NetworkSeries series, Map<Kind, Object> plugins, Seed seed, Workers workers) {
    Method method = resolve(plugins);
    Pipeline pipeline = new Pipeline(series, seed, workers);
    Set<String> warnings = new LinkedHashSet<>();
    for (Plugin plugin : method.unused()) {
      warnings.add(
          "the "
              + Kind.of(plugin).key()
              + " "
              + PluginType.of(plugin).name()
              + " did not run: no later stage takes its result");
    }
    for (Kind kind : method.steps().keySet()) {
      warnings.addAll(pipeline.step(method, kind).context().warnings());
    }
    Localization localization =
        pipeline.result(method, Kind.LOCALIZER, Localization.class).orElseThrow();
    Optional<TestResult> test = pipeline.result(method, Kind.TEST, TestResult.class);
    return new Findings(series, method, pipeline, localization, test, List.copyOf(warnings));
  }
}
