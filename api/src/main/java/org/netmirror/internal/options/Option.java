package org.netmirror.internal.options;

import static org.netmirror.internal.options.Command.*;
import static org.netmirror.internal.options.OptionType.*;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Phrase;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * The table of options. The command line and study files read it, and {@code packages/generate.py}
 * writes the functions and help pages of Python and R from it.
 *
 * <p>A row has the commands, the type, the label of the value, the default and the help; that of a
 * switch has only the first and the last. The flag is the row's name. Where a flag means something
 * else to one command, that command and two underscores stand before it.
 */
public enum Option implements Phrase {
  // spotless:off
  // How a series is read.
  DIRECTED(READING, "Edges have a direction."),
  UNDIRECTED(READING,
      "Edges have no direction. That is the default for edge lists; graphs and matrices say for"
          + " themselves."),
  WEIGHTED(READING, "Uses the weights; repeated edges add up."),
  COLUMNS(READING, ROLES, "ROLES", "",
      "Each column's role in order, of time (or start and end), source, target, weight, change"
          + " (+1 or -1) and _ to skip one; or role=header pairs. By default the header tells."),
  BIN(READING, WIDTH, "WIDTH", "",
      "Groups times: by a number in their own unit, or by 15m, 1h, 1d, 1w, month or year, which"
          + " read plain numbers as Unix time. auto, the default of detect and monitor, chooses one"
          + " for raw timestamps."),
  FROM(READING, TIME, "T", "", "Drops what is earlier."),
  TO(READING, TIME, "T", "", "Drops what is later; a date includes its whole day."),
  TIMES(READING, TIME_LIST, "T", "",
      "The times of the snapshots. By default the number or date in the name of each."),
  TIME_FORMAT(READING, TEXT, "FORMAT", "",
      "Where times are ambiguous: dmy, mdy, ymd, number, seconds, millis, excel, clock, or a"
          + " pattern such as dd/MM/yyyy."),
  DECIMAL(READING, CHOICE, "auto|point|comma", "auto",
      "The decimal mark, where numbers like 1,234 are ambiguous."),
  VERTICES(READING, CHOICE, "union|common|component", "union",
      "Keeps all vertices, those in every snapshot, or the largest set that is connected in"
          + " every snapshot."),
  MATCH(READING, CHOICE, "none|faq", "none",
      "Lines up snapshots whose vertex correspondence is unknown."),
  SPELLS(READING, CHOICE, "half-open|closed", "",
      "Whether the end of a spell belongs to it. By default it does not, unless the format says"
          + " so."),
  TWO_MODE(READING, "Sources and targets are different vertices, such as users and items."),
  MISSING(READING, NAMES, "VALUE", "",
      "Values that mean not observed, such as 9 or NA. They give no edge."),
  OBJECT(READING, NAMES, "NAME", "",
      "The objects, list members (list$member), sheets or archive entries to read."),
  SEPARATOR(READING, TEXT, "C", "",
      "What stands between the fields of a text file: a character, tab or space. By default it"
          + " is guessed."),
  WHERE(READING, CONDITIONS, "COLUMN=A,B", "",
      "Reads only the rows with one of the given values in a column."),
  SKIP_BAD_ROWS(READING, "Passes over rows that cannot be read, and counts them."),
  SIGNALS(READING, CHOICE, "none|correlation|partial-correlation", "none",
      "Takes each column as a vertex and each row as a reading, and joins vertices by this"
          + " measure."),
  WINDOW(READING, INTEGER, "N", "",
      "The readings of signals that make a snapshot. By default those of a bin, or a number is"
          + " chosen."),
  LAYERS(READING, NAMES, "NAME", "",
      "The layers of a 4-d array or the relations of a Pajek file, by name or number. By"
          + " default all are added up."),
  AXES(READING, CHOICES, "source|target|time|layer|vertex", "",
      "The axes of an array in order; for signals in rows, vertex and then time."),
  VERTEX_DATA(READING, TABLE, "FILE", "",
      "A table with a header and a row for each vertex, whose first column is its id."),
  GROUP(READING, TEXT, "COLUMN", "",
      "The column of the vertex data, or else the attribute in the graphs, that has each vertex's"
          + " department, class or region."),
  LABEL(READING, TEXT, "COLUMN", "",
      "The column or attribute that has the name to show for each vertex. Ids stay in the tables."),

