package org.netmirror.internal.catalog;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.text.Problems;
import org.netmirror.internal.text.Spelling;
import org.netmirror.plugin.Plugin;

/** All known plugins, by kind and name. */
@Singleton
public final class Catalog {
  private final Map<Kind, Map<String, PluginType>> byKind = new EnumMap<>(Kind.class);

  /** Indexes the plugins, refusing two of one kind with one name. */
  @Inject
  public Catalog(Set<PluginType> types) {
    Problems problems = new Problems();
    for (PluginType type : types) {
      PluginType other =
          byKind.computeIfAbsent(type.kind(), unused -> new TreeMap<>()).put(type.name(), type);
      if (other != null) {
        problems.add(
            "",
            "two plugins offer the "
                + type.kind().key()
                + " '"
                + type.name()
                + "': "
                + other.origin()
                + " and "
                + type.origin()
                + "; remove or rename one");
      }
    }
    problems.verify(BadInputException::new);
  }

  /** Returns all plugins, ordered by kind and name. */
  public List<PluginType> all() {
    return byKind.values().stream().flatMap(named -> named.values().stream()).toList();
  }

  /** Returns the plugin of a kind and name. */
  public PluginType type(Kind kind, String name) {
    Map<String, PluginType> named = byKind.getOrDefault(kind, Map.of());
    PluginType type = named.get(name);
    if (type == null) {
      String hint =
          all().stream()
              .filter(other -> other.name().equals(name))
              .map(other -> " ('" + name + "' is of the kind " + other.kind().key() + ")")
              .findFirst()
              .orElse("");
      throw new BadInputException(
          named.isEmpty()
              ? "no "
                  + kind.key()
                  + " '"
                  + name
                  + "' is on the class path; add the module that offers it"
              : Spelling.unknown(kind.key(), name, named.keySet()) + hint);
    }
    return type;
  }

  /** Returns the plugin for a spec as text, map or {@link Spec}; a plugin is returned as it is. */
  public Plugin create(Kind kind, Object written) {
    if (written instanceof Plugin plugin) {
      return plugin;
    }
    Spec spec = written instanceof Spec parsed ? parsed : Spec.parse(written);
    return type(kind, spec.name()).create(spec.values(), model -> create(Kind.MODEL, model));
  }

  /** Returns the plugin used for a kind where none is given. */
  public Plugin defaultOf(Kind kind) {
    return type(kind, kind.defaultName().orElseThrow()).defaults();
  }

  /** Returns a plugin with one parameter replaced, or unchanged if it has no such parameter. */
  public Plugin withParameter(Plugin plugin, String key, Object value) {
    PluginType type = PluginType.of(plugin);
    return type.parameterNames().contains(key)
        ? type.create(
            Spec.parse(Specs.tree(plugin)).with(key, value).values(),
            model -> create(Kind.MODEL, model))
        : plugin;
  }
}
