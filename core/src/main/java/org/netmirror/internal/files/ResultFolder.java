package org.netmirror.internal.files;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * The folder of one result, locked for writing. It holds one whole result or none.
 *
 * <p>New files are written aside. Then the old ones go, result.json first, and the new ones move
 * in, result.json last. So at whatever point a process is killed, no two files are of different
 * results, and result.json stands only beside all its numbers. The user's own files stay.
 */
public final class ResultFolder implements AutoCloseable {
  /** The report of any result. */
  public static final String REPORT = "report.html";

  /** The folder of the report's figures. */
  public static final String FIGURES = "figures";

  /** The curve of an analysis. */
  public static final String CURVE = "curve.csv";

  /** Its ranking of the vertices. */
  public static final String VERTICES = "vertices.csv";

  /**
   * The files of a result beside those of {@link ResultTable}, in the order in which they are
   * removed.
   */
  private static final List<String> NUMBERS =
      List.of(SavedJson.RESULT, SavedJson.DETAILS, CURVE, VERTICES);

  private static final String ASIDE = ".netmirror-new";
  private static final Pattern FIGURE_NAME = Pattern.compile("<figure id=\"([a-z0-9-]+)\"");

  private final Path path;
  private final FolderLock lock;

  /** The folders that were made for it, the innermost first. */
  private final List<Path> made;

  /** Locks a folder, and makes it if need be. */
  public ResultFolder(Path path, Consumer<String> warnings) {
    if (Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a file, not a folder");
    }
    this.path = path;
    this.made =
        Stream.iterate(path, each -> each != null && Files.notExists(each), Path::getParent)
            .toList();
    try {
      this.lock =
          FolderLock.of(Files.isDirectory(path) ? path : Files.createDirectories(path), warnings);
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  /** Saves a result that a writer puts in an empty folder. */
  public static void save(Path folder, boolean replace, Consumer<Path> writer) {
    try (ResultFolder held = new ResultFolder(folder, warning -> {})) {
      held.requireRoom(replace);
      held.write(writer, numbers(folder).values());
    }
  }

  /**
   * Returns the files with the numbers of a folder's result, by their usual names, with result.json
   * first.
   */
  public static Map<String, Path> numbers(Path folder) {
    Map<String, Path> files = new LinkedHashMap<>();
    NUMBERS.stream()
        .filter(name -> Files.exists(folder.resolve(name)))
        .forEachOrdered(name -> files.put(name, folder.resolve(name)));
    for (ResultTable table : ResultTable.values()) {
      table.in(folder).forEach(file -> files.putIfAbsent(table.file, file));
    }
    return files;
  }

  /** Refuses a folder that holds a study, or another result unless that may be replaced. */
  public void requireRoom(boolean replace) {
    if (Files.exists(path.resolve(SavedJson.MANIFEST))) {
      throw new Refusal("%s holds a study; choose another %s", path, Option.OUT);
    }
    numbers(path).values().forEach(file -> refuseToOverwrite(file, replace));
    Stream.of(ResultTable.values()).forEach(table -> table.placeIn(path));
    refuseToOverwrite(path.resolve(REPORT), replace);
  }

  /** Refuses an input that a result in this folder would replace. */
  public void spare(Path input) throws IOException {
    for (Path file : numbers(path).values()) {
      if (Files.exists(input) && Files.isSameFile(file, input)) {
        throw new Refusal(
            "the result would replace its input %s; choose another %s",
            Place.of(input), Option.OUT);
      }
    }
  }

  /** Stops before any work if it would replace a file unasked. */
  public static void refuseToOverwrite(Path file, boolean replace) {
    if (!replace && Files.isRegularFile(file)) {
      throw new Refusal(
          "%s exists already; choose another %s, or replace it with %s",
          file, Option.OUT, Option.FORCE);
    }
  }

  /** Replaces the report with the files that a writer puts in an empty folder. */
  public void writeReport(Consumer<Path> writer) {
    write(writer, List.of());
  }

  private void write(Consumer<Path> writer, Collection<Path> outdated) {
    Path aside = path.resolve(ASIDE);
    try {
      try {
        remove(aside);
        writer.accept(Files.createDirectory(aside));
        for (Path file : outdated) {
          Files.deleteIfExists(file);
        }
        removeFigures(path);
        Files.deleteIfExists(path.resolve(REPORT));
        moveIn(aside);
      } finally {
        remove(aside);
      }
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  /** The report comes before its figures, as it alone tells them from the user's. */
  private void moveIn(Path aside) throws IOException {
    try (Stream<Path> found = Files.walk(aside)) {
      Comparator<Path> order =
          Comparator.comparingInt(
              file -> file.endsWith(REPORT) ? 0 : file.endsWith(SavedJson.RESULT) ? 2 : 1);
      for (Path file : found.filter(Files::isRegularFile).sorted(order).toList()) {
        Path target =
            Stream.of(ResultTable.values())
                .filter(table -> file.equals(aside.resolve(table.file)))
                .map(table -> table.placeIn(path))
                .findFirst()
                .orElse(path.resolve(aside.relativize(file)));
        MoreFiles.createParentDirectories(target);
        if (file.startsWith(aside.resolve(FIGURES))
            && Files.isRegularFile(target)
            && Files.mismatch(file, target) >= 0) {
          // No report claimed this figure, so it is the user's.
          Path kept = target;
          for (int k = 1; Files.exists(kept); k++) {
            kept = target.resolveSibling("earlier-" + k + "-" + target.getFileName());
          }
          Files.move(target, kept);
        }
        Files.move(file, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Deletes the figures of the folder's present report, and no file of the user's. */
  public static void removeFigures(Path folder) throws IOException {
    Path report = folder.resolve(REPORT);
    if (Files.isRegularFile(report)) {
      FIGURE_NAME
          .matcher(new String(Files.readAllBytes(report), StandardCharsets.UTF_8))
          .results()
          .forEach(
              name -> folder.resolve(FIGURES).resolve(name.group(1) + ".svg").toFile().delete());
    }
  }

  private static UncheckedIOException cannotWrite(Path folder, IOException cause) {
    return new UncheckedIOException(
        "cannot write in " + folder + ": " + FileErrors.reason(cause), cause);
  }

  /** Unlocks it. Folders that were made for it go again if nothing was saved. */
  @Override
  public void close() {
    lock.close();
    made.forEach(folder -> folder.toFile().delete());
  }
}
