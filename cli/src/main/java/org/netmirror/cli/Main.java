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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Curve;
import org.netmirror.data.Timeline;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.report.SavedPages;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The {@code netmirror} command. */
public final class Main {

  /** With these, the built-in plugins are not needed, or not alone. */
  private static final List<String> NO_HEAD_START = List.of("--plugin-path", "--version", "--help");

  private Main() {}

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
    String command = "netmirror " + Spelling.shellWords(List.of(args));
    return run(new Terminal(out, err, command, Dialect.SHELL), args);
  }

  static int run(Terminal terminal, String... args) {
    int status =
        Grammar.of(args)
            .setOut(terminal.out)
            .setErr(terminal.err)
            .setParameterExceptionHandler((failure, unused) -> explainUsage(failure, terminal))
            .setExecutionStrategy(parsed -> execute(parsed, terminal))
            .execute(args);
    terminal.err.flush();
    return terminal.out.checkError() && status == 0
        ? explain(
            new UncheckedIOException("cannot write to standard output", new IOException()),
            terminal)
        : status;
  }

  private static int execute(CommandLine.ParseResult root, Terminal terminal) {
    if (CommandLine.printHelpIfRequested(root)) {
      return 0;
    }
    CommandLine.ParseResult parsed = root.subcommand();
    if (parsed == null) {
      throw new CommandLine.ParameterException(
          root.commandSpec().commandLine(), "Missing required subcommand");
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (ProgressDisplay progress = new ProgressDisplay(terminal.err)) {
      Settings options = Grammar.options(List.of(root, parsed));
      terminal.verbose = options.isOn(Option.VERBOSE);
      thread.setContextClassLoader(PluginPath.loader(options.paths(Option.PLUGIN_PATH), before));
      List<String> operands =
          parsed.matchedPositionalsSet().stream()
              .flatMap(operand -> operand.originalStringValues().stream())
              .toList();
      return run(
          (Command) parsed.commandSpec().userObject(),
          new Call(operands, options, terminal, progress));
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
      return explain(e, terminal);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static int run(Command command, Call call) throws IOException {
    return switch (command) {
      case INSPECT -> InspectCommand.run(call);
      case DETECT -> call.examine(() -> DetectCommand.answer(call));
      case MONITOR -> call.examine(() -> MonitorCommand.answer(call));
      case ANALYZE -> call.examine(() -> AnalyzeCommand.answer(call));
      case SIMULATE -> SimulateCommand.run(call);
      case STUDY -> StudyCommand.run(call);
      case MERGE -> StudyCommand.merge(call);
      case REPORT -> report(call);
      case PLUGINS -> PluginsCommand.run(call);
      case COMPLETION -> {
        call.print(AutoComplete.bash("netmirror", Grammar.of()));
        yield 0;
      }
      case ENGINE -> new EngineCommand(call.terminal()).serve();
      case OPTIONS -> OptionsCommand.run(call);
    };
  }

  private static int report(Call call) {
    Path folder = call.paths().get(0);
    Optional<Message> problem = SavedPages.write(folder);
    problem.ifPresentOrElse(
        text -> call.terminal().error(text.in(call.terminal().dialect)),
        () -> call.print(folder.resolve(ResultFolder.REPORT) + "\n"));
    return problem.isPresent() ? 1 : 0;
  }

  private static int explainUsage(CommandLine.ParameterException failure, Terminal terminal) {
    terminal.error(
        failure instanceof CommandLine.OverwrittenOptionException twice
                && twice.getOverwritten().userObject() instanceof Option option
            ? option.in(terminal.dialect) + " is given twice"
            : String.valueOf(failure.getMessage()));
    if (!terminal.dialect.isPackage()) {
      CommandLine.UnmatchedArgumentException.printSuggestions(failure, terminal.err);
      terminal.err.println(
          "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return 2;
  }

  private static int explain(Throwable failure, Terminal terminal) {
    Message message;
    if (failure instanceof OutOfMemoryError) {
      message =
          Message.of(
              "out of memory: Java may use %s MB. Give it more, as with the environment variable"
                  + " JAVA_OPTS=-Xmx8g, or use fewer %s",
              Runtime.getRuntime().maxMemory() >> 20, Option.THREADS);
    } else if (failure instanceof BadInputException || failure instanceof UncheckedIOException) {
      message = Message.from(failure);
    } else {
      Message hint = Message.of(" (%s shows the stack trace)", Option.VERBOSE);
      message = Message.of("%s%s%s", failure, placeOf(failure), hint.onlyIf(!terminal.verbose));
    }
    terminal.error(message.in(terminal.dialect));
    if (terminal.verbose) {
      terminal.trace(failure);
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
}
