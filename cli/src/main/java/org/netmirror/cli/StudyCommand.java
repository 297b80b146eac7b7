package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.report.Table;
import org.netmirror.internal.wiring.CompositionRoot;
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
  @CommandLine.Parameters(paramLabel = "FILE.yaml", description = "The study.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The folder for the results.")
  private Path folder = Path.of("");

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
      names = "--engine",
      paramLabel = "SPEC",
      order = 4,
      description = "Where replicates run: local (the default) or spark.")
  private String engine = "local";

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 5,
      description =
          "Spark's master, such as local[2] or spark://host:7077. Default: that of spark-submit.")
  private @Nullable String master;

  @Mixin private ReportOption report = new ReportOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  void run() {
    Study study =
        Study.read(file).threads(threads.count).engine(engineSpec()).command(main().commandLine());
    Optional.ofNullable(replicates).ifPresent(study::replicates);
    methods.forEach(study::addMethod);
    StudyResult result;
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      result = study.progress(progress).run(folder);
    }
    if (result.resumed() > 0) {
      main()
          .err
          .println(
              "Resumed: "
                  + Numbers.grouped(result.resumed())
                  + " simulated series were done already.");
    }
    result.warnings().forEach(main()::warn);
    main().out.print(Table.ofSummary(result.rows()).text());
    result.notes().forEach(note -> main().out.println(Summary.wrap("note: " + note, 6)));
    report.write(folder, main());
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
              + " package' and give that to spark-submit. See docs/spark.md");
    }
    if (master != null && !spark) {
      throw new BadInputException("--master needs --engine spark");
    }
    return master == null
        ? engine
        : engine + (engine.contains(":") ? "," : ":") + "master=(" + master + ")";
  }
}
