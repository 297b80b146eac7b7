package org.netmirror.internal.formats;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.columns.Header;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Cells;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.plugin.Format;

/**
 * Joins the files of a partitioned data set, as Spark, Hive and Arrow write them, into one table. A
 * folder {@code key=value} is a column, and the number of a part means nothing.
 */
public final class Partitions {
  private static final Pattern KEY = Pattern.compile("([\\p{L}_][^=]*)=(.*)");

  /** The names of Spark and Hive; and, for Parquet only, those of Arrow, Dask, Polars and Trino. */
  private static final Pattern PART =
      Pattern.compile(
          "part-([rm]-)?\\d{5}.*|\\d{6}_\\d+(_copy_\\d+)?(\\..*)?|(part[-.]\\d+.*|\\d{8}_\\d{6}_\\d{5}_.*|0\\d{7}|.*(\\p{XDigit}{32}|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}).*)\\.(parquet|parq|pq)");

  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "_(SUCCESS|(common_)?metadata|(committed|started)_.*)|.*\\.crc|.*_\\$folder\\$");

  private Partitions() {}

  /** Tells whether a folder's name gives a column its value. */
  static boolean isKey(String folder) {
    return KEY.matcher(folder).matches();
  }

  /** Tells whether a file or folder is one that writers leave beside the data. */
  public static boolean isBookkeeping(String path) {
    List<String> steps = steps(path);
    if (steps.contains("_delta_log")) {
      throw new BadInputException(
          path
              + ": this is a Delta table, whose folder also holds rows that were deleted; write it"
              + " out as plain Parquet");
    }
    return steps.contains("_temporary")
        || BOOKKEEPING.matcher(steps.get(steps.size() - 1)).matches();
  }

  /** Tells whether a file is a part of a data set, by its name or its folder. */
  public static boolean holds(String path) {
    List<String> steps = steps(path);
    return isPart(path) || (steps.size() > 1 && isKey(steps.get(steps.size() - 2)));
  }

  private static boolean isPart(String path) {
    List<String> steps = steps(path);
    return PART.matcher(steps.get(steps.size() - 1)).matches();
  }

  /** Returns the tables as one if they are the parts of a data set. */
  static Optional<InputFile> join(List<Sample> tables, ReadingLog log) {
    List<String> paths = tables.stream().map(table -> table.file().name()).toList();
    List<Map<String, String>> keys = paths.stream().map(Partitions::keys).toList();
    List<Sample> filled = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    if (tables.size() < 2
        || filled.isEmpty()
        || (Set.copyOf(keys).size() == 1 && !paths.stream().allMatch(Partitions::isPart))) {
      return Optional.empty();
    }
    Sample first = filled.get(0);
    Optional<Header> named = Header.above(first);
    List<String> own =
        named
            .map(Header::names)
            .orElseGet(() -> IntStream.range(0, first.width()).mapToObj(k -> "_c" + k).toList());
    List<String> added =
        keys.stream()
            .flatMap(each -> each.keySet().stream())
            .distinct()
            .filter(key -> !own.contains(key))
            .toList();
    List<Cells.Part> parts = new ArrayList<>();
    for (Sample table : filled) {
      Map<String, String> folders = keys(table.file().name());
      if (!folders.keySet().containsAll(added)) {
        throw table.error(
            "it does not lie in folders %s=..., as other parts do; move it, or leave it out",
            String.join("=.../", added));
      }
      List<String> values = added.stream().map(key -> folders.getOrDefault(key, "")).toList();
      parts.add(part(table, named.isPresent(), own, values));
    }
    log.note(
        "%s read as one table%s",
        Numbers.count(tables.size(), "part"),
        added.isEmpty() ? "" : ", with the folders' " + String.join(", ", added) + " as columns");
    String prefix = paths.stream().reduce(Strings::commonPrefix).orElseThrow();
    String common = prefix.replaceFirst("[/\\\\]?[^/\\\\]*$", "");
    return Optional.of(
        InputFile.of(
            common.isEmpty() ? "the parts" : common,
            new Cells(Stream.concat(own.stream(), added.stream()).toList(), parts, added.size())));
  }

  /**
   * Returns a part's rows with the columns of the first part, and then the values of its folders.
   */
  private static Cells.Part part(
      Sample table, boolean named, List<String> columns, List<String> values) {
    Optional<Header> header = named ? Header.above(table) : Optional.empty();
    List<String> names = header.map(Header::names).orElse(columns);
    if (!names.containsAll(columns)) {
      throw table.error(
          "its columns are %s, but the first part has %s",
          String.join(", ", names), String.join(", ", columns));
    }
    List<Integer> places =
        IntStream.range(0, columns.size())
            .mapToObj(k -> names.equals(columns) ? k : names.indexOf(columns.get(k)))
            .toList();
    Cells cells = table.file().cells();
    Format.Source source =
        cells != null
            ? cells.parts().get(0).source()
            : () -> below(header.map(Header::line).orElse(0L), table.open(), names.size());
    return new Cells.Part(table.file().name(), () -> new Rearranged(source.open(), places, values));
  }

  /** Rows with their cells taken from some places, and the same values after them. */
  private record Rearranged(Format.Cursor rows, List<Integer> places, List<String> values)
      implements Format.Cursor {
    @Override
    public @Nullable List<String> next() throws IOException {
      List<String> row = rows.next();
      if (row == null) {
        return null;
      }
      List<String> whole = new ArrayList<>(places.size() + values.size());
      places.forEach(place -> whole.add(row.get(place)));
      whole.addAll(values);
      return whole;
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }

  private static Format.Cursor below(long line, Rows rows, int width) {
    return new Format.Cursor() {
      @Override
      public @Nullable List<String> next() throws IOException {
        while (rows.next()) {
          if (rows.line() > line) {
            if (rows.width() < width || rows.count() > width) {
              throw rows.badRow(
                  "the row has %s, but the table has %s",
                  Numbers.count(rows.width(), "field"), width);
            }
            return rows.texts();
          }
        }
        return null;
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  private static Map<String, String> keys(String path) {
    List<String> steps = steps(path);
    Map<String, String> keys = new LinkedHashMap<>();
    for (String folder : steps.subList(0, steps.size() - 1)) {
      Matcher key = KEY.matcher(folder);
      if (key.matches()) {
        keys.put(
            unescaped(key.group(1)),
            key.group(2).matches("__HIVE_DEFAULT_PARTITION__") ? "" : unescaped(key.group(2)));
      }
    }
    return keys;
  }

  /** Writers escape a colon as %3A, but leave a plus as it is. */
  private static String unescaped(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private static List<String> steps(String path) {
    return Splitter.onPattern("[/\\\\]").splitToList(path);
  }
}
