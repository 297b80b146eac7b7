package org.netmirror.internal.formats;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.time.RawTimes;
import org.netmirror.internal.options.Choice;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** Reads a series from files and folders: the way into this package. */
public final class SeriesFiles implements Closeable {
  private final Formats formats;
  private ReadContext reading;
  private final List<InputFile> files = new ArrayList<>();
  private @Nullable InputFile vertexFile;

  /** Prepares to read, telling the account what happens. */
  public SeriesFiles(
      ReadOptions options, List<Format> formats, ReadingLog log, @Nullable Growth growth) {
    this.formats = new Formats(formats);
    this.reading = new ReadContext(options, new VertexIds(), log, growth);
  }

  /** Reads the series, and puts the hash of each file in the map. */
  public NetworkSeries read(List<Path> paths, Map<String, String> hashes) {
    Optional<Path> vertexData = reading.options.path(Option.VERTEX_DATA);
    vertexFile = vertexData.map(InputFile::of).orElse(null);
    // Its faults should show before the edges take their time.
    VertexTable table =
        vertexFile == null ? null : new VertexTable(vertexFile, formats, reading.options);
    List<Path> found = new InputPaths(reading.options, reading.log).files(paths);
    if (found.size() > NetworkSeries.MAX_SNAPSHOTS) {
      throw new Refusal(
          "there are %s; the limit is %s",
          Numbers.count(found.size(), "file"),
          Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"));
    }
    found.forEach(path -> files.add(InputFile.of(path)));
    files.forEach(InputFile::refuseBomb);
    CompletableFuture<List<String>> hashing =
        CompletableFuture.supplyAsync(() -> files.stream().map(InputFile::sha256).toList());
    try {
      NetworkSeries series = parseAndBin();
      record(hashing.join(), hashes);
      return new VertexData(reading, table).addTo(series);
    } catch (Growth.TooShort e) {
      record(hashing.join(), hashes);
      throw e;
    } catch (BadInputException e) {
      // A cause may lie further back, as when all rows were dropped.
      List<String> noticed = reading.log.warnings();
      throw noticed.isEmpty()
          ? e
          : new Refusal(
              e,
              "%s\n  Noticed before that: %s",
              Message.from(e),
              Message.join("\n  Also: ", Messages.of(noticed).stream()));
    }
  }

  private void record(List<String> digests, Map<String, String> hashes) {
    IntStream.range(0, files.size()).forEach(f -> hashes.put(files.get(f).name(), digests.get(f)));
    if (vertexFile != null) {
      hashes.put(vertexFile.name(), vertexFile.sha256());
    }
  }

  @Override
  public void close() {
    files.forEach(InputFile::close);
    if (vertexFile != null) {
      vertexFile.close();
    }
  }

  private NetworkSeries parseAndBin() {
    try {
      return parse();
    } catch (RawTimes raw) {
      reading.log.clear();
      reading.log.note(
          "the times are raw timestamps, so %s was chosen%s",
          new Choice(Option.BIN, raw.width, Option.BIN.with(raw.width)),
          reading.growth == null ? "" : " from the earliest rows");
      reading = reading.withBin(raw.width, raw.guessed);
      return raw.guessed ? parseAndBin() : parse();
    }
  }

  private NetworkSeries parse() {
    try (Intake intake = new Intake(files, reading, formats::read)) {
      for (int f = 0; f < files.size(); f++) {
        intake.read(files.get(f));
        reading.options.workers.progress().update("opening files", f + 1, files.size());
      }
      reading.layers.requireUse();
      return FileParts.series(intake.finish(), intake.signals(), reading);
    }
  }
}
