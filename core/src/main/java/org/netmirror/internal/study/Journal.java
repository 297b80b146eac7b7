package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.netmirror.internal.files.FolderLock;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.FileErrors;

/**
 * All results that a folder ever got, appended to one file as they come.
 *
 * <p>A line is "checksum series replicate JSON". The series is a {@linkplain Keys key}, and the
 * JSON maps keys of methods to their outcomes; a later line wins. A line that is torn or damaged
 * fails its checksum, and is computed again. Only the position of each line is kept in memory. The
 * open journal holds the folder's lock, which the system releases when the process ends in any way.
 */
final class Journal implements Closeable {
  static final String FILE = "journal.log";

  /** Closing a second handle on the file would release this JVM's lock, so none is opened. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int LENGTH_BITS = 24;

  private final Path path;
  private final RandomAccessFile file;

  /**
   * For each series, layers of positions by replicate: a replicate's first line, its second, and so
   * on.
   */
  private final Map<String, List<long[]>> spans = new HashMap<>();

  private long end;
  private long synced = System.nanoTime();

  private Journal(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Locks the journal of an existing folder, and indexes it. */
  static Journal open(Path folder, Consumer<String> warnings) throws IOException {
    Path path = folder.toRealPath().resolve(FILE);

    if (!OPEN.add(path)) {
      throw FolderLock.busy(folder);
    }
    Journal journal = null;
    try {
      journal = new Journal(path);
      if (!FolderLock.take(journal.file.getChannel()::tryLock, folder, warnings)) {
        throw FolderLock.busy(folder);
      }
      journal.recover();
      return journal;
    } catch (IOException | RuntimeException e) {
      if (journal != null) {
        journal.close();
      }
      OPEN.remove(path);
      throw e;
    }
  }

  static String entry(String series, int replicate, Object json) {
    String body = series + " " + replicate + " " + Json.compact(json);
    return checksum(body) + " " + body;
  }

  /** Indexes the lines on disk, and cuts off a last one that was not finished. */
  private void recover() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = file.read(buffer); count > 0; count = file.read(buffer)) {
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          line.write(buffer, start, i - start);
          index(line.toString(StandardCharsets.UTF_8), line.size());
          line.reset();
          start = i + 1;
        }
      }
      line.write(buffer, start, count - start);
    }
    file.setLength(end);
  }

  synchronized void append(String entry) {
    byte[] bytes = (entry + "\n").getBytes(StandardCharsets.UTF_8);
    try {
      file.seek(end);
      file.write(bytes);
      if (System.nanoTime() - synced > SYNC_NANOS) {
        sync();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot write "
              + path
              + ": "
              + FileErrors.reason(e)
              + ". The finished replicates are saved; the same command resumes",
          e);
    }
    index(entry, bytes.length - 1);
  }

  synchronized void sync() throws IOException {
    file.getFD().sync();
    synced = System.nanoTime();
  }

  /** Returns a bound on the replicates that a series has lines for. */
  synchronized int extent(String series) {
    return spans.getOrDefault(series, List.of()).stream()
        .mapToInt(layer -> layer.length)
        .max()
        .orElse(0);
  }

  /** Returns the JSON of a replicate's lines, the earliest first. */
  synchronized List<JsonNode> lines(String series, int replicate) {
    List<JsonNode> lines = new ArrayList<>();
    for (long[] layer : spans.getOrDefault(series, List.of())) {
      if (replicate < layer.length && layer[replicate] != 0) {
        byte[] bytes = new byte[(int) (layer[replicate] & ((1 << LENGTH_BITS) - 1))];
        try {
          file.seek(layer[replicate] >>> LENGTH_BITS);
          file.readFully(bytes);
          lines.add(Json.parse(new String(bytes, StandardCharsets.UTF_8).split(" ", 4)[3]));
        } catch (IOException e) {
          throw new UncheckedIOException("cannot read " + path + ": " + FileErrors.reason(e), e);
        }
      }
    }
    return lines;
  }

  /** Returns the latest outcome of each method on a replicate, by its key. */
  Map<String, Outcome> outcomes(String series, int replicate) {
    Map<String, Outcome> outcomes = new HashMap<>();
    for (JsonNode line : lines(series, replicate)) {
      line.forEachEntry(
          (key, saved) -> outcomes.merge(key, Outcome.fromJson(saved), Outcome::then));
    }
    return outcomes;
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      OPEN.remove(path);
    }
  }

  private void index(String line, int length) {
    long start = end;
    end += length + 1;
    String[] parts = line.stripTrailing().split(" ", 4);
    if (parts.length < 4
        || !parts[0].equals(checksum(parts[1] + " " + parts[2] + " " + parts[3]))) {
      return;
    }
    int replicate = Integer.parseInt(parts[2]);
    List<long[]> layers = spans.computeIfAbsent(parts[1], unused -> new ArrayList<>());
    int k = 0;
    while (k < layers.size() && replicate < layers.get(k).length && layers.get(k)[replicate] != 0) {
      k++;
    }
    if (k == layers.size()) {
      layers.add(new long[0]);
    }
    if (replicate >= layers.get(k).length) {
      layers.set(k, Arrays.copyOf(layers.get(k), replicate + replicate / 2 + 16));
    }
    layers.get(k)[replicate] = start << LENGTH_BITS | length;
  }

  private static String checksum(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
