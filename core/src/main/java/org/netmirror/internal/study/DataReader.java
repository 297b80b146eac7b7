package org.netmirror.internal.study;

import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.wiring.SeriesLoader;

/** Reads the entries of a study's {@code data}. */
final class DataReader {
  private static final Map<String, BiConsumer<SeriesReader, String>> FLAGS = flags();
  private static final List<String> OWN_KEYS = List.of("input", "changes", "margin");

  private final SeriesLoader loader;
  private final Path base;

  /** Takes paths as relative to a folder. */
  DataReader(SeriesLoader loader, Path base) {
    this.loader = loader;
    this.base = base;
  }

  private static Map<String, BiConsumer<SeriesReader, String>> flags() {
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
    return flags;
  }

  DataCell read(String name, Object written) {
    if (!(written instanceof Map<?, ?> entry)
        || !entry.containsKey("input")
        || !entry.containsKey("changes")) {
      throw new BadInputException(
          "expected a map such as {input: edges.csv, changes: [2020-03-01]}; changes may be []");
    }
    SeriesReader reader =
        SeriesReader.of(items(entry.get("input")).stream().map(base::resolve).toArray(Path[]::new));
    Map<String, String> options = new TreeMap<>();
    Problems problems = new Problems();
    entry.forEach(
        (key, value) -> {
          String flag = key.toString().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
          BiConsumer<SeriesReader, String> setter = FLAGS.get(flag);
          String text = String.join(",", items(value));
          if (setter != null) {
            problems.attempt(
                flag,
                () -> {
                  setter.accept(reader, text);
                  return options.put(flag, text);
                });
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
    problems.verify(BadInputException::new);
    Dataset data = load(reader);
    Timeline times = data.series().timeline();
    List<Integer> changepoints =
        items(entry.get("changes")).stream()
            .map(change -> lastBefore(change, times, options.containsKey("bin")))
            .sorted()
            .toList();
    if (changepoints.stream().distinct().count() < changepoints.size()) {
      throw new BadInputException("two of the changes fall on one snapshot; use a narrower bin");
    }
    return new DataCell(
        new DataCell.Facts(
            name,
            options,
            data.hashes(),
            data.series().vertices(),
            IntStream.range(0, times.size()).mapToObj(times::label).toList(),
            changepoints,
            margin,
            data.warnings(),
            digest(data.series())),
        data.series());
  }

  private static String digest(NetworkSeries series) {
    var hash =
        Hashing.murmur3_128()
            .newHasher()
            .putInt(series.vertices())
            .putBoolean(series.directed())
            .putBoolean(series.weighted());
    for (int t = 0; t < series.snapshots(); t++) {
      hash.putDouble(series.timeline().value(t)).putInt(series.graph(t).edges());
      series.graph(t).forEachEdge((i, j, weight) -> hash.putInt(i).putInt(j).putDouble(weight));
    }
    return hash.hash().toString();
  }

  /** A new regime starts with the bin that holds its first time, or else with the next snapshot. */
  private static int lastBefore(String change, Timeline times, boolean binned) {
    double time = value(change, times.dated());
    int found = Arrays.binarySearch(times.values(), time);
    int first = found >= 0 ? found : -found - (binned ? 2 : 1);
    int last = times.size() - 1;
    if (first < 1 || first > last || time >= 2 * times.value(last) - times.value(last - 1)) {
      throw new BadInputException(
          "the change at "
              + change
              + " is not after the first snapshot, "
              + times.label(0)
              + ", and within the last, "
              + times.label(last));
    }
    return first - 1;
  }

  /** The reader suggests flags, which here are keys. */
  private Dataset load(SeriesReader reader) {
    try {
      return loader.load(reader);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(" --")
          ? new BadInputException(message + " (in a study, write --flag VALUE as flag: VALUE)", e)
          : e;
    }
  }

  private static double value(String time, boolean dated) {
    double value = dated ? Dates.parse(time, Dates.Order.YMD) : NumberColumn.plain(time);
    if (Double.isNaN(value)) {
      throw new BadInputException(
          "changes: expected "
              + (dated ? "a date such as 2020-03-01" : "a number, as the times are")
              + ", found "
              + Spelling.quote(time));
    }
    return dated
        ? Timeline.ofInstants(List.of(Instant.ofEpochMilli(Math.round(1000 * value)))).value(0)
        : value;
  }

  private static List<String> items(@Nullable Object written) {
    return written instanceof List<?> list
        ? list.stream().map(Object::toString).toList()
        : List.of(String.valueOf(written));
  }
}
