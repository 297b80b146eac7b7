package org.netmirror.study;

import com.google.inject.Module;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.study.Shard;
import org.netmirror.internal.study.StudyRunner;
import org.netmirror.internal.study.StudyText;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Checks;

/**
 * Runs a study file into a folder, or resumes it there.
 *
 * <pre>{@code
 * StudyResult result = Study.read(Path.of("comparison.yaml")).run(Path.of("results"));
 * }</pre>
 *
 * <p>The tables depend on the file and the number of replicates alone. Not thread-safe.
 */
public final class Study extends DownloadSettings<Study> {
  private static final int LARGEST_FILE = 1 << 20;

  private final String fileName;
  private final String yaml;
  private final String base;
  private final List<String> extraMethods = new ArrayList<>();
  private final List<String> extraData = new ArrayList<>();
  private List<String> only = List.of();
  private OptionalInt replicates = OptionalInt.empty();
  private final CompositionRoot root = new CompositionRoot();

  private Shard shard = Shard.WHOLE;
  private Consumer<String> notices = notice -> {};

  private boolean allowExternal;

  private Study(String fileName, String yaml, String base) {
    this.base = base;
    this.fileName = fileName;
    this.yaml = yaml;
  }

  /** Reads a study file. */
  public static Study read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new BadInputException(file + " is larger than 1 MB, the limit for a study file");
      }
      return new Study(
          file.toString(), Decoding.text(bytes), Objects.toString(file.getParent(), ""));
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    }
  }

  /** Takes the text of a study file; its paths are relative to the working directory. */
  public static Study parse(String yaml) {
    return new Study("the study", yaml, "");
  }

  /** Adds a method, written as in the file: {@code mine: {localizer: my-plugin}}. */
  public Study addMethod(String yamlLine) {
    extraMethods.add(yamlLine);
    return this;
  }

  /**
   * Adds a labelled series, written as in the file: {@code mine: {input: edges.csv, changes:
   * [12]}}. Its paths are relative to the working directory.
   */
  public Study addData(String yamlLine) {
    extraData.add(yamlLine);
    return this;
  }

  /**
   * Runs only the methods of these names. Other methods stay in a folder's tables if their results
   * there are whole and still hold.
   */
  public Study only(List<String> methods) {
    if (methods.isEmpty()) {
      throw new Refusal("%s needs the name of at least one method", Option.ONLY);
    }
    only = methods.stream().map(String::strip).distinct().toList();
    return this;
  }

  @Override
  Study self() {
    return this;
  }

  /** Overrides the file's number of replicates. */
  public Study replicates(int count) {
    replicates = OptionalInt.of(count);
    return this;
  }

  /**
   * Lets the study run the programs that its {@code external} plugins name, with all your rights.
   */
  public Study allowExternal(boolean allowed) {
    allowExternal = allowed;
    return this;
  }

  /** Sets the number of threads; the default is one for each processor. */
  public Study threads(int count) {
    root.threads(count);
    return this;
  }

  /** Sets where replicates run: {@code local}, or {@code spark:master=URL} with that module. */
  public Study engine(String spec) {
    root.engine(spec);
    return this;
  }

  /**
   * Runs only one of several equal parts of the work, counted from 1, for a {@link StudyMerge} to
   * join.
   */
  public Study shard(int number, int count) {
    shard = new Shard(number, count);
    return this;
  }

  /** Says who is told, before the work, what is downloaded, and what must be run again and why. */
  public Study notices(Consumer<String> listener) {
    notices = listener;
    return this;
  }

  /** Reports each finished replicate. */
  public Study progress(Progress listener) {
    root.progress(listener);
    return this;
  }

  /**
   * Adds Guice modules, whose bindings join or replace the {@linkplain org.netmirror.wiring
   * standard ones}.
   */
  public Study modules(Module... modules) {
    root.modules(modules);
    return this;
  }

  /** Records in the manifest how to reproduce the study. */
  public Study command(String text) {
    root.command(text);
    return this;
  }

  /**
   * Runs what the folder lacks or has outdated, and writes its tables and manifest.
   *
   * @throws BadInputException before any work, if the study has errors, or the folder holds another
   *     study or is in use
   */
  public StudyResult run(Path folder) {
    return new StudyResult(root.get(StudyRunner.class).run(text(), settings(), folder));
  }

  /**
   * Returns the graphs of one replicate.
   *
   * @param cell counts from 1 in the order of the tables; may be empty if there is only one
   * @param replicate counts from 0, as in replicates.csv
   */
  public NetworkSeries series(OptionalInt cell, int replicate) {
    new Checks().atLeast("the replicate", replicate, 0).verify();
    return root.get(StudyRunner.class).series(text(), settings(), cell, replicate);
  }

  /**
   * Runs one method on one replicate, with the randomness that it has in the study. Returns its
   * answer as JSON, or throws what it throws.
   */
  public String runCase(int cell, int replicate, String method) {
    return root.get(StudyRunner.class).runCase(text(), settings(), cell, replicate, method);
  }

  private StudyText text() {
    return new StudyText(
        fileName,
        yaml,
        base,
        List.copyOf(extraMethods),
        new StudyText.ExtraData(List.copyOf(extraData), ""),
        only,
        allowExternal);
  }

  private StudyRunner.Settings settings() {
    return new StudyRunner.Settings(replicates, shard, access(), notices);
  }
}
