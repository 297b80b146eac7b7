package org.netmirror.internal.catalog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginSource;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Plugin;

/** All known plugins, by kind and name. */
public final class Catalog implements PluginSource {
  /** What to tell someone who gives a monitor in the wrong place. */
  public static final Message HOW_TO_MONITOR =
      Message.of("use %s, or the key 'monitor' in a method of a study", Command.MONITOR);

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

  /** Tells whether any plugin of a kind has a parameter. */
  public boolean offers(Kind kind, String parameter) {
    return all(kind).stream()
        .anyMatch(plugin -> PluginType.of(plugin).parameterNames().contains(parameter));
  }

  /** Returns the plugins of a kind, ordered by name. */
  public List<Plugin> all(Kind kind) {
    return List.copyOf(byKind.getOrDefault(kind, Map.of()).values());
  }

  @Override
  public Plugin named(Kind kind, String name) {
    Map<String, Plugin> named = byKind.getOrDefault(kind, Map.of());
    Plugin plugin = named.get(name);
    if (plugin != null) {
      return plugin;
    }
    if (named.isEmpty()) {
      throw new Refusal(
          "no %s '%s' is on the class path; add the module that offers it", kind.key(), name);
    }
    throw new Refusal(
        "%s (%s)", Spelling.unknown(kind.key(), name, named.keySet()), hint(kind, name));
  }

  private Message hint(Kind kind, String name) {
    for (PluginType other : all()) {
      if (other.name().equals(name)) {
        Message advice = Message.of("; %s", HOW_TO_MONITOR).onlyIf(other.kind() == Kind.MONITOR);
        return Message.of("'%s' is of the kind %s%s", name, other.kind().key(), advice);
      }
    }
    return kind == Kind.LOCALIZER && name.equals("detect")
        ? Message.of("the method of %s is multiview", Command.DETECT)
        : Discovery.HOW_TO_ADD;
  }
}
