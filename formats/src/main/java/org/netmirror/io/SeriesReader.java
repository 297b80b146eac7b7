package org.netmirror.io;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.internal.formats.SeriesFiles;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Format;

/**
 * Reads a series from files of any known format. Each option takes the values of the command line's
 * flag of the same name.
 *
 * <pre>{@code
 * Dataset data = SeriesReader.of(Path.of("mail.csv")).bin("1w").read();
 * }</pre>
 *
 * <p>Not thread-safe.
 */
public final class SeriesReader {
  private final List<Path> paths;
  private Settings settings = Settings.NONE;
  private @Nullable List<Format> formats;

  /** Set while a loader reads for {@link #readSoFar}. */
  private @Nullable Supplier<Growth> growing;

  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;

  private SeriesReader(List<Path> paths) {
    this.paths = paths;
  }

  /** Prepares to read files and folders; the path "-" is standard input. */
  public static SeriesReader of(Path... paths) {
    if (paths.length == 0) {
      throw new BadInputException("no input is given");
    }
    return new SeriesReader(List.of(paths));
  }

  /**
   * Says whether edges have a direction. By default edge lists have none, and other files what they
   * say.
   */
  public SeriesReader directed(boolean value) {
    return set(Option.DIRECTED, value);
  }

  /** Keeps weights, and adds up repeated edges. */
  public SeriesReader weighted(boolean value) {
    return set(Option.WEIGHTED, value);
  }

  /**
   * Gives the columns' roles: {@code time,source,target,_,weight} in order, or {@code role=header}
   * pairs.
   */
  public SeriesReader columns(String roles) {
    return set(Option.COLUMNS, roles);
  }

  /**
   * Groups times: by a number in the file's unit, or by {@code 15m}, {@code 1h}, {@code 1d}, {@code
   * 1w}, {@code month} or {@code year}. With {@code auto}, raw timestamps get a width that a note
   * names.
   */
  public SeriesReader bin(String width) {
    return set(Option.BIN, width);
  }

  /** Drops what is earlier than a time. */
  public SeriesReader from(String time) {
    return set(Option.FROM, time);
  }

  /** Drops what is later than a time. */
  public SeriesReader to(String time) {
    return set(Option.TO, time);
  }

  /** Gives the times, as numbers or dates, of snapshots that have none. */
  public SeriesReader times(List<String> values) {
    return setAll(Option.TIMES, values);
  }

  /**
   * Says how times are written: {@code dmy}, {@code mdy}, {@code ymd}, {@code number}, {@code
   * seconds}, {@code millis}, {@code excel}, or a pattern.
   */
  public SeriesReader timeFormat(String format) {
    return set(Option.TIME_FORMAT, format);
  }

  /** Gives the decimal mark: {@code auto}, {@code point} or {@code comma}. */
  public SeriesReader decimal(String mark) {
    return set(Option.DECIMAL, mark);
  }

  /** Chooses the vertices: {@code union}, {@code common} or {@code component}. */
  public SeriesReader vertices(String choice) {
    return set(Option.VERTICES, choice);
  }

  /** Lines up snapshots whose vertex correspondence is unknown: {@code faq}, or {@code none}. */
  public SeriesReader match(String method) {
    return set(Option.MATCH, method);
  }

  /** Says whether the end of a spell belongs to it: {@code half-open} or {@code closed}. */
  public SeriesReader spells(String ends) {
    return set(Option.SPELLS, ends);
  }

  /** Says that sources and targets are different vertices, even where they have the same id. */
  public SeriesReader twoMode(boolean value) {
    return set(Option.TWO_MODE, value);
  }

  /** Gives the values that mean "not observed". They give no edge, and are counted. */
  public SeriesReader missing(List<String> values) {
    return setAll(Option.MISSING, values);
  }

  /** Names the objects, list members, sheets or archive entries to read. */
  public SeriesReader objects(List<String> names) {
    return setAll(Option.OBJECT, names);
  }

  /** Gives the character between the fields of a text file, or {@code tab} or {@code space}. */
  public SeriesReader separator(String character) {
    return set(Option.SEPARATOR, character);
  }

  /**
   * Keeps only the rows of a table with one of some values in a column: {@code kind=mail,call}.
   * Each call adds a condition, and a row must meet all.
   */
  public SeriesReader where(String condition) {
    return setAll(
        Option.WHERE,
        Stream.concat(settings.texts(Option.WHERE).stream(), Stream.of(condition)).toList());
  }

  /** Passes over the rows of a table that cannot be read; a warning counts them. */
  public SeriesReader skipBadRows(boolean value) {
    return set(Option.SKIP_BAD_ROWS, value);
  }

  /**
   * Says that each column is a vertex and each row a reading, and how columns are joined: {@code
   * correlation} or {@code partial-correlation}.
   */
  public SeriesReader signals(String measure) {
    return set(Option.SIGNALS, measure);
  }

  /** Gives the readings of signals that make one snapshot. */
  public SeriesReader window(int readings) {
    return set(Option.WINDOW, readings);
  }

  /** Chooses the layers that add up, by name or number; the default is all. */
  public SeriesReader layers(List<String> names) {
    return setAll(Option.LAYERS, names);
  }

  /**
   * Says what the axes of an array are, in order: {@code source}, {@code target}, {@code time} and
   * {@code layer}; for signals, {@code time} and {@code vertex}.
   */
  public SeriesReader axes(List<String> roles) {
    return setAll(Option.AXES, roles);
  }

  /** Gives a table with a header and a row for each vertex, whose first column is its id. */
  public SeriesReader vertexData(Path table) {
    return set(Option.VERTEX_DATA, table);
  }

