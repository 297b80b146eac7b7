package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.download.RemoteFile;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.SeriesReader;

/**
 * An entry of a study's {@code data}, with its keys checked and no file read yet.
 *
 * @param flags the values of each reader's flag; only {@code where} may have several
 */
record DataEntry(
    String name,
    List<Input> inputs,
    Map<String, List<String>> flags,
    List<String> changes,
    int margin) {
  private static final String WHERE = "where";
  private static final Map<String, BiConsumer<SeriesReader, String>> FLAGS = setters();
  private static final List<String> OWN_KEYS = List.of("input", "changes", "margin");

  /** One item of {@code input}. */
  sealed interface Input {}

  record Local(Path path) implements Input {}

  record Remote(RemoteFile file) implements Input {}

  private static Map<String, BiConsumer<SeriesReader, String>> setters() {
    Map<String, BiConsumer<SeriesReader, String>> flags = new LinkedHashMap<>();
    flags.put("directed", (reader, value) -> reader.directed(Spelling.truth(value)));
    flags.put("undirected", (reader, value) -> reader.directed(!Spelling.truth(value)));
    flags.put("weighted", (reader, value) -> reader.weighted(Spelling.truth(value)));
    flags.put("columns", SeriesReader::columns);
    flags.put("bin", SeriesReader::bin);
    flags.put("from", SeriesReader::from);
    flags.put("to", SeriesReader::to);
    flags.put("times", (reader, value) -> reader.times(Splitter.on(',').splitToList(value)));
    flags.put("time-format", SeriesReader::timeFormat);
    flags.put("decimal", SeriesReader::decimal);
    flags.put("vertices", SeriesReader::vertices);
    flags.put("match", SeriesReader::match);
    flags.put("spells", SeriesReader::spells);
    flags.put("two-mode", (reader, value) -> reader.twoMode(Spelling.truth(value)));
    flags.put("missing", (reader, value) -> reader.missing(Splitter.on(',').splitToList(value)));
    flags.put("object", (reader, value) -> reader.objects(Splitter.on(',').splitToList(value)));
    flags.put("separator", SeriesReader::separator);
    flags.put(WHERE, SeriesReader::where);
    flags.put("skip-bad-rows", (reader, value) -> reader.skipBadRows(Spelling.truth(value)));
    flags.put("signals", SeriesReader::signals);
    flags.put(
        "window",
        (reader, value) -> reader.window((int) Spelling.whole(value, 3, Integer.MAX_VALUE)));
    flags.put("layers", (reader, value) -> reader.layers(Splitter.on(',').splitToList(value)));
    flags.put("axes", (reader, value) -> reader.axes(Splitter.on(',').splitToList(value)));
    return flags;
  }

  /** Takes paths as relative to a folder. */
  static DataEntry of(String name, Object written, Path base) {
    if (!(written instanceof Map<?, ?> entry)
        || !entry.containsKey("input")
        || !entry.containsKey("changes")) {
      throw new BadInputException(
          "expected a map such as {input: edges.csv, changes: [2020-03-01]}; changes may be []");
    }
    Problems problems = new Problems();
    Object input = requireNonNull(entry.get("input"));
    List<Input> inputs =
        (input instanceof List<?> list ? list.stream() : Stream.of(input))
            .flatMap(item -> problems.attempt("input", () -> input(item, base)).stream())
            .toList();
    Set<String> names = new HashSet<>();
    for (Input each : inputs) {
      if (each instanceof Remote remote && !names.add(remote.file.name())) {
        problems.add(
            "input",
            "two inputs are called "
                + remote.file.name()
                + "; rename one, as in {url: ..., sha256: ..., name: edges-2020.csv}");
      }
    }
    Map<String, List<String>> flags = new LinkedHashMap<>();
    entry.forEach(
        (key, value) -> {
          String flag = key.toString().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
          if (FLAGS.containsKey(flag)) {
            List<String> values =
                flag.equals(WHERE) ? conditions(value) : List.of(String.join(",", items(value)));
            flags.put(flag, values);
            problems.attempt(flag, () -> set(SeriesReader.of(base), flag, values));
          } else if (!OWN_KEYS.contains(flag)) {
            problems.add(
                "",
                Spelling.unknown(
                    "key",
                    key.toString(),
                    Stream.concat(OWN_KEYS.stream(), FLAGS.keySet().stream()).toList()));
          }
        });
    int margin =
        problems
            .attempt(
                "margin",
                () ->
                    (int)
                        Spelling.whole(
                            Objects.toString(entry.get("margin"), "1"),
                            0,
                            NetworkSeries.MAX_SNAPSHOTS))
            .orElse(1);
    problems.verify();
    return new DataEntry(name, inputs, flags, items(entry.get("changes")), margin);
  }

  Stream<RemoteFile> remoteFiles() {
    return inputs.stream()
        .flatMap(input -> input instanceof Remote remote ? Stream.of(remote.file) : Stream.empty());
  }

  /** Returns the reader, given the way to a remote file's copy. */
  SeriesReader reader(Function<RemoteFile, Path> copies) {
    SeriesReader reader =
        SeriesReader.of(
            inputs.stream()
                .map(
                    input ->
                        input instanceof Remote remote
                            ? copies.apply(remote.file)
                            : ((Local) input).path)
                .toArray(Path[]::new));
    flags.forEach((flag, values) -> set(reader, flag, values));
    return reader;
  }

  /** Returns the flags as the manifest gives them. */
  Map<String, String> options() {
    return new TreeMap<>(Maps.transformValues(flags, values -> String.join("; ", values)));
  }

  private static SeriesReader set(SeriesReader reader, String flag, List<String> values) {
    values.forEach(value -> requireNonNull(FLAGS.get(flag)).accept(reader, value));
    return reader;
  }

  private static Input input(Object item, Path base) {
    if (item instanceof Map<?, ?> address) {
      return new Remote(RemoteFile.of(address));
    }
    if (item.toString().matches("(?i)https?://.*")) {
      throw new BadInputException("an address needs its checksum: write {url: ..., sha256: ...}");
    }
    return new Local(base.resolve(item.toString()));
  }

  /** Takes COLUMN=A,B, a list of those, or a map from column to values. */
  private static List<String> conditions(Object written) {
    if (!(written instanceof Map<?, ?> columns)) {
      return items(written);
    }
    return columns.entrySet().stream()
        .map(
            column ->
                column.getKey()
                    + "="
                    + items(column.getValue()).stream()
                        .map(
                            value ->
                                value.matches("[^,\"]*")
                                    ? value
                                    : '"' + value.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",")))
        .toList();
  }

  private static List<String> items(@Nullable Object written) {
    return written instanceof List<?> list
        ? list.stream().map(Object::toString).toList()
        : List.of(String.valueOf(written));
  }
}
