package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.download.RemoteFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.OptionType;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.SeriesReader;

/**
 * An entry of a study's {@code data}, with its keys checked and no file read yet.
 *
 * @param flags the values of each reader's flag; only one that may be repeated has several
 * @param base the folder that paths are relative to
 */
record DataEntry(
    String name,
    List<Input> inputs,
    Map<Option, List<String>> flags,
    List<String> changes,
    int margin,
    Path base) {
  private static final Map<String, Option> FLAGS = Option.ofReader();
  private static final List<String> OWN_KEYS = List.of("input", "changes", "margin");

  /** One item of {@code input}. */
  sealed interface Input {}

  record Local(Path path) implements Input {}

  record Remote(RemoteFile file) implements Input {}

  /** Takes paths as relative to a folder. */
  static DataEntry of(String name, Object written, Path base) {
    if (!(written instanceof Map<?, ?> entry)
        || !entry.containsKey("input")
        || !entry.containsKey("changes")) {
      throw new BadInputException(
          "expected a map such as {input: edges.csv, changes: [2020-03-01]}; changes may be []");
    }
    Problems problems = new Problems();
    List<Input> inputs = new ArrayList<>();
    for (Object item : YamlDocument.items(requireNonNull(entry.get("input")))) {
      problems.attempt("input", () -> input(item, base)).ifPresent(inputs::add);
    }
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
    Map<Option, List<String>> flags = new LinkedHashMap<>();
    entry.forEach(
        (key, value) -> {
          String flag = key.toString().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
          Option option = FLAGS.get(flag);
          if (option != null) {
            List<String> values =
                switch (option.type.count) {
                  case REPEATED ->
                      option.type == OptionType.CONDITIONS ? conditions(value) : items(value);
                  case ONE, LIST -> List.of(String.join(",", items(value)));
                };
            flags.put(option, values);
            problems.attempt("", () -> set(SeriesReader.of(base), option, values));
          } else if (!OWN_KEYS.contains(flag)) {
            List<String> known = Stream.concat(OWN_KEYS.stream(), FLAGS.keySet().stream()).toList();
            problems.add("", Spelling.unknown("key", key.toString(), known));
          }
        });
    String given = Objects.toString(entry.get("margin"), "1");
    Optional<Long> margin =
        problems.attempt("margin", () -> Spelling.whole(given, 0, NetworkSeries.MAX_SNAPSHOTS));
    problems.verify();
    return new DataEntry(
        name, inputs, flags, items(entry.get("changes")), margin.orElseThrow().intValue(), base);
  }

  Stream<RemoteFile> remoteFiles() {
    return inputs.stream()
        .flatMap(input -> input instanceof Remote remote ? Stream.of(remote.file) : Stream.empty());
  }

  /** Returns the reader, given the way to a remote file's copy. */
  SeriesReader reader(Function<RemoteFile, Path> copies) {
    Function<Input, Path> path =
        input -> input instanceof Remote remote ? copies.apply(remote.file) : ((Local) input).path;
    SeriesReader reader = SeriesReader.of(inputs.stream().map(path).toArray(Path[]::new));
    flags.forEach(
        (flag, values) ->
            set(
                reader,
                flag,
                flag.type == OptionType.TABLE
                    ? List.of(base.resolve(values.get(0)).toString())
                    : values));
    return reader;
  }

  /** Returns the flags as the manifest gives them. */
  Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    flags.forEach((option, values) -> options.put(option.key(), String.join("; ", values)));
    return options;
  }

  private static SeriesReader set(SeriesReader reader, Option option, List<String> values) {
    boolean list = option.type.count == OptionType.Count.LIST;
    try {
      return reader.option(
          option.key(), list ? Splitter.on(',').splitToList(values.get(0)) : values);
    } catch (Refusal e) {
      throw new BadInputException(e.message().in(Dialect.SHELL.inStudy(Map.of())), e);
    }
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
    List<String> conditions = new ArrayList<>();
    for (Map.Entry<?, ?> column : columns.entrySet()) {
      StringJoiner condition = new StringJoiner(",", column.getKey() + "=", "");
      for (String value : items(column.getValue())) {
        condition.add(value.matches("[^,\"]*") ? value : '"' + value.replace("\"", "\"\"") + '"');
      }
      conditions.add(condition.toString());
    }
    return conditions;
  }

  private static List<String> items(@Nullable Object written) {
    return written instanceof List<?> list
        ? list.stream().map(Object::toString).toList()
        : List.of(String.valueOf(written));
  }
}