  /**
   * Names the column of the vertex data, or else the attribute in the graphs, that has the groups.
   */
  public SeriesReader group(String column) {
    return set(Option.GROUP, column);
  }

  /** Names the column or attribute that has what to call each vertex. */
  public SeriesReader label(String column) {
    return set(Option.LABEL, column);
  }

  /**
   * Sets any of the options above by the name of its flag, such as {@code time-format}, in place of
   * what it had. A switch takes {@code true} or {@code false}.
   */
  public SeriesReader option(String flag, List<String> values) {
    Option option = Option.ofReader().get(flag);
    if (option == null) {
      throw new BadInputException(Spelling.unknown("option", flag, Option.ofReader().keySet()));
    }
    return setAll(option, values);
  }

  private SeriesReader set(Option option, Object value) {
    return setAll(option, List.of(value.toString()));
  }

  private SeriesReader setAll(Option option, List<String> values) {
    // Of the two ways to give a direction, the later stands.
    Settings others =
        option == Option.UNDIRECTED ? settings.with(Option.DIRECTED, List.of()) : settings;
    settings = new ReadOptions(others.with(option, values), Workers.SERIAL);
    return this;
  }

  /**
   * Sets the formats that are tried before delimited text; the default is all on the class path.
   */
  public SeriesReader formats(List<Format> known) {
    formats = List.copyOf(known);
    return this;
  }

  /** Sets the number of threads; the default is one for each processor. */
  public SeriesReader threads(int count) {
    threads = count;
    return this;
  }

  /** Reports the progress of the reading. */
  public SeriesReader progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Reads the series.
   *
   * @throws BadInputException naming the file and line, if the input is missing, malformed,
   *     ambiguous or past a limit
   */
  public Dataset read() {
    return read(new ReadingLog());
  }

  /** Reads the series, and tells what was made of the input even if that fails. */
  public Inspection inspect() {
    ReadingLog log = new ReadingLog();
    Dataset data = null;
    BadInputException problem = null;
    try {
      data = read(log);
    } catch (BadInputException e) {
      problem = e;
    }
    List<Inspection.Column> columns =
        log.columns().stream()
            .map(column -> new Inspection.Column(column.name(), column.samples(), column.role()))
            .toList();
    return new Inspection(
        columns, log.notes(), Optional.ofNullable(data), Optional.ofNullable(problem));
  }

  /**
   * Reads what is complete of an input that is still being written, so that later rows change no
   * snapshot. Without a {@link #bin} the earliest rows choose one. Empty bins are kept.
   *
   * @param since a time as for {@link #from}, whose place in the series is wanted; or empty
   * @param now the time up to which the input is complete, or {@code now} for the clock's. If it is
   *     empty, a bin is complete once a later one has a row
   * @throws BadInputException as {@link #read} does, and for options that look ahead
   */
  public SeriesSoFar readSoFar(String since, String now) {
    return readSoFar(since, now, SeriesReader::read);
  }

  /** Does the same through a loader. Within it, {@link #read} gives just the complete snapshots. */
  public SeriesSoFar readSoFar(String since, String now, Function<SeriesReader, Dataset> loader) {
    for (Option option : List.of(Option.MATCH, Option.VERTICES)) {
      if (!settings.text(option).equals(option.usual)) {
        throw new Refusal(
            "%s looks at the whole series, so later rows could change an alarm; leave it out",
            option.with(settings.text(option)));
      }
    }
    growing = () -> new Growth(since, now);
    try {
      Dataset data = loader.apply(this);
      Growth growth = Objects.requireNonNullElseGet(data.growth, () -> new Growth("", ""));
      if (!growth.since.equals(since) || !growth.now.equals(now)) {
        throw new Refusal(
            "the loader gave a series that was not read for this %s and %s",
            Option.SINCE, Option.NOW);
      }
      return soFar(data.series(), growth, data.notes(), data.warnings(), data.hashes());
    } catch (NoSeriesYet e) {
      return e.found;
    } finally {
      growing = null;
    }
  }

  /** Carries the account of an input that is too short past a loader, which expects a series. */
  private static final class NoSeriesYet extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient SeriesSoFar found;

    NoSeriesYet(SeriesSoFar found) {
      super("the input is too short to be a series", null, false, false);
      this.found = found;
    }
  }

  private static SeriesSoFar soFar(
      @Nullable NetworkSeries series,
      Growth growth,
      List<String> notes,
      List<String> warnings,
      Map<String, String> hashes) {
    return new SeriesSoFar(
        Optional.ofNullable(series),
        Optional.of(growth.bin).filter(text -> !text.isEmpty()),
        growth.firstSince,
        Optional.of(growth.next).filter(text -> !text.isEmpty()),
        notes,
        warnings,
        Collections.unmodifiableMap(hashes));
  }

  private List<Format> knownFormats() {
    return formats != null
        ? formats
        : Discovery.find(Discovery.loader()).stream()
            .map(PluginType::defaults)
            .filter(Format.class::isInstance)
            .map(Format.class::cast)
            .toList();
  }

  private Dataset read(ReadingLog log) {
    Map<String, String> hashes = new LinkedHashMap<>();
    Growth growth = growing == null ? null : growing.get();
    ReadOptions options = new ReadOptions(settings, new Workers(threads, progress));
    try (SeriesFiles files = new SeriesFiles(options, knownFormats(), log, growth)) {
      return new Dataset(files.read(paths, hashes), log, hashes, growth);
    } catch (Growth.TooShort e) {
      List<String> notes = Messages.concat(log.notes(), new Messages(List.of(e.message())));
      throw new NoSeriesYet(soFar(null, requireNonNull(growth), notes, log.warnings(), hashes));
    }
  }
}
