package org.netmirror.internal.study;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.download.DataAccess;
import org.netmirror.internal.download.DataStore;
import org.netmirror.internal.external.Programs;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.wiring.Invocation;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Engine;
import org.netmirror.wiring.SeriesLoader;

/** Brings a study's folder up to date: runs what it lacks, then writes its tables. */
public final class StudyRunner {
  private final Catalog catalog;
  private final Engine engine;
  private final Workers workers;
  private final SeriesLoader loader;
  private final Invocation call;

  /**
   * How to run a study. None of it changes an outcome.
   *
   * @param notices is told of downloads, and what is run and why
   */
  public record Settings(
      OptionalInt replicates, Shard shard, DataAccess access, Consumer<String> notices) {}

  /**
   * A finished study, and on how many of its series an earlier run had left results. A shard has no
   * tallies.
   */
  public record Finished(
      List<String> gridKeys,
      List<Tally> tallies,
      List<String> warnings,
      List<String> notes,
      long resumed) {}

  @Inject
  StudyRunner(
      Catalog catalog, Engine engine, Workers workers, SeriesLoader loader, Invocation call) {
    this.catalog = catalog;
    this.engine = engine;
    this.workers = workers;
    this.loader = loader;
    this.call = call;
  }

  /** Runs or resumes a study. */
  public Finished run(StudyText text, Settings settings, Path folder) {
    engine.verify();
    return withStudy(text, settings, true, study -> update(study, folder, settings, List.of()));
  }

  /**
   * Joins the journals of a study's shards in a folder under the keys that they were written with,
   * and writes its tables.
   */
  public Finished merge(
      List<Path> shards,
      Path folder,
      DataAccess access,
      Consumer<String> notices,
      boolean allowExternal) {
    Manifest first = Shards.check(shards, folder);
    StudyText text = first.text().withExternal(allowExternal);
    try (Programs programs = text.programs()) {
      Catalog own = catalog.with(programs);
      Design design = new DesignReader(text, own, entry -> first.data(entry.name())).read();
      Shards.requireAlike(first, design);
      Set<String> changed = first.changedCode(new Plan(design, own, Manifest.NONE).keys().code());
      if (!changed.isEmpty()) {
        notices.accept(
            "The results are those that netmirror "
                + first.version()
                + " computed, with other code for "
                + String.join(", ", changed)
                + " than is here. Resuming the study computes those anew.");
      }
      Settings settings =
          new Settings(OptionalInt.of(first.replicates()), Shard.WHOLE, access, notices);
      return update(new Selection(text, design, own, first), folder, settings, shards);
    }
  }

  /** Returns the series of one replicate. */
  public NetworkSeries series(StudyText text, Settings settings, OptionalInt cell, int replicate) {
    return withStudy(
        text,
        settings,
        false,
        study -> study.plan().source(study.plan().cell(cell).get(0).observed()).series(replicate));
  }

  /** Runs one method on one replicate as the study would, lets it throw, and says what it gave. */
  public String runCase(StudyText text, Settings settings, int cell, int replicate, String method) {
    return withStudy(text, settings, true, study -> runCase(study.plan(), cell, replicate, method));
  }

  private static String runCase(Plan plan, int cell, int replicate, String method) {
    List<Plan.Entry> entries = plan.cell(OptionalInt.of(cell));
    List<String> names = entries.stream().map(Plan.Entry::name).toList();
    if (!names.contains(method)) {
      throw new BadInputException(Spelling.unknown("method", method, names));
    }
    Plan.Entry entry = entries.get(names.indexOf(method));
    Outcome outcome = Outcome.of(entry.method(), plan.source(entry.observed()).pipeline(replicate));
    Origin origin = entry.origin();
    return Json.pretty(
        Json.object(
            "truth",
            origin.truth().changepoints().stream().map(origin::time).toList(),
            "estimate",
            outcome.changepoints() == null
                ? null
                : outcome.changepoints().stream()
                    .map(change -> origin.time(change.index()))
                    .toList(),
            "statistic",
            outcome.statistic(),
            "pValue",
            outcome.pValue(),
            "notes",
            outcome.notes().stream().map(Note::text).toList()));
  }

