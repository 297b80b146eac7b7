package org.netmirror.internal.options;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.Immutable;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Phrase;
import org.netmirror.internal.words.Spelling;

/** The table of commands. {@link Option} says which options each takes. */
public enum Command implements Phrase {
  INSPECT(
      Operand.INPUTS,
      "Shows how a file is read, and the command to run next. It analyses nothing.",
      "mail.csv"),
  DETECT(
      Operand.INPUTS,
      "Finds every change in a series of networks, and says what kind each is.",
      "mail.csv --out result",
      "flights.csv --bin month --directed --weighted"),
  MONITOR(
      Operand.INPUTS,
      "Raises an alarm as soon as the network has changed, from the past alone.",
      "mail.csv --bin 1d --out result",
      "mail.csv --bin 1d --now now --since 2024-03-01"),
  ANALYZE(
      Operand.INPUTS,
      "Finds the one changepoint of a series, by the paper's method or another.",
      "mail.csv --bin 1w",
      "snapshots/ --weighted",
      "edges.csv --directed --embedding ase:dimension=2 --out result"),
  SIMULATE(
      null,
      "Draws a series from a model and writes it as a CSV edge list.",
      "--model random-walk:vertices=300,q=0.1 --seed 7 --out edges.csv"),
  STUDY(
      new Operand(
          "FILE.yaml",
          "1",
          "The study; - for standard input; or the name of a shipped one, such as peers."),
      "Compares methods on simulated or real series, as a YAML file lays out. The same command"
          + " resumes an interrupted study, and more replicates extend a finished one.",
      "studies/comparison.yaml --out comparison --replicates 100"),
  MERGE(
      new Operand("DIR", "1..*", "The --out folders of 'study --shard'."),
      "Joins the folders of a study's shards, and writes its tables and report.",
      "shards/* --out comparison"),
  REPORT(
      new Operand("DIR", "1", "The --out folder of detect, monitor, analyze or study."),
      "Draws report.html and figures/ anew from a saved analysis or study."),
  PLUGINS(
      new Operand("NAME", "0..1", "A plugin, or a kind such as localizer."),
      "Lists the models and methods, or the parameters of one."),
  COMPLETION(
      null, "Prints a completion script for bash and zsh: eval \"$(netmirror completion)\"."),
  ENGINE(null, "Serves the R and Python packages over standard input and output."),
  OPTIONS(null, "Prints the table of options, from which the R and Python packages are generated.");

  /** Those that examine one series, and may save what they find. */
  static final ImmutableSet<Command> EXAMINING = ImmutableSet.of(DETECT, MONITOR, ANALYZE);

  /** Those that read a series. An entry of a study's data takes the same options. */
  static final ImmutableSet<Command> READING = and(EXAMINING, INSPECT);

  static final ImmutableSet<Command> ALL = ImmutableSet.copyOf(values());

  /**
   * What a command takes beside its options.
   *
   * @param arity how many, as in 1..*
   */
  @Immutable
  public record Operand(String label, String arity, String help) {
    static final Operand INPUTS =
        new Operand(
            "INPUT",
            "1..*",
            "A table of edges with times (- for standard input): text, Excel, Parquet or R. Or"
                + " graphs or matrices: in one file, or a folder, zip or list of files with one"
                + " snapshot each.");
  }

  public final @Nullable Operand operand;
  public final String summary;
  public final ImmutableList<String> examples;

  Command(@Nullable Operand operand, String summary, String... examples) {
    this.operand = operand;
    this.summary = summary;
    this.examples = ImmutableList.copyOf(examples);
  }

  static Set<Command> only(Command... some) {
    return Set.of(some);
  }

  static ImmutableSet<Command> and(Set<Command> some, Command... more) {
    return ImmutableSet.<Command>builder().addAll(some).add(more).build();
  }

  public String key() {
    return Spelling.of(this);
  }

  /** Tells whether it only serves the packages. */
  public boolean hidden() {
    return this == ENGINE || this == OPTIONS;
  }

  @Override
  public String in(Dialect dialect) {
    boolean function = EXAMINING.contains(this) || this == STUDY || this == REPORT;
    return dialect.isPackage() && function ? key() + "()" : "'netmirror " + key() + "'";
  }
}