  // What is looked for.
  LEVEL(only(DETECT), NUMBER, "P", "0.05",
      "The chance of reporting any lasting change where there is none."),
  RUN_LENGTH(only(MONITOR), NUMBER, "N", "500",
      "The mean number of snapshots between false alarms."),
  PERIOD(only(DETECT, MONITOR), INTEGER_OR_CHOICE, "auto|none|N", "auto",
      "The cycle to allow for, in snapshots."),
  REGIMES(only(DETECT), INTEGER, "K", "",
      "Divides the series into so many stretches, significant or not. By default their number"
          + " is chosen."),
  REGIME_GRAPHS(only(DETECT),
      "Saves the mean graph of each regime also where they have over 300,000 ties in all."),
  VIEW(only(DETECT), STAGES, "SPEC", "",
      "Looks through this dissimilarity, in place of the usual views."),
  ADD_VIEW(only(DETECT), STAGES, "SPEC", "", "Looks through this dissimilarity too."),
  SINCE(only(MONITOR), TIME, "T", "",
      "Shows only the alarms from that time's bin on; the command then exits with 3 if there is"
          + " one. A result's nextSince is the value for the next run."),
  NOW(only(MONITOR), TIME, "T", "",
      "The input is complete up to that time; 'now' reads the clock. The bins that are over by"
          + " then are judged, also empty ones. By default the last bin with rows may still be"
          + " filling, and is not judged."),
  MONITOR__METHOD(only(MONITOR), PLUGIN, "SPEC", "multiview", "The monitor."),
  EMBEDDING(only(ANALYZE), PLUGIN, "SPEC", "ase", "Places the vertices of each snapshot."),
  DISSIMILARITY(only(ANALYZE), STAGE, "SPEC", "dmv", "Measures the distances between snapshots."),
  REDUCER(only(ANALYZE), PLUGIN, "SPEC", "isomap", "Scales the distances into a curve."),
  STATISTIC(only(ANALYZE), PLUGIN, "SPEC", "", "Takes the curve from a graph statistic instead."),
  LOCALIZER(only(ANALYZE), STAGE, "SPEC", "linf", "Finds the changepoint."),
  TEST(only(ANALYZE), STAGE, "SPEC", "", "Also tests whether there is a change at all."),
  SENSITIVITY(only(ANALYZE), INTEGER, "C", "",
      "Also localizes with each CMDS dimension up to this. By default 5, or 0 beyond 300"
          + " snapshots."),

  // Simulations and studies.
  MODEL(only(SIMULATE), PLUGIN, "SPEC", "", "The model to draw from."),
  SAMPLER(only(SIMULATE), PLUGIN, "SPEC", "rdpg", "Turns latent positions into graphs."),
  SIMULATE__STUDY(only(SIMULATE), PATH, "FILE", "",
      "In place of a model: writes the graphs of one replicate of this study."),
  CELL(only(SIMULATE), INTEGER, "K", "", "The study's cell, from 1 in the order of its tables."),
  REPLICATE(only(SIMULATE), INTEGER, "N", "",
      "The study's replicate, from 0 as in replicates.csv."),
  REPLICATES(only(STUDY), INTEGER, "N", "", "Overrides the study's number of replicates."),
  STUDY__METHOD(only(STUDY), TEXTS, "YAML", "",
      "Adds a method to the study, as in 'mine: {localizer: cusum}'."),
  ONLY(only(STUDY), NAMES, "METHOD", "",
      "Runs only these methods. Results of others in the folder are kept."),
  DATA(only(STUDY), TEXTS, "YAML", "",
      "Adds a labelled series to the study, as in 'mine: {input: edges.csv, changes: [12]}'."),
  ENGINE(only(STUDY), PLUGIN, "SPEC", "local", "Where replicates run: local or spark."),
  MASTER(only(STUDY), TEXT, "URL", "",
      "Spark's master, such as local[2] or spark://host:7077. By default that of spark-submit."),
  SHARD(only(STUDY), TEXT, "K/N", "",
      "K/N runs only the K-th of N equal parts, from 1. 'netmirror merge' joins their folders."),
  CASE(only(STUDY), TEXT, "CELL/REPLICATE/METHOD", "",
      "CELL/REPLICATE/METHOD runs only that case and saves nothing; it shows the answer or the"
          + " stack trace. Cells count from 1."),
  ALLOW_DOWNLOAD(only(STUDY),
      "Fetches the study's files that are not found here, and keeps them in the cache."),
  DATA_PATH(only(STUDY), PATHS, "DIR", "",
      "A folder to search, at any depth, for files with the study's checksums."),
  CACHE(only(STUDY), PATH, "DIR", "",
      "Where downloads are kept. By default in ~/.cache/netmirror."),
  ALLOW_EXTERNAL(only(STUDY, MERGE, SIMULATE),
      "Lets the study run the programs that it names. They can do all that you can."),
  MERGE__ALLOW_DOWNLOAD(only(MERGE), "Has no effect: a merge reads no data."),
  MERGE__DATA_PATH(only(MERGE), PATHS, "DIR", "", "Has no effect."),
  MERGE__CACHE(only(MERGE), PATH, "DIR", "", "Has no effect."),
  SEED(and(EXAMINING, SIMULATE), LONG, "N", "1", "The seed of all randomness."),

  // Where the result goes.
  OUT(and(EXAMINING, STUDY, MERGE), PATH, "DIR", "",
      "Saves the result and its report in this folder."),
  SIMULATE__OUT(only(SIMULATE), PATH, "EDGES.csv", "",
      "The file to write. By default standard output."),
  FORCE(and(EXAMINING, SIMULATE), "Replaces an earlier result in that place."),
  NO_REPORT(and(EXAMINING, STUDY, MERGE),
      "Saves the numbers only; their report can be drawn later."),
  JSON(and(EXAMINING, PLUGINS), "Prints the whole result as JSON instead of the summary."),
  SIMULATE__JSON(only(SIMULATE),
      "With a model and a file to write: prints the size and the true changes as JSON."),
  MARKDOWN(only(PLUGINS), "Prints the reference page of the manual."),
  CLASSPATH(only(PLUGINS), "Prints the class path to compile a plugin against."),

