package org.netmirror.internal.catalog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginSource;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Plugin;

/** All known plugins, by kind and name. */
public final class Catalog implements PluginSource {
  /** What to tell someone who gives a monitor in the wrong place. */
  public static final String HOW_TO_MONITOR =
      "use 'netmirror monitor', or the key 'monitor' in a method of a study";

  private final Map<Kind, Map<String, Plugin>> byKind = new EnumMap<>(Kind.class);

  private UnaryOperator<Plugin> adopt = plugin -> plugin;

  /** Takes the plugins of each kind by their names. */
  public Catalog(Map<Kind, Map<String, Plugin>> plugins) {
    plugins.forEach((kind, named) -> byKind.put(kind, new TreeMap<>(named)));
  }

  /** Returns a catalog whose external plugins belong to one study. */
  public Catalog with(Programs programs) {
    Catalog own = new Catalog(byKind);
    own.adopt = programs::adopt;
    return own;
  }

  @Override
  public Plugin create(Kind kind, Object written) {
    return adopt.apply(PluginSource.super.create(kind, written));
  }

  @Override
  public Plugin withParameter(Plugin plugin, String key, Object value) {
    return adopt.apply(PluginSource.super.withParameter(plugin, key, value));
  }

  /** Returns all plugins, ordered by kind and name. */
  public List<PluginType> all() {
    return byKind.values().stream()
        .flatMap(named -> named.values().stream())
        .map(PluginType::of)
        .toList();
  }

  /** Returns the plugins of a kind, ordered by name. */
  public List<Plugin> all(Kind kind) {
    return List.copyOf(byKind.getOrDefault(kind, Map.of()).values());
  }

  @Override
  public Plugin named(Kind kind, String name) {
    Map<String, Plugin> named = byKind.getOrDefault(kind, Map.of());
    Plugin plugin = named.get(name);
    if (plugin == null) {
      String hint =
          all().stream()
              .filter(other -> other.name().equals(name))
              .map(
                  other ->
                      " ('"
                          + name
                          + "' is of the kind "
                          + other.kind().key()
                          + (other.kind() == Kind.MONITOR ? "; " + HOW_TO_MONITOR : "")
                          + ")")
              .findFirst()
              .orElse(
                  kind == Kind.LOCALIZER && name.equals("detect")
                      ? " (the method of 'netmirror detect' is multiview)"
                      : " (" + Discovery.HOW_TO_ADD + ")");
      throw new BadInputException(
          named.isEmpty()
              ? "no "
                  + kind.key()
                  + " '"
                  + name
                  + "' is on the class path; add the module that offers it"
              : Spelling.unknown(kind.key(), name, named.keySet()) + hint);
    }
    return plugin;
  }
}
