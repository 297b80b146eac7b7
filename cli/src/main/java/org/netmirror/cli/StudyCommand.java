package org.netmirror.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.words.Spelling;
import org.netmirror.study.Study;
import org.netmirror.study.StudyResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description =
        "Compares methods on simulated or real series, as a YAML file lays out. The same command"
            + " resumes an interrupted study, and more replicates extend a finished one.",
    footer = {
      "",
      "Example:",
      "  netmirror study studies/comparison.yaml --out comparison --replicates 100"
    })
final class StudyCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "FILE.yaml",
      description = "The study; - for standard input; or the name of a shipped one, such as peers.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "The folder for the results.")
  private @Nullable Path folder;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      order = 2,
      description = "Overrides the file's number of replicates.")
  private @Nullable Integer replicates;

  @Option(
      names = "--method",
      paramLabel = "YAML",
      order = 3,
      description =
          "Adds a method to those of the file, as in 'mine: {localizer: cusum}'. May be repeated.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "METHOD",
      split = ",",
      order = 4,
      description = "Runs only these methods. Results of others in the folder are kept.")
  private @Nullable List<String> only;

  @Option(
      names = "--data",
      paramLabel = "YAML",
      order = 5,
      description =
          "Adds a labelled series to those of the file, as in 'mine: {input: edges.csv, changes:"
              + " [12]}'. May be repeated.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "SPEC",
      order = 6,
      description = "Where replicates run: local (the default) or spark.")
  private String engine = "local";

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 7,
      description =
          "Spark's master, such as local[2] or spark://host:7077. Default: that of spark-submit.")
  private @Nullable String master;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      order = 8,
      description =
          "Runs only the K-th of N equal parts, from 1. 'netmirror merge' joins their folders.")
  private @Nullable String shard;

  @Option(
      names = "--case",
      paramLabel = "CELL/REPLICATE/METHOD",
      order = 9,
      description =
          "Runs only that case and saves nothing; shows its answer or its stack trace. Cells count"
              + " from 1.")
  private @Nullable String single;

  @Mixin private DownloadOptions downloads = new DownloadOptions();
  @Mixin private ExternalOption external = new ExternalOption();

  @Mixin private ReportOption report = new ReportOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  void run() throws IOException {
    Study study =
        study()
            .allowExternal(external.allowed)
            .allowDownload(downloads.allowed)
            .threads(threads.count)
            .engine(engineSpec())
            .command(main().commandLine());
    Optional.ofNullable(replicates).ifPresent(study::replicates);
    methods.forEach(study::addMethod);
    Optional.ofNullable(only).ifPresent(study::only);
    data.forEach(study::addData);
    downloads.folders.forEach(study::dataPath);
    Optional.ofNullable(downloads.cache).ifPresent(study::cache);
    if (single != null) {
      Matcher parts =
          parse(
              "--case",
              single,
              "(\\d{1,9})/(\\d{1,9})/(.+)",
              "CELL/REPLICATE/METHOD, such as 1/0/mine");
      main().showStackTraces();
      String answer;
      try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
        answer =
            study
                .progress(progress)
                .notices(progress::tell)
                .runCase(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    parts.group(3));
      }
      main().out.print(answer);
      return;
    }
    if (folder == null) {
      throw new BadInputException("give the folder for the results, as in --out results");
    }
    if (shard != null) {
      Matcher parts = parse("--shard", shard, "(\\d{1,9})/(\\d{1,9})", "K/N, such as 3/10");
      study.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    StudyResult result;
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      result = study.progress(progress).notices(progress::tell).run(folder);
    }
    if (result.resumed() > 0) {
      main()
          .err
          .println(
              "Resumed: "
                  + Numbers.grouped(result.resumed())
                  + " series had results that still hold.");
    }
    if (result.rows().isEmpty()) {
      result.warnings().forEach(main()::warn);
      main()
          .err
          .println("Shard " + shard + " is saved in " + folder + "; 'netmirror merge' joins all.");
    } else {
      status = StudySummary.show(result, folder, report, main());
    }
  }

  private Study study() throws IOException {
    String name = file.toString();
    boolean shipped = name.matches("[\\w-]+") && !Files.isRegularFile(file);
    try (InputStream text =
        shipped ? StudyCommand.class.getResourceAsStream("studies/" + name + ".yaml") : null) {
      return name.equals("-") || text != null
          ? Study.parse(
              new String(
                  Objects.requireNonNullElse(text, System.in).readAllBytes(),
                  StandardCharsets.UTF_8))
          : Study.read(file);
    }
  }

  private static Matcher parse(String flag, String value, String pattern, String form) {
    Matcher parts = Pattern.compile(pattern).matcher(value);
    if (!parts.matches()) {
      throw new BadInputException(flag + " takes " + form + ", not " + Spelling.quote(value));
    }
    return parts;
  }

  private String engineSpec() {
    boolean spark = Spec.parse(engine).name().equals("spark");
    if (spark
        && new CompositionRoot()
            .get(Catalog.class).all().stream()
                .noneMatch(type -> type.kind() == Kind.ENGINE && type.name().equals("spark"))) {
      throw new BadInputException(
          "this bundle holds no Spark. Run the command through ./netmirror in a checkout, which"
              + " adds it; or build spark/target/netmirror-spark.jar there with 'mvn -Dquick"
              + " package' and give that to spark-submit. See docs/cluster.md");
    }
    if (master != null && !spark) {
      throw new BadInputException("--master needs --engine spark");
    }
    return master == null
        ? engine
        : engine + (engine.contains(":") ? "," : ":") + "master=(" + master + ")";
  }
}
