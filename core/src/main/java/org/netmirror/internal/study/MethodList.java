package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Plugin;

/** The methods of a study as they were written, and what a cell's levels make of them. */
final class MethodList {
  private final Catalog catalog;
  private final YamlDocument document;
  private final Problems problems;
  private final Set<String> warnings;
  private final Map<String, Map<Kind, Object>> written = new TreeMap<>(NaturalOrder::compare);
  private final Map<List<Grid.Level>, Map<String, Method>> resolved = new HashMap<>();
  private final List<Grid.Level> defaults = new ArrayList<>();
  private boolean allValid = true;

  MethodList(Catalog catalog, YamlDocument document, Problems problems, Set<String> warnings) {
    this.catalog = catalog;
    this.document = document;
    this.problems = problems;
    this.warnings = warnings;
  }

  boolean isEmpty() {
    return written.isEmpty() && allValid;
  }

  /** Adds a stage, or a parameter of one, for the methods that do not set it themselves. */
  void addDefault(String key, Object value) {
    Grid.Level level = new Grid.Level("", key, "", value);
    Kind kind = problems.attempt(place(level), level::kind).orElse(null);
    if (kind == null) {
      return;
    }
    if (Kind.ofMethod().contains(kind)
        && (level.whole() || catalog.offers(kind, level.parameter()))) {
      defaults.add(level);
    } else {
      problems.add(
          place(level),
          "expected a stage such as embedding, or a parameter of one such as embedding.dimension");
    }
  }

  void add(String place, String name, Object method) {
    Map<Kind, Object> steps = new EnumMap<>(Kind.class);
    if (method instanceof Map<?, ?> map) {
      Map<String, Kind> stages = Maps.uniqueIndex(Kind.ofMethod(), Kind::key);
      for (Map.Entry<?, ?> step : map.entrySet()) {
        String key = step.getKey().toString();
        if (stages.containsKey(key)) {
          steps.put(stages.get(key), step.getValue());
        } else {
          String advice = key.contains("=") ? ". Put a spec with commas in quotes" : "";
          problems.add(place, Spelling.unknown("key", key, stages.keySet()) + advice);
        }
      }
    } else {
      problems.add(place, "expected a map such as {embedding: ase, localizer: linf}");
    }
    if (written.containsKey(name)) {
      problems.add(place, "the study has a method of this name already");
    }
    problems
        .attempt(place, () -> Method.resolve(steps, catalog))
        .ifPresentOrElse(valid -> written.put(name, steps), () -> allValid = false);
  }

  /** Notes a name given to --only that no method has. */
  void requireKnown(String name) {
    if (allValid && !written.containsKey(name)) {
      String unknown = Spelling.unknown("method", name, written.keySet());
      problems.add("", Message.of("%s: %s", Option.ONLY, unknown));
    }
  }

  /** Returns the methods of a cell, sorted by name. */
  Map<String, Method> in(List<Grid.Level> cell) {
    return resolved.computeIfAbsent(
        cell.stream().filter(level -> Kind.ofMethod().contains(level.kind())).toList(),
        levels -> {
          Map<String, Method> methods = new TreeMap<>(NaturalOrder::compare);
          for (String name : written.keySet()) {
            resolve(name, levels).ifPresent(method -> methods.put(name, method));
          }
          return methods;
        });
  }

  /** Notes a key of the grid that changed no method in any cell. */
  void requireUse(Grid.Level level) {
    Kind kind = level.kind();
    List<Plugin> plugins =
        resolved.values().stream()
            .flatMap(methods -> methods.values().stream())
            .filter(method -> method.has(kind))
            .map(method -> method.get(kind))
            .toList();
    List<String> known =
        plugins.stream()
            .flatMap(plugin -> PluginType.of(plugin).parameterNames().stream())
            .distinct()
            .sorted()
            .toList();
    if (allValid && (level.whole() ? plugins.isEmpty() : !known.contains(level.parameter()))) {
      problems.add(
          place(level),
          level.whole()
              ? "no method has a " + kind.key()
              : Spelling.unknown(
                  "parameter of the methods' " + kind.key(), level.parameter(), known));
    }
  }

  private Optional<Method> resolve(String name, List<Grid.Level> ofGrid) {
    Map<Kind, Object> own = requireNonNull(written.get(name));
    Map<Kind, Object> steps = new EnumMap<>(own);
    List<Grid.Level> levels = new ArrayList<>(defaults);
    levels.removeIf(level -> sets(own, level));
    // A method with only a test stays one.
    levels.removeIf(
        level -> level.whole() && level.kind() == Kind.LOCALIZER && own.containsKey(Kind.TEST));
    levels.addAll(ofGrid);
    levels.removeIf(level -> Method.excludes(own.keySet(), level.kind()));
    for (Grid.Level level : levels.stream().filter(Grid.Level::whole).toList()) {
      Optional<Plugin> plugin =
          problems.attempt(place(level), () -> catalog.create(level.kind(), level.value()));
      if (plugin.isEmpty()) {
        allValid = false;
        return Optional.empty();
      }
      steps.put(level.kind(), plugin.get());
    }
    Optional<Method> valid =
        problems.attempt(document.place("methods", name), () -> Method.resolve(steps, catalog));
    if (valid.isEmpty()) {
      allValid = false;
      return Optional.empty();
    }
    Method whole = valid.get();
    // A stage from the grid goes only to the methods that use it.
    Method method =
        new Method(
            whole.steps(),
            whole.unused().stream().filter(plugin -> own.containsKey(Kind.of(plugin))).toList(),
            whole.start());
    for (Grid.Level level : levels.stream().filter(each -> whole.has(each.kind())).toList()) {
      if (sets(own, level)) {
        warnings.add(
            "%s: this overrides the %s that the method %s sets itself"
                .formatted(place(level), level.key(), name));
      }
      boolean setByTheGrid =
          level.axis().isEmpty()
              && ofGrid.stream()
                  .filter(Grid.Level::whole)
                  .anyMatch(other -> sets(Map.of(other.kind(), other.value()), level));
      if (!level.whole() && !setByTheGrid) {
        Plugin plugin = method.get(level.kind());
        Optional<Plugin> varied =
            problems.attempt(
                place(level),
                () -> catalog.withParameter(plugin, level.parameter(), level.value()));
        method = method.with(varied.orElse(plugin));
      }
    }
    return Optional.of(method);
  }

  private static boolean sets(Map<Kind, Object> method, Grid.Level level) {
    Object spec = method.get(level.kind());
    return spec != null
        && (level.whole() || Spec.parse(spec).values().containsKey(level.parameter()));
  }

  private String place(Grid.Level level) {
    return level.axis().isEmpty()
        ? document.place("defaults", level.key())
        : document.place("grid", level.axis());
  }
}
