package org.netmirror.internal.study;

import com.google.common.primitives.Longs;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Sampler;

/** Checks a study file, and reports all its errors together with their lines. */
final class DesignReader {
  private static final List<String> KEYS =
      List.of("formatVersion", "name", "seed", "replicates", "model", "sampler", "grid", "methods");

  private final Catalog catalog;
  private final StudyText text;
  private final YamlDocument document;
  private final Map<String, Object> root;
  private final Problems problems = new Problems();
  private final Grid grid = new Grid();
  private final Map<String, Method> methods = new TreeMap<>(NaturalOrder::compare);
  private boolean allMethodsValid = true;

  DesignReader(StudyText text, Catalog catalog) {
    this.catalog = catalog;
    this.text = text;
    this.document = new YamlDocument(text.fileName(), text.yaml());
    this.root = document.root();
  }

  Design read() {
    long version = whole("formatVersion", 1, 1, Integer.MAX_VALUE);
    if (version > Provenance.FORMAT_VERSION) {
      throw new BadInputException(
          document.place("formatVersion")
              + ": version "
              + version
              + " needs a newer netmirror; this one reads version "
              + Provenance.FORMAT_VERSION);
    }
    root.keySet().stream()
        .filter(key -> !KEYS.contains(key))
        .forEach(key -> problems.add(document.place(key), Spelling.unknown("key", key, KEYS)));
    long seed = whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    int replicates = (int) whole("replicates", 100, 1, Plan.MAX_REPLICATES);
    Optional<Plugin> sampler =
        problems.attempt(
            document.place("sampler"),
            () ->
                catalog.create(
                    Kind.SAMPLER,
                    root.getOrDefault("sampler", Kind.SAMPLER.defaultName().orElseThrow())));
    section("grid")
        .forEach(
            (key, values) ->
                problems.attempt(
                    document.place("grid", key.toString()),
                    () -> {
                      grid.add(key.toString(), values);
                      return key;
                    }));
    section("methods")
        .forEach(
            (name, steps) ->
                addMethod(document.place("methods", name.toString()), name.toString(), steps));
    for (String extra : text.extraMethods()) {
      new YamlDocument("the added method", extra)
          .root()
          .forEach((name, steps) -> addMethod("the added method " + name, name, steps));
    }
    if (methods.isEmpty() && allMethodsValid) {
      problems.add(document.place(), "'methods' is missing or empty");
    }
    List<Cell> cells =
        grid.combinations().stream().flatMap(levels -> cell(levels).stream()).toList();
    problems.verify(BadInputException::new);
    String name = root.getOrDefault("name", "study").toString();
    return new Design(name, seed, replicates, (Sampler) sampler.orElseThrow(), grid.keys(), cells);
  }

  private long whole(String key, long fallback, long minimum, long maximum) {
    String written = root.getOrDefault(key, fallback).toString();
    Long value = Longs.tryParse(written);
    if (value != null && value >= minimum && value <= maximum) {
      return value;
    }
    problems.add(
        document.place(key),
        "expected a whole number"
            + (minimum > 0 ? " from " + minimum + " to " + maximum : "")
            + ", found "
            + Spelling.quote(written));
    return fallback;
  }

  private Map<?, ?> section(String key) {
    Object written = root.getOrDefault(key, "");
    if (written instanceof Map<?, ?> map) {
      return map;
    }
    if (!written.equals("")) {
      problems.add(document.place(key), "expected indented lines of the form 'name: value'");
    }
    return Map.of();
  }

  private void addMethod(String place, String name, Object written) {
    Map<Kind, Object> steps = new EnumMap<>(Kind.class);
    List<String> keys = Kind.ofMethod().stream().map(Kind::key).toList();
    if (written instanceof Map<?, ?> map) {
      map.forEach(
          (key, spec) ->
              Kind.ofMethod().stream()
                  .filter(kind -> kind.key().equals(key))
                  .findFirst()
                  .ifPresentOrElse(
                      kind -> steps.put(kind, spec),
                      () ->
                          problems.add(
                              place,
                              Spelling.unknown("key", key.toString(), keys)
                                  + (key.toString().contains("=")
                                      ? ". Put a spec with commas in quotes"
                                      : ""))));
    } else {
      problems.add(place, "expected a map such as {embedding: ase, localizer: linf}");
    }
    if (methods.containsKey(name)) {
      problems.add(place, "the study has a method of this name already");
    }
    problems
        .attempt(place, () -> Method.resolve(steps, catalog))
        .ifPresentOrElse(method -> methods.put(name, method), () -> allMethodsValid = false);
  }

  private Optional<Cell> cell(List<Grid.Level> levels) {
    Map<String, Method> varied = new TreeMap<>(NaturalOrder::compare);
    varied.putAll(methods);
    levels.stream()
        .filter(level -> level.kind() != Kind.MODEL)
        .forEach(level -> vary(varied, level));
    return model(levels)
        .map(model -> new Cell(levels.stream().map(Grid.Level::label).toList(), model, varied));
  }

  private Optional<Model> model(List<Grid.Level> levels) {
    Optional<Grid.Level> whole = levels.stream().filter(Grid.Level::wholeModel).findFirst();
    Object written = whole.map(Grid.Level::value).orElse(root.get("model"));
    if ((written == null) || (whole.isPresent() && root.containsKey("model"))) {
      problems.add(
          document.place("model"), "give the model once: here, or as the grid's key 'model'");
      return Optional.empty();
    }
    List<Grid.Level> parameters =
        levels.stream().filter(level -> level.kind() == Kind.MODEL && !level.wholeModel()).toList();
    String place =
        (whole.isPresent()
                ? document.place("grid", "model", whole.get().label())
                : document.place("model"))
            + (parameters.isEmpty() ? "" : " (with the grid's values)");
    return problems.attempt(
        place,
        () -> {
          Spec spec = Spec.parse(written);
          for (Grid.Level level : parameters) {
            spec = spec.with(level.parameter(), level.value());
          }
          return (Model) catalog.create(Kind.MODEL, spec);
        });
  }

  /** Sets a parameter in all methods whose plugin has it. */
  private void vary(Map<String, Method> varied, Grid.Level level) {
    Kind kind = level.kind();
    String place = document.place("grid", level.key());
    List<String> known =
        methods.values().stream()
            .filter(method -> method.has(kind))
            .flatMap(method -> PluginType.of(method.get(kind)).parameterNames().stream())
            .distinct()
            .toList();
    if (allMethodsValid && !known.contains(level.parameter())) {
      problems.add(
          place,
          Spelling.unknown("parameter of the methods' " + kind.key(), level.parameter(), known));
    }
    varied.replaceAll(
        (name, method) ->
            method.has(kind)
                ? problems
                    .attempt(
                        place,
                        () ->
                            method.with(
                                catalog.withParameter(
                                    method.get(kind), level.parameter(), level.value())))
                    .orElse(method)
                : method);
  }
}
