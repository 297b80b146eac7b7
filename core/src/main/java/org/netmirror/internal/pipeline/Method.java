package org.netmirror.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Plugin;

/**
 * The plugins that a method runs: those given, and defaults for the stages that they need.
 *
 * @param unused plugins that were given but that no later stage takes anything from
 * @param start the stage that the method is given
 */
public record Method(Map<Kind, Plugin> steps, List<Plugin> unused, Class<? extends Stage> start) {
  private static final List<Class<?>> STAGES =
      List.of(
          NetworkSeries.class,
          EmbeddedSeries.class,
          DissimilarityMatrix.class,
          Mirror.class,
          Curve.class);

  /** As below, for a method that starts from graphs. */
  public static Method resolve(Map<Kind, ?> written, Catalog catalog) {
    return resolve(written, catalog, NetworkSeries.class);
  }

  /**
   * Completes a method from its plugins as written. With no localizer, test or monitor, it takes
   * the default localizer.
   */
  public static Method resolve(
      Map<Kind, ?> written, Catalog catalog, Class<? extends Stage> start) {
    Problems problems = new Problems();
    Map<Kind, Plugin> given = new EnumMap<>(Kind.class);
    written.forEach(
        (kind, spec) ->
            problems
                .attempt("", () -> catalog.create(kind, spec))
                .ifPresent(plugin -> given.put(kind, plugin)));
    problems.verify();
    if (given.keySet().stream().anyMatch(kind -> excludes(given.keySet(), kind))) {
      throw new BadInputException(
          "a method with a monitor cannot have a localizer or a test too; make two methods of it");
    }
    if (!given.containsKey(Kind.TEST) && !given.containsKey(Kind.MONITOR)) {
      given.computeIfAbsent(Kind.LOCALIZER, catalog::defaultOf);
    }

    Map<Kind, Plugin> steps = new EnumMap<>(Kind.class);
    for (Kind last : List.of(Kind.LOCALIZER, Kind.TEST, Kind.MONITOR)) {
      Kind kind = given.containsKey(last) ? last : null;
      while (kind != null) {
        Plugin plugin = given.computeIfAbsent(kind, catalog::defaultOf);
        steps.put(kind, plugin);
        kind = source(plugin, given.containsKey(Kind.STATISTIC), start);
      }
    }
    List<Plugin> unused =
        given.values().stream().filter(plugin -> !steps.containsValue(plugin)).toList();
    return new Method(Collections.unmodifiableMap(steps), unused, start);
  }

  /** Tells whether a method with some kinds cannot take another: it monitors, or it looks back. */
  public static boolean excludes(Set<Kind> kinds, Kind other) {
    return switch (other) {
      case MONITOR -> kinds.contains(Kind.LOCALIZER) || kinds.contains(Kind.TEST);
      case LOCALIZER, TEST -> kinds.contains(Kind.MONITOR);
      default -> false;
    };
  }

  /** Tells whether the method runs a plugin of this kind. */
  public boolean has(Kind kind) {
    return steps.containsKey(kind);
  }

  /** Returns the plugin of a kind that the method has. */
  public Plugin get(Kind kind) {
    return requireNonNull(steps.get(kind));
  }

  /** Returns this method with one plugin replaced by another that takes the same input. */
  public Method with(Plugin replacement) {
    Map<Kind, Plugin> changed = new EnumMap<>(steps);
    changed.put(PluginType.of(replacement).kind(), replacement);
    return new Method(Collections.unmodifiableMap(changed), unused, start);
  }

  /** Returns the part of this method that ends in the plugin of a kind. */
  public Method upTo(Kind kind) {
    Map<Kind, Plugin> part = new EnumMap<>(Kind.class);
    chain(kind).forEach(plugin -> part.put(Kind.of(plugin), plugin));
    return new Method(Collections.unmodifiableMap(part), List.of(), start);
  }

  /** Returns a warning for each plugin that was given in vain. */
  public List<String> unusedWarnings() {
    return unused.stream()
        .map(plugin -> title(plugin) + " did not run: no later stage takes its result")
        .toList();
  }

  private static String title(Plugin plugin) {
    return "the " + Kind.of(plugin).key() + " " + PluginType.of(plugin).name();
  }

  /** Returns the plugins from the graphs up to that of a kind. They determine its result. */
  public List<Plugin> chain(Kind kind) {
    List<Plugin> chain = new ArrayList<>();
    for (Kind at = kind; at != null; at = sourceOf(at)) {
      chain.add(0, get(at));
    }
    return chain;
  }

  /** Returns each plugin with all its parameters, as a JSON tree. */
  public Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    steps.forEach((kind, plugin) -> tree.put(kind.key(), Specs.tree(plugin)));
    return tree;
  }

  /** Returns the kind whose result a plugin takes, or null if it takes the start. */
  @Nullable Kind sourceOf(Kind kind) {
    return source(get(kind), has(Kind.STATISTIC), start);
  }

  private static @Nullable Kind source(Plugin plugin, boolean statistic, Class<?> start) {
    Class<?> input = PluginType.of(plugin).input();
    if (input == start) {
      return null;
    }
    if (STAGES.indexOf(input) < STAGES.indexOf(start)) {
      throw new Refusal(
          "%s takes the stage %s, but the analysis starts later, from a %s",
          title(plugin), input.getSimpleName(), start.getSimpleName());
    }
    if (input == EmbeddedSeries.class) {
      return Kind.EMBEDDING;
    }
    if (input == DissimilarityMatrix.class) {
      return Kind.DISSIMILARITY;
    }
    return input == Curve.class && statistic ? Kind.STATISTIC : Kind.REDUCER;
  }
}
