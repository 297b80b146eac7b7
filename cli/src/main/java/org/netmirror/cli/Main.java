package org.netmirror.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Curve;
import org.netmirror.data.Timeline;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code netmirror} command. */
@Command(
    name = "netmirror",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "Finds when a time series of networks changed, and how.",
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {
  static final List<Class<?>> COMMANDS =
      List.of(
          InspectCommand.class,
          DetectCommand.class,
          MonitorCommand.class,
          AnalyzeCommand.class,
          SimulateCommand.class,
          StudyCommand.class,
          MergeCommand.class,
          ReportCommand.class,
          PluginsCommand.class,
          CompletionCommand.class);

  /** With these, the built-in plugins are not needed, or not alone. */
  private static final List<String> NO_HEAD_START = List.of("--plugin-path", "--version", "--help");

  @Option(
      names = "--plugin-path",
      paramLabel = "DIR",
      scope = CommandLine.ScopeType.INHERIT,
      order = 90,
      description =
          "Adds the plugins of a jar, a folder of jars, or a folder of classes. May be repeated.")
  private List<Path> pluginPath = new ArrayList<>();

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      order = 91,
      description = "Shows the stack trace of an error.")
  private boolean verbose;

  final PrintWriter out;
  final PrintWriter err;
  private final List<String> arguments;

  private Main(PrintWriter out, PrintWriter err, List<String> arguments) {
    this.out = out;
    this.err = err;
    this.arguments = arguments;
  }

  /**
   * Runs a command and exits: with 0 on success, 2 for bad usage or input, 3 for a new alarm, and 1
   * otherwise.
   */
  public static void main(String[] args) {
    setProperties();
    if (Arrays.stream(args).noneMatch(word -> NO_HEAD_START.stream().anyMatch(word::startsWith))) {
      // Loading the classes of Guice and the plugins takes as long as parsing the arguments, and
      // can go on beside it. Its errors come again when it is asked for.
      CompletableFuture<Void> unused = CompletableFuture.runAsync(() -> headStart(args));
    }

    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Only here is the JVM ours; a program that calls the Java API keeps its own properties. */
  static void setProperties() {
    Map.of(
            "java.awt.headless", "true",
            "picocli.converters.excludes", "java\\.(sql|time)\\..*",
            // Generated classes would slow the start, and make newer JDKs warn of sun.misc.Unsafe.
            "guice_bytecode_gen_option", "DISABLED",
            // Otherwise each binding walks the stack to learn where it was made.
            "guice_include_stack_traces", "OFF")
        .forEach(System.getProperties()::putIfAbsent);
  }

  private static void headStart(String... args) {
    Analysis analysis = new Analysis().validate();
    if (args.length > 0 && args[0].equals("analyze")) {
      // So can loading the solver of the default localizer, while one thread reads the input.
      analysis.run(new Curve(Timeline.steps(4), new double[] {0, 1, 3, 2}));
    }
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main(out, err, List.of(args));
    CommandLine commands =
        withSubcommands(new CommandLine(main), args)
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((failure, unused) -> main.explainUsage(failure))
            .setExecutionExceptionHandler((failure, command, parsed) -> main.explain(failure))
            .setExecutionStrategy(main::execute);
    int status = commands.execute(args);
    err.flush();
    return out.checkError() && status == 0
        ? main.explain(
            new UncheckedIOException("cannot write to standard output", new IOException()))
        : status;
  }

  /**
   * Describing a command takes time, so where the first word names one, only that is added.
   * Completion needs them all.
   */
  private static CommandLine withSubcommands(CommandLine commands, String... args) {
    if (args.length > 0 && args[0].equals("engine")) {
      return commands.addSubcommand(EngineCommand.class);
    }
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    type != CompletionCommand.class
                        && args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(commands::addSubcommand);
    return commands;
  }

  /** Returns the command as a shell would take it. */
  String commandLine() {
    return "netmirror "
        + arguments.stream().map(Spelling::shellWord).collect(Collectors.joining(" "));
  }

  void showStackTraces() {
    verbose = true;
  }

  void warn(String message) {
    err.println("warning: " + message);
  }

  private int execute(CommandLine.ParseResult parsed) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try {
      thread.setContextClassLoader(PluginPath.loader(pluginPath, before));
      return new CommandLine.RunLast().execute(parsed);
    } catch (BadInputException | OutOfMemoryError | LinkageError e) {
      return explain(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private int explainUsage(CommandLine.ParameterException failure) {
    err.println("error: " + failure.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private int explain(Throwable failure) {
    boolean expected =
        failure instanceof BadInputException || failure instanceof UncheckedIOException;
    String message =
        failure instanceof OutOfMemoryError
            ? "out of memory: Java may use "
                + Runtime.getRuntime().maxMemory() / (1 << 20)
                + " MB. Give it more, as in JAVA_OPTS=-Xmx8g netmirror ..., or use fewer --threads"
            : expected
                ? String.valueOf(failure.getMessage())
                : failure
                    + placeOf(failure)
                    + (verbose ? "" : " (--verbose shows the stack trace)");
    message.lines().forEach(line -> err.println("error: " + line));
    if (verbose) {
      failure.printStackTrace(err);
    }
    return failure instanceof BadInputException ? 2 : 1;
  }

  /** Names the innermost place in a class of --plugin-path, if the failure came through one. */
  private static String placeOf(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        // Only their loader has no name.
        .filter(frame -> frame.getClassLoaderName() == null && frame.getModuleName() == null)
        .findFirst()
        .map(
            frame ->
                ", in "
                    + frame.getClassName()
                    + " at "
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber())
        .orElse("");
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"netmirror " + Provenance.version()};
    }
  }
}
