package org.netmirror.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.name.Names;
import com.google.inject.util.Providers;
import java.util.List;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.plugin.Plugin;

/**
 * Binds plugins under their names, without a jar. One with the name of a built-in plugin replaces
 * it.
 *
 * <pre>{@code
 * Study.read(file).modules(new PluginModule(new MyLocalizer())).run(folder);
 * }</pre>
 */
public final class PluginModule implements Module {
  private final List<Plugin> plugins;

  /** Takes plugins whose values serve wherever a study or spec gives none. */
  public PluginModule(Plugin... plugins) {
    this.plugins = List.of(plugins);
  }

  @Override
  public void configure(Binder binder) {
    plugins.forEach(plugin -> bind(binder, PluginType.of(plugin).kind().type(), plugin));
  }

  private static <P extends Plugin> void bind(Binder binder, Class<P> kind, Plugin plugin) {
    // Guice would search the class of an instance for members to inject, which slows the start.
    binder
        .bind(kind)
        .annotatedWith(Names.named(PluginType.of(plugin).name()))
        .toProvider(Providers.of(kind.cast(plugin)));
  }
}