  // How the work is done.
  THREADS(and(READING, SIMULATE, STUDY), INTEGER, "N", "",
      "Threads to use; results do not depend on it. By default one for each processor."),
  PLUGIN_PATH(ALL, PATHS, "DIR", "",
      "Adds the plugins of a jar, a folder of jars, or a folder of classes."),
  VERBOSE(ALL, "Shows the stack trace of an error.");
  // spotless:on

  public final ImmutableSet<Command> commands;
  public final OptionType type;
  public final String label;

  /** Empty where there is none, or it depends on the input. */
  public final String usual;

  public final String help;

  Option(Set<Command> commands, String help) {
    this(commands, SWITCH, "", "", help);
  }

  Option(Set<Command> commands, OptionType type, String label, String usual, String help) {
    this.commands = ImmutableSet.copyOf(commands);
    this.type = type;
    this.label = label;
    this.usual = usual;
    this.help = help;
  }

  /** Returns the options of a command. */
  public static List<Option> of(Command command) {
    return Stream.of(values()).filter(option -> option.commands.contains(command)).toList();
  }

  /** Returns the options that say how a series is read, by their keys. */
  public static Map<String, Option> ofReader() {
    Map<String, Option> options = new LinkedHashMap<>();
    Stream.of(values())
        .filter(option -> option.commands.equals(READING))
        .forEach(option -> options.put(option.key(), option));
    return options;
  }

  /** Returns the flag without its leading dashes, as a study file has it. */
  public String key() {
    return Spelling.of(name().replaceFirst(".*__", ""));
  }

  /** Returns the words that it takes, where the label lists them. */
  public List<String> choices() {
    return Stream.of(label.split("\\|")).filter(word -> word.matches("[a-z-]+")).toList();
  }

  /** Returns a value in its one spelling, or says what is wrong with it. */
  public String checked(String value) {
    String number = value.startsWith("+") ? value.substring(1) : value;
    return switch (type) {
      case SWITCH -> Boolean.toString(Spelling.truth(value));
      case CHOICE, CHOICES -> Spelling.choose("value", value, choices(), BadInputException::new);
      case INTEGER -> Long.toString(Spelling.whole(number, Integer.MIN_VALUE, Integer.MAX_VALUE));
      case LONG -> Long.toString(Spelling.whole(number, Long.MIN_VALUE, Long.MAX_VALUE));
      case NUMBER -> require(Doubles.tryParse(value.strip()) != null, "a number", value);
      case INTEGER_OR_CHOICE ->
          require(
              choices().contains(value) || value.matches("\\d{1,9}"),
              String.join(", ", choices()) + " or a number",
              value);
      case NAMES, TIME, TIME_LIST -> value.strip();
      default -> value;
    };
  }

  private static String require(boolean fits, String expected, String value) {
    if (!fits) {
      throw new Refusal("expected %s, found %s", expected, Spelling.quote(value));
    }
    return value;
  }

  /** Returns the option with a value, as the reader of a message could write it. */
  public Phrase with(Object value) {
    return dialect -> given(dialect, value.toString(), Spelling.shellWord(value.toString()));
  }

  /** Returns the option with a value that is in doubt, which a shell too sees in quotes. */
  public Phrase quoting(String value) {
    return dialect -> given(dialect, Spelling.shortened(value), Spelling.quote(value));
  }

  @Override
  public String in(Dialect dialect) {
    Dialect.Language language = dialect.language();
    if (language == Dialect.Language.SHELL) {
      return "--" + key();
    }
    if (type != SWITCH) {
      return "`" + keyword(language) + "`";
    }
    return switch (language) {
      case PYTHON -> keyword(language) + "=True";
      case R -> keyword(language) + " = TRUE";
      default -> key() + ": true";
    };
  }

  /** Returns its name in a language. Python reserves the word from. */
  public String keyword(Dialect.Language language) {
    return switch (language) {
      case SHELL, STUDY -> key();
      case PYTHON, R ->
          key().replace('-', '_')
              + (this == FROM && language == Dialect.Language.PYTHON ? "_" : "");
    };
  }

  private String given(Dialect dialect, String value, String inShell) {
    String literal =
        type.numeric() && !choices().contains(value)
            ? value
            : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return switch (dialect.language()) {
      // A value that starts with a dash would pass for a flag.
      case SHELL -> "--" + key() + (value.matches("-\\D.*") ? "=" : " ") + inShell;
      case STUDY -> key() + ": " + (value.matches("\\w[\\w.-]*") ? value : literal);
      case PYTHON -> keyword(dialect.language()) + "=" + literal;
      case R -> keyword(dialect.language()) + " = " + literal;
    };
  }
}
