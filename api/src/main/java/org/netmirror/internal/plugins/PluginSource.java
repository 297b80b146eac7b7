package org.netmirror.internal.plugins;

import java.util.Map;
import org.netmirror.plugin.Plugin;

/** Makes plugins from what users write, given a way to look up their names. */
@FunctionalInterface
public interface PluginSource {
  /** Returns the plugin of a kind and name, with the values that it has where none are written. */
  Plugin named(Kind kind, String name);

  /** Returns the plugin for a spec as text, map or {@link Spec}; a plugin is returned as it is. */
  default Plugin create(Kind kind, Object written) {
    if (written instanceof Plugin plugin) {
      return plugin;
    }
    Spec spec = written instanceof Spec parsed ? parsed : Spec.parse(written);
    Plugin base = named(kind, spec.name());
    return PluginType.of(base).with(base, spec.values(), this);
  }

  /** Returns the plugin used for a kind where none is given. */
  default Plugin defaultOf(Kind kind) {
    return named(kind, kind.defaultName().orElseThrow());
  }

  /** Returns a plugin with one parameter replaced, or unchanged if it has no such parameter. */
  default Plugin withParameter(Plugin plugin, String key, Object value) {
    PluginType type = PluginType.of(plugin);
    return type.parameterNames().contains(key)
        ? type.with(plugin, Map.of(key, value), this)
        : plugin;
  }
}
