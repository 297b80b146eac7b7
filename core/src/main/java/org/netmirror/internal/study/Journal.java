package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.FileErrors;

/**
 * The finished replicates of a study, appended to one file as they come.
 *
 * <p>A line is "checksum source replicate outcomes". One that is torn or damaged fails its
 * checksum, and its replicate runs again. Only the position of each line is kept in memory. The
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
  private final Map<Integer, long[]> spans = new HashMap<>();
  private long end;
  private long synced = System.nanoTime();

  private Journal(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Locks the journal of an existing folder. */
  static Journal lock(Path folder) throws IOException {
    Path path = folder.toRealPath().resolve(FILE);
    if (OPEN.add(path)) {
      try {
        Journal journal = new Journal(path);
        if (journal.file.getChannel().tryLock() != null) {
          return journal;
        }
        journal.close();
      } catch (IOException e) {
        OPEN.remove(path);
        throw e;
      }
    }
    throw new BadInputException(
        folder + " is in use by another run; wait for it, or choose another folder");
  }

  static String entry(int source, int replicate, List<Outcome> outcomes) {
    String body =
        source
            + " "
            + replicate
            + " "
            + Json.compact(outcomes.stream().map(Outcome::tree).toList());
    return checksum(body) + " " + body;
  }

  /** Indexes the lines on disk, and cuts off a last one that was not finished. */
  void recover() throws IOException {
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

  /** Saves an entry, and tells whether its replicate is new. */
  synchronized boolean append(String entry) {
    byte[] bytes = (entry + "\n").getBytes(StandardCharsets.UTF_8);
    try {
      file.seek(end);
      file.write(bytes);
      if (System.nanoTime() - synced > SYNC_NANOS) {
        file.getFD().sync();
        synced = System.nanoTime();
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
    return index(entry, bytes.length - 1);
  }

  synchronized BitSet missing(int source, int replicates) {
    long[] known = spans.getOrDefault(source, new long[0]);
    BitSet missing = new BitSet();
    IntStream.range(0, replicates)
        .filter(replicate -> replicate >= known.length || known[replicate] == 0)
        .forEach(missing::set);
    return missing;
  }

  synchronized List<Outcome> read(int source, int replicate) {
    long span = requireNonNull(spans.get(source))[replicate];
    byte[] bytes = new byte[(int) (span & ((1 << LENGTH_BITS) - 1))];
    try {
      file.seek(span >>> LENGTH_BITS);
      file.readFully(bytes);
      return Json.parse(new String(bytes, StandardCharsets.UTF_8).split(" ", 4)[3])
          .valueStream()
          .map(Outcome::fromJson)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + ": " + FileErrors.reason(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      OPEN.remove(path);
    }
  }

  private boolean index(String line, int length) {
    long start = end;
    end += length + 1;
    String[] parts = line.stripTrailing().split(" ", 4);
    if (parts.length < 4
        || !parts[0].equals(checksum(parts[1] + " " + parts[2] + " " + parts[3]))) {
      return false;
    }
    int source = Integer.parseInt(parts[1]);
    int replicate = Integer.parseInt(parts[2]);
    long[] known = spans.getOrDefault(source, new long[0]);
    if (replicate >= known.length) {
      known = Arrays.copyOf(known, replicate + replicate / 2 + 16);
      spans.put(source, known);
    }
    boolean fresh = known[replicate] == 0;
    known[replicate] = start << LENGTH_BITS | length;
    return fresh;
  }

  private static String checksum(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
