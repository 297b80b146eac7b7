package org.netmirror.benchmarks;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Plugin;

/** Runs any one plugin by itself. */
final class Workbench {
  private Workbench() {}

  static Plugin plugin(String name) {
    Catalog catalog = new CompositionRoot().get(Catalog.class);
    Plugin plugin =
        catalog.all().stream()
            .filter(type -> type.name().equals(name))
            .findFirst()
            .orElseThrow()
            .defaults();
    // A chosen dimension would change with the size.
    return catalog.withParameter(plugin, "dimension", plugin instanceof Embedding ? 1 : 2);
  }

  /** Computes the stages before a plugin, and returns the call of the plugin alone. */
  static Supplier<Object> stage(Plugin plugin, NetworkSeries series) {
    Kind kind = Kind.of(plugin);
    Map<Kind, Plugin> written = new EnumMap<>(Map.of(Kind.EMBEDDING, plugin("ase")));
    written.put(kind, plugin);
    Stage input =
        new Pipeline(series, new Seed(1), Workers.SERIAL)
            .input(Method.resolve(written, new CompositionRoot().get(Catalog.class)), kind);
    return () -> Pipeline.call(plugin, input, Settings.context());
  }
}
