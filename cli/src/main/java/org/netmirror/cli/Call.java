package org.netmirror.cli;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.FormatMethod;
import com.google.inject.Module;
import com.google.inject.name.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.netmirror.data.Progress;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.report.SavedPages;
import org.netmirror.internal.wiring.Invocation;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.SeriesReader;

/** One command as it was given, with the steps that commands share. */
record Call(List<String> operands, Settings options, Terminal terminal, ProgressDisplay progress) {

  /**
   * What a command found in one series.
   *
   * @param notes those of the reader
   * @param save takes the folder, and whether an earlier result may be replaced
   */
  record Answer(
      AtomicFile.Content json,
      Function<Dialect, String> summary,
      List<String> notes,
      List<String> warnings,
      BiConsumer<Path, Boolean> save,
      int status) {}

  /** Runs a command that examines one series, from the claim on its folder to its report. */
  int examine(Supplier<Answer> work) throws IOException {
    Path folder = options.path(Option.OUT).orElse(null);
    boolean force = options.isOn(Option.FORCE);
    try (ResultFolder held = folder == null ? null : new ResultFolder(folder, this::warn)) {
      if (held != null) {
        for (Path input : Iterables.concat(paths(), options.paths(Option.VERTEX_DATA))) {
          held.spare(input);
        }
        held.requireRoom(force);
      }
      Answer answer = work.get();
      progress.clear();
      if (options.isOn(Option.JSON)) {
        answer.json.writeTo(terminal.out);
      } else {
        print(Spelling.inertLines(answer.summary.apply(terminal.dialect)));
      }
      answer.warnings.forEach(this::warn);
      if (folder != null) {
        terminal.out.flush();
        answer.save.accept(folder, force);
        terminal.saved(folder, answer.notes);
        ResultFolder.numbers(folder)
            .forEach(
                (name, file) -> {
                  if (!file.endsWith(name)) {
                    tell(
                        "%s is not of this result, whose table is %s",
                        Place.of(folder.resolve(name)), Place.of(file));
                  }
                });
        report(folder);
      }
      return answer.status;
    }
  }

  /** Returns the reader of the operands, with a width for the bins where the user gives none. */
  SeriesReader reader(String usualBin) {
    if (options.isOn(Option.DIRECTED) && options.isOn(Option.UNDIRECTED)) {
      throw new Refusal("give %s or %s, not both", Option.DIRECTED, Option.UNDIRECTED);
    }
    SeriesReader reader = SeriesReader.of(paths().toArray(Path[]::new)).bin(usualBin);
    Option.ofReader().values().stream()
        .filter(options::has)
        .forEach(option -> reader.option(option.key(), options.texts(option)));
    return reader;
  }

  /** Binds the threads, the progress, and the words in which the caller is answered. */
  Module wiring() {
    int threads =
        options.integer(Option.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    return binder -> {
      binder.bind(Integer.class).annotatedWith(Names.named("threads")).toInstance(threads);
      binder.bind(Progress.class).toInstance(progress);
      binder
          .bind(Invocation.class)
          .toInstance(new Invocation(terminal.command, terminal.dialect, this::warn));
    };
  }

  List<Path> paths() {
    return operands.stream().map(Path::of).toList();
  }

  long seed() {
    return Long.parseLong(options.text(Option.SEED));
  }

  /** Returns the snapshots of the cycle, where 1 is none, unless it is to be found. */
  Optional<Integer> period() {
    return options
        .value(Option.PERIOD)
        .filter(period -> !period.equals("auto"))
        .map(period -> period.equals("none") ? 1 : Integer.parseInt(period));
  }

  /** Draws the report of a folder whose numbers are saved. A failure to draw is only a warning. */
  void report(Path folder) {
    if (options.isOn(Option.NO_REPORT)) {
      tell("Saved in %s", Place.of(folder));
    } else {
      SavedPages.write(folder).ifPresent(problem -> warn(problem.in(terminal.dialect)));
      tell("Saved; open %s", Place.of(folder.resolve(ResultFolder.REPORT)));
    }
  }

  void print(String text) {
    progress.clear();
    terminal.out.print(text);
    terminal.out.flush();
  }

  void warn(String text) {
    progress.clear();
    terminal.out.flush();
    terminal.warn(text);
  }

  /** Says something beside the result. */
  @FormatMethod
  void tell(String template, Object... values) {
    terminal.out.flush();
    progress.tell(Spelling.inertLines(Message.of(template, values).in(terminal.dialect)));
  }
}
