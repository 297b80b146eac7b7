package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Engine;
import org.netmirror.wiring.SeriesLoader;

/**
 * Brings a study's folder up to date: runs the replicates that it lacks, then writes its tables.
 */
public final class StudyRunner {
  private final Catalog catalog;
  private final Engine engine;
  private final Workers workers;
  private final SeriesLoader loader;

  /** How to run a study. None of it changes the outcome of a replicate. */
  public record Settings(OptionalInt replicates, @Nullable String command) {}

  /** A finished study, and how many of its series an earlier run had left. */
  public record Finished(
      List<String> gridKeys,
      List<Tally> tallies,
      List<String> warnings,
      List<String> notes,
      long resumed) {}

  @Inject
  StudyRunner(Catalog catalog, Engine engine, Workers workers, SeriesLoader loader) {
    this.loader = loader;
    this.engine = engine;
    this.workers = workers;
    this.catalog = catalog;
  }

  /** Runs or resumes a study. */
  public Finished run(StudyText text, Path folder, Settings settings) {
    Design design =
        new DesignReader(text, catalog, new DataReader(loader, Path.of(text.folder()))::read)
            .read();
    Plan plan = new Plan(design, catalog);

    int replicates =
        design.data().isEmpty() ? settings.replicates().orElse(design.replicates()) : 1;
    new Checks().between("replicates", replicates, 1, Plan.MAX_REPLICATES).verify();
    requireOwnFolder(folder, design, replicates);
    try (Journal journal =
        Journal.lock(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
      // Another run may have claimed the folder before the lock was ours.
      requireOwnFolder(folder, design, replicates);
      if (!Files.exists(folder.resolve(SavedJson.MANIFEST))) {
        writeManifest(folder, design, replicates, settings, false);
      }
      journal.recover();
      long resumed = fill(text, plan, journal, replicates, engine, workers);
      Tables tables = new Tables(plan, journal, replicates);
      List<Tally> tallies = tables.write(folder);
      writeManifest(folder, design, replicates, settings, true);
      AtomicFile.write(
          folder.resolve(SavedJson.DETAILS),
          Json.pretty(StudyDetails.tree(plan, tables, tallies, catalog)));
      return new Finished(
          design.gridKeys(),
          tallies,
          Remarks.warnings(design, tallies),
          Remarks.notes(tallies),
          resumed);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + folder + ": " + FileErrors.reason(e), e);
    }
  }

  /** Runs what the journal lacks, and returns how many series it held before. */
  private static long fill(
      StudyText text, Plan plan, Journal journal, int replicates, Engine engine, Workers workers) {
    List<Source> sources = plan.sources();
    Supplier<Backlog> open =
        () ->
            new Backlog(
                new PortablePlan(text, plan),
                IntStream.range(0, sources.size())
                    .mapToObj(i -> journal.missing(i, sources.get(i).replicates(replicates)))
                    .toList(),
                workers.threads());
    Backlog backlog = open.get();
    long total = sources.stream().mapToLong(source -> source.replicates(replicates)).sum();
    long before = total - backlog.replicates();
    AtomicLong done = new AtomicLong(before);
    if (before < total) {
      workers.progress().update("replicates", before, total);
      Consumer<String> save =
          entry -> {
            if (journal.append(entry)) {
              workers.progress().update("replicates", done.incrementAndGet(), total);
            }
          };
      // Real series run where their files are, whatever the engine.
      IntPredicate real = source -> sources.get(source).origin() instanceof DataCell;
      new LocalEngine().run(backlog.only(real), save);
      if (backlog.only(real.negate()).replicates() > 0) {
        engine.run(backlog.only(real.negate()), save);
      }
    }
    if (open.get().replicates() > 0) {
      throw new IllegalStateException(
          "the engine stopped before all replicates were done; the same command resumes");
    }
    return before;
  }

  private static void requireOwnFolder(Path folder, Design design, int replicates) {
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    if (!Files.exists(folder.resolve(SavedJson.MANIFEST))) {
      for (String name :
          List.of(
              Tables.SUMMARY, Tables.REPLICATES, Journal.FILE, SavedJson.RESULT, "report.html")) {
        if (folder.resolve(name).toFile().length() > 0) {
          throw new BadInputException(
              folder + " holds other results (" + name + "); choose another folder");
        }
      }
      return;
    }
    JsonNode manifest = SavedJson.read(folder.resolve(SavedJson.MANIFEST));
    if (!manifest.path("fingerprint").asText().equals(design.fingerprint())) {
      throw new BadInputException(
          folder
              + " holds a different study, "
              + Spelling.quote(manifest.at("/study/name").asText())
              + ": its name, seed, model, grid or methods differ. Choose another folder");
    }
    int finished =
        manifest.path("complete").asBoolean() ? manifest.at("/study/replicates").asInt() : 0;
    if (finished > replicates) {
      throw new BadInputException(
          folder
              + " holds this study with "
              + finished
              + " replicates, and "
              + replicates
              + " would shrink its tables; ask for at least as many, or choose another folder");
    }
  }

  private static void writeManifest(
      Path folder, Design design, int replicates, Settings settings, boolean complete) {
    AtomicFile.write(
        folder.resolve(SavedJson.MANIFEST),
        Json.pretty(
            Json.object(
                "formatVersion",
                Provenance.FORMAT_VERSION,
                "complete",
                complete,
                "fingerprint",
                design.fingerprint(),
                "study",
                design.tree(replicates),
                "provenance",
                Provenance.tree(design.seed(), settings.command()))));
  }
}
