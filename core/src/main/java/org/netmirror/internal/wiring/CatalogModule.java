package org.netmirror.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.plugin.Plugin;
import org.netmirror.wiring.PluginModule;

/** Binds the plugins of the class path by name, and gathers all plugins so bound in the catalog. */
final class CatalogModule extends AbstractModule {
  /** Found before Guice runs, which would log the stack trace of a broken plugin. */
  private final Plugin[] found =
      Discovery.find(Discovery.loader()).stream().map(PluginType::defaults).toArray(Plugin[]::new);

  @Override
  protected void configure() {
    install(new PluginModule(found));
  }

  @Provides
  @Singleton
  static Catalog catalog(Injector injector) {
    Map<Kind, Map<String, Plugin>> plugins = new EnumMap<>(Kind.class);
    for (Key<?> key : injector.getBindings().keySet()) {
      if (key.getAnnotation() instanceof com.google.inject.name.Named name
          && Plugin.class.isAssignableFrom(key.getTypeLiteral().getRawType())) {
        Plugin plugin = (Plugin) injector.getInstance(key);
        plugins
            .computeIfAbsent(PluginType.of(plugin).kind(), unused -> new HashMap<>())
            .put(name.value(), plugin);
      }
    }
    return new Catalog(plugins);
  }
}
