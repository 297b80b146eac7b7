package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Sampler;

/** Checks a study file, and reports all its errors together with their lines. */
final class DesignReader {
  private static final String DATA = "data";
  private static final List<String> KEYS =
      List.of(
          "formatVersion",
          "name",
          "seed",
          "replicates",
          "nullDivisor",
          "model",
          "sampler",
          DATA,
          "grid",
          "defaults",
          "methods",
          "metrics",
          "rates");

  private final Catalog catalog;
  private final StudyText text;
  private final DataCells dataReader;
  private final YamlDocument document;
  private final Map<String, Object> root;
  private final Problems problems = new Problems();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Grid grid = new Grid();
  private final MethodList methods;

  DesignReader(StudyText text, Catalog catalog, DataCells dataReader) {
    this.catalog = catalog;
    this.text = text;
    this.dataReader = dataReader;
    this.document = new YamlDocument(text.fileName(), text.yaml());
    this.root = document.root();
    this.methods = new MethodList(catalog, document, problems, warnings);
  }

  Design read() {
    long version = whole("formatVersion", 1, 1, Integer.MAX_VALUE);
    if (version > Provenance.FORMAT_VERSION) {
      throw new Refusal(
          "%s: version %s needs a newer netmirror; this one reads version %s",
          document.place("formatVersion"), version, Provenance.FORMAT_VERSION);
    }
    root.keySet().stream()
        .filter(key -> !KEYS.contains(key))
        .forEach(key -> problems.add(document.place(key), Spelling.unknown("key", key, KEYS)));
    boolean real = root.containsKey(DATA) || !text.extraData().lines().isEmpty();
    long seed = whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    int replicates = (int) whole("replicates", real ? 1 : 100, 1, Plan.MAX_REPLICATES);
    int nullDivisor = (int) whole("nullDivisor", 1, 1, Plan.MAX_REPLICATES);
    Optional<Plugin> sampler = plugin(Kind.SAMPLER, List.of());
    section("grid")
        .forEach(
            (key, values) ->
                problems.attempt(document.place("grid", key), () -> grid.add(key, values)));
    readMethods();
    List<Metric> named = metrics(real);
    List<Cell> cells =
        real
            ? dataCells()
            : grid.combinations().stream()
                .flatMap(levels -> simulatedCell(levels).stream())
                .toList();
    grid.firstLevels()
        .filter(level -> !cells.isEmpty() && Kind.ofMethod().contains(level.kind()))
        .forEach(methods::requireUse);
    List<String> keys =
        Stream.concat(Stream.of(DATA).filter(key -> real), grid.firstLevels().map(Grid.Level::key))
            .toList();
    List<Metric> metrics =
        Stream.concat(named.stream(), metricsOfMonitors(cells).stream()).distinct().toList();
    List<Column> columns = Column.of(metrics, catalog);
    List<StatedRate> rates = each("rates", entry -> StatedRate.of(entry, columns, keys, catalog));
    problems.verify();
    return new Design(
        root.getOrDefault("name", "study").toString(),
        seed,
        replicates,
        nullDivisor,
        (Sampler) sampler.orElseThrow(),
        keys,
        cells,
        metrics,
        columns,
        rates,
        List.copyOf(warnings));
  }

  private void readMethods() {
    section("defaults").forEach(methods::addDefault);
    section("methods")
        .forEach((name, steps) -> methods.add(document.place("methods", name), name, steps));
    if (!root.containsKey("methods")
        && grid.firstLevels()
            .anyMatch(level -> level.whole() && Kind.ofMethod().contains(level.kind()))) {
      methods.add(document.place(), "default", Map.of());
    }
    for (String extra : text.extraMethods()) {
      new YamlDocument("the added method", extra)
          .root()
          .forEach((name, steps) -> methods.add("the added method " + name, name, steps));
    }
    if (methods.isEmpty()) {
      problems.add(document.place(), "'methods' is missing or empty");
    }
    text.only().forEach(methods::requireKnown);
  }

  private List<Metric> metrics(boolean real) {
    Function<Object, Metric> metric = spec -> (Metric) catalog.create(Kind.METRIC, spec);
    List<Metric> metrics = each("metrics", metric);
    if (real) {
      Stream.of("f1", "covering").map(metric).forEach(metrics::add);
    }
    return metrics;
  }

  /** Reads the items under a key, and notes those that are wrong. */
  private <T> List<T> each(String key, Function<Object, T> reader) {
    List<T> read = new ArrayList<>();
    for (Object item : YamlDocument.items(root.getOrDefault(key, List.of()))) {
      problems.attempt(document.place(key), () -> reader.apply(item)).ifPresent(read::add);
    }
    return read;
  }

