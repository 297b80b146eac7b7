package org.netmirror.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.report.Table;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.study.Study;
import org.netmirror.study.StudyMerge;
import org.netmirror.study.StudyResult;

/** Runs {@code study} and {@code merge}. */
final class StudyCommand {
  private StudyCommand() {}

  static int run(Call call) throws IOException {
    Settings options = call.options();
    Study study =
        study(call)
            .allowExternal(options.isOn(Option.ALLOW_EXTERNAL))
            .allowDownload(options.isOn(Option.ALLOW_DOWNLOAD))
            .engine(engine(options))
            .notices(call.progress()::tell)
            .modules(call.wiring());
    options.integer(Option.REPLICATES).ifPresent(study::replicates);
    options.texts(Option.STUDY__METHOD).forEach(study::addMethod);
    options.texts(Option.DATA).forEach(study::addData);
    options.paths(Option.DATA_PATH).forEach(study::dataPath);
    options.path(Option.CACHE).ifPresent(study::cache);
    if (options.has(Option.ONLY)) {
      study.only(options.texts(Option.ONLY));
    }
    if (options.has(Option.CASE)) {
      Matcher parts = parse(options, Option.CASE, "(\\d{1,9})/(\\d{1,9})/(.+)", "1/0/mine");
      call.terminal().verbose = true;
      call.print(
          study.runCase(
              Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), parts.group(3)));
      return 0;
    }
    Path folder = folder(options);
    if (options.has(Option.SHARD)) {
      Matcher parts = parse(options, Option.SHARD, "(\\d{1,9})/(\\d{1,9})", "3/10");
      study.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    StudyResult result = study.run(folder);
    if (result.resumed() > 0) {
      call.tell(
          "Resumed: %s series had results that still hold.", Numbers.grouped(result.resumed()));
    }
    return show(result, folder, call);
  }

  static int merge(Call call) throws IOException {
    Settings options = call.options();
    Path folder = folder(options);
    StudyMerge merge =
        StudyMerge.of(call.paths())
            .allowExternal(options.isOn(Option.ALLOW_EXTERNAL))
            .notices(call.progress()::tell);
    return show(merge.run(folder), folder, call);
  }

  /** Prints the result, draws the report, and returns the exit status. */
  private static int show(StudyResult result, Path folder, Call call) throws IOException {
    Dialect dialect = call.terminal().dialect;
    dialect.words(result.warnings()).forEach(call::warn);
    if (result.rows().isEmpty()) {
      call.tell(
          "Shard %s is saved in %s; %s joins all.",
          call.options().text(Option.SHARD), Place.of(folder), Command.MERGE);
      return 0;
    }
    call.print(Table.ofSummary(result.rows()).text());
    result.notes().forEach(note -> call.print(Summary.wrap("note: " + note, 6) + "\n"));
    call.report(folder);
    // The summary of a large study scrolls past, so the table that leads the report ends it.
    Optional<Path> leading =
        Stream.of("delays.md", "ranking.md").map(folder::resolve).filter(Files::exists).findFirst();
    if (leading.isPresent()) {
      call.print("\n" + Files.readString(leading.get()));
    }
    if (!result.brokenMethods().isEmpty()) {
      call.terminal()
          .error(String.join(", ", result.brokenMethods()) + " failed on every replicate");
    }
    return result.brokenMethods().isEmpty() ? 0 : 1;
  }

  private static Path folder(Settings options) {
    return options
        .path(Option.OUT)
        .orElseThrow(
            () ->
                new Refusal(
                    "give the folder for the results, as in %s", Option.OUT.with("results")));
  }

  private static Study study(Call call) throws IOException {
    Path file = call.paths().get(0);
    String name = file.toString();
    boolean shipped = name.matches("[\\w-]+") && !Files.isRegularFile(file);
    try (InputStream text =
        shipped ? StudyCommand.class.getResourceAsStream("studies/" + name + ".yaml") : null) {
      InputStream in = name.equals("-") ? System.in : text;
      return in == null
          ? Study.read(file)
          : Study.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static Matcher parse(Settings options, Option option, String pattern, String example) {
    Matcher parts = Pattern.compile(pattern).matcher(options.text(option));
    if (!parts.matches()) {
      throw new Refusal(
          "%s takes %s, such as %s, not %s",
          option, option.label, example, Spelling.quote(options.text(option)));
    }
    return parts;
  }

  private static String engine(Settings options) {
    String engine = options.text(Option.ENGINE);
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
    if (options.has(Option.MASTER) && !spark) {
      throw new Refusal("%s needs %s", Option.MASTER, Option.ENGINE.with("spark"));
    }
    return options
        .value(Option.MASTER)
        .map(master -> engine + (engine.contains(":") ? "," : ":") + "master=(" + master + ")")
        .orElse(engine);
  }
}
