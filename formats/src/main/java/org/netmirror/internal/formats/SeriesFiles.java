package org.netmirror.internal.formats;

import com.google.common.collect.Comparators;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.series.SeriesAssembler;
import org.netmirror.internal.formats.series.SnapshotNames;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.table.RawTimes;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.plugin.Format;

/** Reads a series from files and folders: the way into this package. */
public final class SeriesFiles implements Closeable {
  private final Formats formats;
  private ReadContext reading;
  private final List<InputFile> files = new ArrayList<>();

  /** Prepares to read, telling the account what happens. */
  public SeriesFiles(ReadOptions options, List<Format> formats, ReadingLog log) {
    this.formats = new Formats(formats);
    this.reading = new ReadContext(options, new VertexIds(), log);
  }

  /** Reads the series, and puts the hash of each file in the map. */
  public NetworkSeries read(List<Path> paths, Map<String, String> hashes) {
    List<Path> found =
        inSnapshotOrder(
            paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? list(path).stream() : Stream.of(path))
                .toList());
    if (found.size() > NetworkSeries.MAX_SNAPSHOTS) {
      throw new BadInputException(
          "there are "
              + Numbers.count(found.size(), "file")
              + "; the limit is "
              + Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"));
    }
    found.forEach(path -> files.add(InputFile.of(path)));
    files.forEach(InputFile::refuseBomb);
    CompletableFuture<List<String>> hashing =
        CompletableFuture.supplyAsync(() -> files.stream().map(InputFile::sha256).toList());
    RawSeries raw = parseAndBin();
    NetworkSeries series = new SeriesAssembler(reading, raw).series();
    List<String> digests = hashing.join();
    IntStream.range(0, files.size()).forEach(f -> hashes.put(files.get(f).name(), digests.get(f)));
    return series;
  }

  @Override
  public void close() {
    files.forEach(InputFile::close);
  }

  private RawSeries parseAndBin() {
    try {
      return parse();
    } catch (RawTimes raw) {
      reading.log().clear();
      reading.log().note("the times are raw timestamps, so --bin " + raw.width() + " was chosen");
      reading =
          new ReadContext(reading.options().withBin(raw.width()), new VertexIds(), reading.log());
      return parse();
    }
  }

  private RawSeries parse() {
    try (Intake intake = new Intake(files, reading, formats::read)) {
      for (int f = 0; f < files.size(); f++) {
        intake.read(files.get(f));
        reading.options().workers().progress().update("opening files", f + 1, files.size());
      }
      reading.layers().requireUse();
      return FileParts.series(intake.finish(), reading);
    }
  }

  /** A shell lists t10 before t2. Files in any other order were put so on purpose. */
  private static List<Path> inSnapshotOrder(List<Path> paths) {
    boolean globbed =
        Comparators.isInOrder(paths, Comparator.comparing(Path::toString))
            || Comparators.isInOrder(
                paths, Comparator.comparing(path -> path.toString().replaceAll("\\p{Punct}", "")));
    return globbed
        ? paths.stream()
            .sorted(Comparator.comparing(Path::toString, NaturalOrder::compare))
            .toList()
        : paths;
  }

  private List<Path> withoutVertexLists(List<Path> paths) {
    Map<Boolean, List<Path>> lists =
        paths.stream()
            .collect(
                Collectors.partitioningBy(path -> SnapshotNames.listsVertices(path.toString())));
    List<Path> vertices = lists.getOrDefault(true, List.of());
    List<Path> others = lists.getOrDefault(false, List.of());
    // One stray file must not displace snapshots with names like 50nodes_t1.
    if (vertices.isEmpty() || vertices.size() > 2 * others.size()) {
      return paths;
    }
    reading
        .log()
        .note(
            "skipped, as lists of vertices by their names: "
                + vertices.stream()
                    .map(path -> path.getFileName().toString())
                    .collect(Collectors.joining(", ")));
    return others;
  }

  /** Returns the files of a folder; where some have a number or date in their name, only those. */
  private List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> all =
          entries
              .filter(path -> !path.getFileName().toString().matches("\\..*|~\\$.*"))
              .sorted()
              .toList();
      List<Path> regular = all.stream().filter(Files::isRegularFile).toList();
      List<Path> timed =
          regular.stream().filter(path -> SnapshotNames.hasTime(path.toString())).toList();
      boolean allGiven = regular.size() == reading.options().times().size();
      List<Path> candidates = timed.isEmpty() || allGiven ? regular : timed;
      List<Path> chosen = allGiven ? candidates : withoutVertexLists(candidates);
      if (chosen.isEmpty()) {
        throw new BadInputException(folder + ": the folder holds no files");
      }
      Set<Path> taken = new HashSet<>(candidates);
      List<String> skipped =
          all.stream()
              .filter(path -> !taken.contains(path))
              .map(path -> path.getFileName().toString())
              .toList();
      if (!skipped.isEmpty()) {
        reading
            .log()
            .note(
                "skipped, as folders or for having no time in their names: "
                    + String.join(", ", skipped));
      }
      return chosen;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + folder + ": " + FileErrors.reason(e), e);
    }
  }
}