  /** Returns none without a monitor, and leaves out those whose name a plugin from outside has. */
  private List<Metric> metricsOfMonitors(List<Cell> cells) {
    if (cells.stream()
        .flatMap(cell -> cell.methods().values().stream())
        .noneMatch(method -> method.has(Kind.MONITOR))) {
      return List.of();
    }
    List<Metric> metrics = new ArrayList<>();
    for (Metric metric : MonitorPairs.METRICS) {
      PluginType bound = PluginType.of(catalog.named(Kind.METRIC, PluginType.of(metric).name()));
      if (bound.defaults().equals(metric)) {
        metrics.add(metric);
      } else {
        warnings.add(
            "the metric "
                + bound.name()
                + " is that of "
                + bound.origin()
                + ", so the monitors do not get the built-in one; rename yours to have both");
      }
    }
    return metrics;
  }

  private long whole(String key, long fallback, long minimum, long maximum) {
    return problems
        .attempt(
            document.place(key),
            () -> Spelling.whole(root.getOrDefault(key, fallback).toString(), minimum, maximum))
        .orElse(fallback);
  }

  private Map<String, Object> section(String key) {
    Object written = root.getOrDefault(key, "");
    if (written instanceof Map<?, ?> map) {
      Map<String, Object> section = new LinkedHashMap<>();
      map.forEach((name, value) -> section.put(name.toString(), value));
      return section;
    }
    if (!written.equals("")) {
      problems.add(document.place(key), "expected indented lines of the form 'name: value'");
    }
    return Map.of();
  }

  private List<Cell> dataCells() {
    Map<String, Object> entries = section(DATA);
    if ((entries.isEmpty() && text.extraData().lines().isEmpty())
        || root.containsKey("model")
        || grid.firstLevels().anyMatch(level -> !Kind.ofMethod().contains(level.kind()))) {
      problems.add(
          document.place(DATA),
          "'data' takes the place of a model: give it at least one entry, and leave the model and"
              + " the sampler out of the file and its grid");
    }
    DataList list = new DataList(problems);
    entries.forEach(
        (name, entry) -> list.add(document.place(DATA, name), name, entry, text.folder()));
    for (String extra : text.extraData().lines()) {
      new YamlDocument("the added series", extra)
          .root()
          .forEach(
              (name, entry) ->
                  list.add("the added series " + name, name, entry, text.extraData().folder()));
    }
    List<Cell> cells = new ArrayList<>();
    for (DataCell data : list.read(dataReader)) {
      String name = data.facts().name();
      data.facts().warnings().forEach(warning -> warnings.add(name + ": " + warning));
      for (List<Grid.Level> levels : grid.combinations()) {
        cells.add(
            new Cell(
                Stream.concat(Stream.of(name), levels.stream().map(Grid.Level::label)).toList(),
                data,
                methods.in(levels)));
      }
    }
    return cells;
  }

  private Optional<Cell> simulatedCell(List<Grid.Level> levels) {
    Map<String, Method> varied = methods.in(levels);
    Optional<Plugin> sampler = plugin(Kind.SAMPLER, levels);
    Optional<Plugin> model = plugin(Kind.MODEL, levels);
    if (sampler.isEmpty() || model.isEmpty()) {
      return Optional.empty();
    }
    if (model.get() instanceof GraphModel
        && (root.containsKey("sampler")
            || levels.stream().anyMatch(level -> level.kind() == Kind.SAMPLER))) {
      warnings.add(
          "the sampler plays no part for "
              + PluginType.of(model.get()).name()
              + ", which draws its graphs itself");
    }
    return Optional.of(
        new Cell(
            levels.stream().map(Grid.Level::label).toList(),
            new Origin.Simulation(new Generator((Model) model.get(), (Sampler) sampler.get())),
            varied));
  }

  /** Returns the model or the sampler of a cell. */
  private Optional<Plugin> plugin(Kind kind, List<Grid.Level> levels) {
    String key = kind.key();
    Optional<Grid.Level> whole =
        levels.stream().filter(level -> level.key().equals(key)).findFirst();
    Object written =
        whole
            .map(Grid.Level::value)
            .or(() -> Optional.ofNullable(root.get(key)))
            .or(kind::defaultName)
            .orElse(null);
    if (written == null || (whole.isPresent() && root.containsKey(key))) {
      problems.add(
          document.place(key),
          "give the " + key + " once: here, or as the grid's key '" + key + "'");
      return Optional.empty();
    }
    List<Grid.Level> parameters =
        levels.stream().filter(level -> level.kind() == kind && !level.whole()).toList();
    String place =
        whole
                .map(level -> document.place("grid", level.axis(), level.label()))
                .orElse(document.place(key))
            + (parameters.isEmpty() ? "" : " (with the grid's values)");
    return problems.attempt(
        place,
        () -> {
          Spec spec = Spec.parse(written);
          for (Grid.Level level : parameters) {
            // Of several samplers, a parameter goes to those that have it.
            if (kind == Kind.MODEL || whole.isEmpty() || takes(level.parameter(), spec)) {
              spec = spec.with(level.parameter(), level.value());
            }
          }
          return catalog.create(kind, spec);
        });
  }

  /** Tells whether a sampler must take a parameter: if it has it, or if none has, as an error. */
  private boolean takes(String parameter, Spec sampler) {
    PluginType type = PluginType.of(catalog.named(Kind.SAMPLER, sampler.name()));
    return type.parameterNames().contains(parameter) || !catalog.offers(Kind.SAMPLER, parameter);
  }
}
