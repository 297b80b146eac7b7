package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** The folder of a study while a run holds it. It makes sure that nothing in it is lost. */
final class StudyFolder implements Closeable {
  private static final String OWNER = "study";
  private static final String REPLACED = "replaced";
  private static final List<String> TABLES =
      List.of(
          Tables.SUMMARY,
          Tables.REPLICATES,
          Tables.NOTES,
          Tables.FAILURES,
          SavedJson.DETAILS,
          ResultFolder.REPORT,
          "differences.csv",
          "ranking.csv",
          "ranking.md",
          "delays.md",
          "ranking.tex",
          "summary.md",
          "summary.tex",
          "table.md",
          "table.tex");

  final Journal journal;
  final Manifest earlier;
  private final Path path;
  private final Consumer<String> notices;

  /** Locks a folder, unless it holds something else. */
  StudyFolder(Path path, Plan plan, Consumer<String> notices, Consumer<String> warnings)
      throws IOException {
    this.path = path;
    this.notices = notices;
    if (Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a file, not a folder");
    }
    if (!Files.exists(path.resolve(SavedJson.MANIFEST))
        && path.resolve(Journal.FILE).toFile().length() == 0) {
      for (String name :
          List.of(Tables.SUMMARY, Tables.REPLICATES, SavedJson.RESULT, ResultFolder.REPORT)) {
        if (path.resolve(name).toFile().length() > 0) {
          throw holdsOther(name);
        }
      }
    }
    journal =
        Journal.open(Files.isDirectory(path) ? path : Files.createDirectories(path), warnings);
    try {
      earlier = readManifest(warnings);
      claim(plan.design());
    } catch (RuntimeException | IOException e) {
      journal.close();
      throw e;
    }
  }

  private Manifest readManifest(Consumer<String> warnings) throws IOException {
    Path file = path.resolve(SavedJson.MANIFEST);
    if (Files.exists(file) && SavedJson.damaged(file)) {
      if (journal.extent(OWNER) == 0 && !Format1Journal.pending(journal)) {
        throw holdsOther(SavedJson.MANIFEST);
      }
      warnings.accept(file + " is damaged, and is written anew from the study file");
      return Manifest.NONE;
    }
    return Files.exists(file) ? new Manifest(SavedJson.read(file)) : Manifest.NONE;
  }

  private Refusal holdsOther(String file) {
    return new Refusal("%s holds other results (%s); choose another folder", Place.of(path), file);
  }

  /** The journal names its study too, so that it needs no manifest. */
  private void claim(Design design) {
    JsonNode owner =
        journal.lines(OWNER, 0).stream().findFirst().orElse(earlier.json().path("study"));
    if (!owner.isMissingNode()
        && !(owner.path("name").asText().equals(design.name())
            && owner.path("seed").asLong() == design.seed())) {
      throw new Refusal(
          "%s holds a different study, %s with the seed %s. Choose another folder",
          Place.of(path), Spelling.quote(owner.path("name").asText()), owner.path("seed").asText());
    }
    if (journal.extent(OWNER) == 0) {
      journal.append(
          Journal.entry(OWNER, 0, Json.object("name", design.name(), "seed", design.seed())));
    }
  }

  /** Refuses what would spoil the folder, and brings one of format 1 up to date. */
  void prepare(int replicates, Shard shard, Catalog catalog) {
    if (earlier.complete() && earlier.replicates() > replicates) {
      throw new Refusal(
          "%s holds this study with %s replicates, and %s would shrink its tables; ask for at"
              + " least as many, or choose another folder",
          Place.of(path), earlier.replicates(), replicates);
    }
    if (earlier.exists() && !shard.equals(Shard.WHOLE) && !shard.equals(earlier.shard())) {
      String held =
          earlier.shard().equals(Shard.WHOLE) ? "the whole study" : "shard " + earlier.shard();
      throw new Refusal("%s holds %s; give each shard a folder of its own", Place.of(path), held);
    }
    if (Format1Journal.pending(journal) && earlier.json().path("formatVersion").asInt() == 1) {
      Format1Journal.migrate(journal, earlier.json().path("study"), catalog);
      notices.accept(
          "This folder is of format 1, so the code behind its results is unknown. They are kept as"
              + " if it were today's; if a plugin has changed since, use a new folder.");
    }
  }

  /**
   * Moves tables that a plan would not bring back into a folder of their own, so that none look
   * current.
   */
  void setAside(Plan plan) throws IOException {
    if (!Files.exists(path.resolve(Tables.SUMMARY)) || !earlier.outdatedBy(plan)) {
      return;
    }
    Path aside =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> path.resolve(REPLACED).resolve(Integer.toString(k)))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    Files.createDirectories(aside);
    if (Files.exists(path.resolve(SavedJson.MANIFEST))) {
      Files.copy(path.resolve(SavedJson.MANIFEST), aside.resolve(SavedJson.MANIFEST));
    }
    ResultFolder.removeFigures(path);
    for (String name : TABLES) {
      if (Files.exists(path.resolve(name))) {
        Files.move(path.resolve(name), aside.resolve(name));
      }
    }
    notices.accept("The earlier tables are kept in " + aside + ".");
  }

  void writeManifest(Map<String, Object> manifest) throws IOException {
    journal.sync();
    AtomicFile.write(path.resolve(SavedJson.MANIFEST), Json.pretty(manifest));
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
