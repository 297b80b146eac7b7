package org.netmirror.internal.formats;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.graphml.GraphMlFile;
import org.netmirror.internal.formats.matrixmarket.MatrixMarketFile;
import org.netmirror.internal.formats.matrixtext.MatrixText;
import org.netmirror.internal.formats.numpy.NumpyFile;
import org.netmirror.internal.formats.rdata.RDataFile;
import org.netmirror.internal.formats.series.SeriesAssembler;
import org.netmirror.internal.formats.series.SnapshotNames;
import org.netmirror.internal.formats.series.SnapshotTimes;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.table.EdgeList;
import org.netmirror.internal.formats.table.Header;
import org.netmirror.internal.formats.table.Layout;
import org.netmirror.internal.formats.table.LayoutFinder;
import org.netmirror.internal.formats.table.RawTimes;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.NaturalOrder;

/** Reads a series from files and folders: the way into this package. */
public final class SeriesFiles implements Closeable {
  private ReadContext reading;
  private final List<InputFile> files = new ArrayList<>();

  /** Prepares to read, telling the account what happens. */
  public SeriesFiles(ReadOptions options, ReadingLog log) {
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
    ReadOptions options = reading.options();
    List<Format> formats = files.stream().map(Format::of).toList();
    Map<InputFile, Sample> samples = new LinkedHashMap<>();
    IntStream.range(0, files.size())
        .filter(f -> formats.get(f) == Format.TEXT)
        .forEach(f -> samples.put(files.get(f), Sample.of(files.get(f))));
    Predicate<Sample> square =
        sample ->
            options.columns().isEmpty()
                && Header.common(sample).isEmpty()
                && MatrixText.resembles(sample)
                && (files.size() > 1 || sample.width() > 8);
    // Three edges of three fields look like a matrix, but not in every file of a series.
    boolean matrices =
        samples.values().stream().allMatch(square)
            || samples.values().stream()
                .anyMatch(sample -> sample.width() > 4 && square.test(sample));
    boolean sameStart =
        files.size() > 1
            && samples.values().stream()
                    .map(sample -> sample.rows().stream().limit(1).map(Sample.Row::fields).toList())
                    .distinct()
                    .count()
                == 1;
    Map<InputFile, Layout> layouts = new LinkedHashMap<>();
    if (!matrices) {
      samples.forEach(
          (file, sample) ->
              layouts.put(
                  file, new LayoutFinder(sample, options, files.size() == 1, sameStart).find()));
    }
    if (layouts.values().stream().anyMatch(Layout::timed)) {
      files.stream()
          .filter(file -> !layouts.containsKey(file) || !layouts.get(file).timed())
          .findFirst()
          .ifPresent(
              file -> {
                throw file.error("it has no time column, though other files have");
              });
      return EdgeList.readTimed(List.copyOf(layouts.values()), reading);
    }
    List<RawSnapshot> snapshots = new ArrayList<>();
    for (int f = 0; f < files.size(); f++) {
      InputFile file = files.get(f);
      try {
        snapshots.addAll(
            switch (formats.get(f)) {
              case NUMPY -> NumpyFile.read(file, reading);
              case R_DATA -> new RDataFile(file, reading).read();
              case GRAPHML -> List.of(GraphMlFile.read(file, reading));
              case MATRIX_MARKET -> List.of(MatrixMarketFile.read(file, reading));
              case TEXT ->
                  List.of(
                      matrices
                          ? MatrixText.read(requireNonNull(samples.get(file)), reading)
                          : new EdgeList(requireNonNull(layouts.get(file)), reading)
                              .readSnapshot());
            });
      } catch (IOException e) {
        throw file.error(e);
      }
      ReadContext.declaredSnapshots(file, snapshots.size());
      options.workers().progress().update("reading files", f + 1, files.size());
    }
    return SnapshotTimes.assign(snapshots, files.stream().map(InputFile::name).toList(), reading);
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
      List<Path> chosen =
          timed.isEmpty() || regular.size() == reading.options().times().size() ? regular : timed;
      if (chosen.isEmpty()) {
        throw new BadInputException(folder + ": the folder holds no files");
      }
      Set<Path> taken = new HashSet<>(chosen);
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
