package org.netmirror.internal.formats;

import com.google.common.collect.Comparators;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.series.SnapshotNames;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.NaturalOrder;

/** Finds the files that paths, folders and patterns stand for, in the order of their snapshots. */
record InputPaths(ReadOptions options, ReadingLog log) {
  private static final Pattern WILDCARD = Pattern.compile(".*[*?].*");

  List<Path> files(List<Path> given) {
    List<Path> paths = given.stream().flatMap(this::matches).toList();
    return inSnapshotOrder(
        paths.stream()
            .filter(
                path ->
                    paths.size() == 1
                        || !(Partitions.isBookkeeping(name(path)) || isVertexData(path)))
            .flatMap(path -> Files.isDirectory(path) ? list(path).stream() : Stream.of(path))
            .toList());
  }

  private boolean isVertexData(Path path) {
    return options
        .path(Option.VERTEX_DATA)
        .filter(
            table -> table.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize()))
        .isPresent();
  }

  /** Expands a pattern that no shell has, as in a study file. */
  private Stream<Path> matches(Path pattern) {
    if (!WILDCARD.matcher(pattern.toString()).matches() || Files.exists(pattern)) {
      return Stream.of(pattern);
    }
    List<Path> found = List.of(Objects.requireNonNullElse(pattern.getRoot(), Path.of("")));
    for (Path step : pattern) {
      found = found.stream().flatMap(parent -> children(parent, step.toString())).toList();
    }
    if (found.isEmpty()) {
      throw new BadInputException(pattern + ": no file fits this pattern");
    }
    return found.stream();
  }

  /** Returns what one step of a pattern stands for within a folder. */
  private static Stream<Path> children(Path parent, String step) {
    PathMatcher fits =
        FileSystems.getDefault().getPathMatcher("glob:" + step.replaceAll("[\\[\\]{}]", "\\\\$0"));
    if (!WILDCARD.matcher(step).matches()) {
      return Stream.of(parent.resolve(step)).filter(Files::exists);
    }
    if (!Files.isDirectory(parent)) {
      return Stream.empty();
    }
    return step.equals("**")
        ? folders(parent)
        : entries(parent).stream().filter(path -> fits.matches(path.getFileName()));
  }

  private static Stream<Path> folders(Path top) {
    return Stream.concat(
        Stream.of(top),
        entries(top).stream()
            .filter(path -> Files.isDirectory(path) && !Files.isSymbolicLink(path))
            .flatMap(InputPaths::folders));
  }

  /**
   * Returns the files of a folder: the parts of a data set; or, where some have a number or date in
   * their name, only those.
   */
  private List<Path> list(Path folder) {
    List<Path> all = withPartitions(folder).filter(path -> !isVertexData(path)).toList();
    List<Path> regular = all.stream().filter(Files::isRegularFile).toList();
    List<Path> parts =
        regular.stream()
            .filter(path -> Partitions.holds(folder.relativize(path).toString()))
            .toList();
    List<Path> timed =
        parts.isEmpty()
            ? regular.stream().filter(path -> SnapshotNames.hasTime(path.toString())).toList()
            : parts;
    boolean allGiven = regular.size() == options.texts(Option.TIMES).size();
    List<Path> candidates = timed.isEmpty() || allGiven ? regular : timed;
    List<Path> chosen = allGiven ? candidates : withoutVertexLists(candidates);
    if (chosen.isEmpty() && !Partitions.isKey(name(folder))) {
      throw new BadInputException(folder + ": the folder holds no files");
    }
    Set<Path> taken = new HashSet<>(candidates);
    List<String> skipped =
        all.stream().filter(path -> !taken.contains(path)).map(InputPaths::name).toList();
    if (!skipped.isEmpty()) {
      String why =
          parts.isEmpty()
              ? "folders or for having no time in their names"
              : "no parts of the data set";
      log.note("skipped, as %s: %s", why, String.join(", ", skipped));
    }
    return chosen;
  }

  private static Stream<Path> withPartitions(Path folder) {
    return entries(folder).stream()
        .filter(path -> !Partitions.isBookkeeping(name(path)))
        .flatMap(
            path ->
                Files.isDirectory(path) && Partitions.isKey(name(path))
                    ? withPartitions(path)
                    : Stream.of(path));
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(path -> !name(path).matches("\\..*|~\\$.*")).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + folder + ": " + FileErrors.reason(e), e);
    }
  }

  private static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  /** A shell lists t10 before t2. Files in any other order were put so on purpose. */
  private static List<Path> inSnapshotOrder(List<Path> paths) {
    Comparator<Path> withoutPunctuation =
        Comparator.comparing(path -> path.toString().replaceAll("\\p{Punct}", ""));
    boolean globbed =
        Comparators.isInOrder(paths, Comparator.comparing(Path::toString))
            || Comparators.isInOrder(paths, withoutPunctuation);
    Comparator<Path> natural = Comparator.comparing(Path::toString, NaturalOrder::compare);
    return globbed ? paths.stream().sorted(natural).toList() : paths;
  }

  private List<Path> withoutVertexLists(List<Path> paths) {
    Predicate<Path> listsVertices = path -> SnapshotNames.listsVertices(path.toString());
    List<Path> vertices = paths.stream().filter(listsVertices).toList();
    List<Path> others = paths.stream().filter(listsVertices.negate()).toList();
    // One stray file must not displace snapshots with names like 50nodes_t1.
    if (vertices.isEmpty() || vertices.size() > 2 * others.size()) {
      return paths;
    }
    log.note(
        "skipped, as lists of vertices by their names: %s",
        Message.join(", ", vertices.stream().map(InputPaths::name)));
    return others;
  }
}