  /** Plans a study, and ends its programs after the work. */
  private <T> T withStudy(
      StudyText text, Settings settings, boolean runsMethods, Function<Selection, T> work) {
    try (Programs programs = text.programs()) {
      Catalog own = catalog.with(programs);
      DataStore store = new DataStore(settings.access(), workers.progress(), settings.notices());
      Design design =
          new DesignReader(text, own, new DataReader(loader, store, call.dialect())).read();
      if (runsMethods) {
        programs.requirePermission();
      }
      return work.apply(new Selection(text, design, own, Manifest.NONE));
    }
  }

  private Finished update(Selection study, Path path, Settings settings, List<Path> shards) {
    Plan plan = study.plan();
    Design design = plan.design();
    int replicates =
        design.data().isEmpty() ? settings.replicates().orElse(design.replicates()) : 1;
    new Checks().between("replicates", replicates, 1, Plan.MAX_REPLICATES).verify();
    Consumer<String> warnings =
        Objects.requireNonNullElse(
            call.warnings(), text -> settings.notices().accept("warning: " + text));
    try (StudyFolder folder = new StudyFolder(path, plan, settings.notices(), warnings)) {
      folder.prepare(replicates, settings.shard(), catalog);
      Shards.copy(shards, folder.journal);
      Inventory inventory = new Inventory(plan, folder.journal, replicates, settings.shard());
      if (shards.isEmpty() && (folder.earlier.exists() || inventory.resumed() > 0)) {
        inventory.explain(folder.earlier.reasons(plan)).forEach(settings.notices());
      } else if (!shards.isEmpty() && !inventory.complete()) {
        throw new BadInputException(
            "the journals of the shards lack some results, as if damaged; the commands of the"
                + " shards complete them");
      }
      // A shard has no tables, and its manifest must match those of the other shards.
      Selection shown =
          settings.shard().equals(Shard.WHOLE)
              ? study.withFinished(folder, replicates, settings.notices())
              : study;
      folder.setAside(shown.plan());
      // While tables that are still right stand there, so does their manifest.
      if (!folder.earlier.complete() || !Files.exists(path.resolve(Tables.SUMMARY))) {
        folder.writeManifest(shown.manifest(replicates, settings.shard(), false, call.command()));
      }
      if (shards.isEmpty()) {
        fill(
            new Backlog(new PortablePlan(study.text(), plan), inventory.lots(), workers.threads()),
            plan,
            inventory.total(),
            folder.journal);
      }
      List<Tally> tallies = List.of();
      if (settings.shard().equals(Shard.WHOLE)) {
        Tables tables = new Tables(shown.plan(), folder.journal, replicates);
        tallies = tables.write(path);
        AtomicFile.write(
            path.resolve(SavedJson.DETAILS),
            Json.pretty(StudyDetails.tree(shown.plan(), tables, tallies, catalog)));
      }
      folder.writeManifest(shown.manifest(replicates, settings.shard(), true, call.command()));
      return new Finished(
          design.gridKeys(),
          tallies,
          Remarks.warnings(design, tallies, shards.isEmpty() ? call.command() : null),
          Remarks.notes(tallies),
          shards.isEmpty() ? inventory.resumed() : 0);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + path + ": " + FileErrors.reason(e), e);
    }
  }

  private void fill(Backlog backlog, Plan plan, long total, Journal journal) {
    if (backlog.replicates() == 0) {
      return;
    }
    AtomicLong done = new AtomicLong(total - backlog.replicates());
    workers.progress().update("replicates", done.get(), total);
    Consumer<String> save =
        entry -> {
          journal.append(entry);
          workers.progress().update("replicates", Math.min(total, done.incrementAndGet()), total);
        };
    // Real series run where their files are, whatever the engine.
    IntPredicate real = source -> plan.sources().get(source).origin() instanceof DataCell;
    new LocalEngine().run(backlog.only(real), save);
    if (backlog.only(real.negate()).replicates() > 0) {
      engine.run(backlog.only(real.negate()), save);
    }
    if (done.get() < total) {
      throw new IllegalStateException(
          "the engine stopped before all replicates were done; the same command resumes");
    }
  }
}
