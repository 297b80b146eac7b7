package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.io.SeriesReader;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how to read a series. */
final class InputOptions {
  @CommandLine.Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "A table of edges with times (- for standard input): text, Excel, Parquet or R. Or graphs"
              + " or matrices: in one file, or a folder, zip or list of files with one snapshot"
              + " each.")
  private List<Path> inputs = new ArrayList<>();

  @Option(names = "--directed", order = 1, description = "Edges have a direction.")
  private boolean directed;

  @Option(
      names = "--undirected",
      order = 2,
      description =
          "They have none. The default for edge lists; matrices and GraphML say for themselves.")
  private boolean undirected;

  @Option(names = "--weighted", order = 3, description = "Uses the weights; repeated edges add up.")
  private boolean weighted;

  @Option(
      names = "--columns",
      paramLabel = "ROLES",
      order = 4,
      description =
          "Each column's role in order, of time (or start and end), source, target, weight, change"
              + " (+1 or -1) and _ to skip one; or role=header pairs. Default: from the header.")
  private String columns = "";

  @Option(
      names = "--bin",
      paramLabel = "WIDTH",
      order = 5,
      description =
          "Groups times: by a number in the file's unit, or by 15m, 1h, 1d, 1w, month or year,"
              + " which read plain numbers as Unix time. auto, the default of detect and monitor,"
              + " chooses one for raw timestamps.")
  private @Nullable String bin;

  @Option(names = "--from", paramLabel = "T", order = 6, description = "Drops what is earlier.")
  private String from = "";

  @Option(
      names = "--to",
      paramLabel = "T",
      order = 7,
      description = "Drops what is later; a date includes its whole day.")
  private String to = "";

  @Option(
      names = "--times",
      paramLabel = "T",
      split = ",",
      order = 8,
      description = "The times of the snapshots. Default: the number or date in each file's name.")
  private List<String> times = new ArrayList<>();

  @Option(
      names = "--time-format",
      paramLabel = "FORMAT",
      order = 9,
      description =
          "Where times are ambiguous: dmy, mdy, ymd, number, seconds, millis, excel, clock, or a"
              + " pattern such as dd/MM/yyyy.")
  private String timeFormat = "";

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 10,
      description = "Where numbers like 1,234 are ambiguous: point or comma.")
  private String decimal = "auto";

  @Option(
      names = "--vertices",
      paramLabel = "WHICH",
      order = 11,
      description =
          "union (the default); common, those in every snapshot; or component, the largest set"
              + " connected in every snapshot.")
  private String vertices = "union";

  @Option(
      names = "--match",
      paramLabel = "faq",
      order = 12,
      description = "Lines up snapshots whose vertex correspondence is unknown.")
  private String match = "none";

  @Option(
      names = "--spells",
      paramLabel = "ENDS",
      order = 13,
      description =
          "Whether the end of a spell belongs to it: half-open (the default, unless the format says"
              + " otherwise) or closed.")
  private @Nullable String spells;

  @Option(
      names = "--two-mode",
      order = 14,
      description = "Sources and targets are different vertices, such as users and items.")
  private boolean twoMode;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      split = ",",
      order = 15,
      description = "Values that mean 'not observed', such as 9,10 or NA. They give no edge.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--object",
      paramLabel = "NAME",
      split = ",",
      order = 16,
      description = "The objects, list members (list$member), sheets or archive entries to read.")
  private List<String> objects = new ArrayList<>();

  @Option(
      names = "--separator",
      paramLabel = "C",
      order = 17,
      description =
          "What stands between the fields of a text file: a character, tab or space. Default:"
              + " guessed.")
  private String separator = "";

  @Option(
      names = "--where",
      paramLabel = "COLUMN=A,B",
      order = 18,
      description = "Reads only the rows with one of those values in that column. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--skip-bad-rows",
      order = 19,
      description = "Passes over rows that cannot be read, and counts them.")
  private boolean skipBadRows;

  @Option(
      names = "--signals",
      paramLabel = "MEASURE",
      order = 20,
      description =
          "Each column is a vertex and each row a reading. Joins them by correlation or"
              + " partial-correlation.")
  private String signals = "none";

  @Option(
      names = "--window",
      paramLabel = "N",
      order = 21,
      description =
          "The readings of signals that make a snapshot. Default: those of a --bin, or chosen.")
  private @Nullable Integer window;

  @Option(
      names = "--layers",
      paramLabel = "NAME",
      split = ",",
      order = 22,
      description =
          "The layers of a 4-d array or the relations of a Pajek file, by name or number. Default:"
              + " all, added up.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--axes",
      paramLabel = "ROLE",
      split = ",",
      order = 23,
      description =
          "The axes of an array in order, of source, target, time and layer; for signals in rows,"
              + " vertex,time.")
  private List<String> axes = new ArrayList<>();

  /** Returns the reader, with a width for the bins where the user gives none. */
  SeriesReader reader(String usualBin) {
    if (directed && undirected) {
      throw new BadInputException("give --directed or --undirected, not both");
    }
    SeriesReader reader =
        SeriesReader.of(inputs.toArray(Path[]::new))
            .weighted(weighted)
            .columns(columns)
            .bin(bin != null ? bin : usualBin)
            .from(from)
            .to(to)
            .times(times)
            .timeFormat(timeFormat)
            .decimal(decimal)
            .vertices(vertices)
            .match(match)
            .twoMode(twoMode)
            .missing(missing)
            .objects(objects)
            .separator(separator)
            .skipBadRows(skipBadRows)
            .signals(signals)
            .layers(layers)
            .axes(axes);
    Optional.ofNullable(window).ifPresent(reader::window);
    where.forEach(reader::where);
    Optional.ofNullable(spells).ifPresent(reader::spells);
    return directed || undirected ? reader.directed(directed) : reader;
  }
}
