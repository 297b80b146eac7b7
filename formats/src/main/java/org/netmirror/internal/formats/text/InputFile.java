package org.netmirror.internal.formats.text;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.CountingInputStream;
import com.google.errorprone.annotations.FormatMethod;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;
import org.tukaani.xz.XZInputStream;

/**
 * A file that can be read several times, decompressed. Standard input and pipes are first copied to
 * a temporary file.
 */
public final class InputFile implements Closeable, Format.Input {
  private static final int PROBE = 16 << 20;
  private static final int XZ_KILOBYTES = 100_000;

  private static final int HEAD = 1024;

  private @Nullable String head;
  private @Nullable Cells cells;
  private final String name;
  private final Path path;
  private final boolean temporary;
  private volatile @Nullable CountingInputStream latest;

  private InputFile(String name, Path path, boolean temporary) {
    this.name = name;
    this.path = path;
    this.temporary = temporary;
  }

  /** Finds a file; "-" is standard input. */
  public static InputFile of(Path path) {
    boolean stdin = path.toString().equals("-");
    String name = stdin ? "standard input" : path.toString();
    if (!stdin && Files.isRegularFile(path)) {
      return new InputFile(name, path, false);
    }
    try (InputStream in =
        new Bounded(stdin ? System.in : Files.newInputStream(path), name, Limits.FILE)) {
      InputFile copy = temporary(name);
      try (OutputStream out = Files.newOutputStream(copy.path)) {
        in.transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Stands for a table that is read in place; it has rows, but no bytes. */
  public static InputFile of(String name, Cells cells) {
    InputFile table = new InputFile(name, Path.of(""), false);
    table.cells = cells;
    return table;
  }

  /** Returns the table that it stands for, unless it is a file of bytes. */
  public @Nullable Cells cells() {
    return cells;
  }

  /** Makes an empty temporary file, to be filled through {@link #path} and deleted on closing. */
  public static InputFile temporary(String name) throws IOException {
    Path path = Files.createTempFile("netmirror", ".input");
    path.toFile().deleteOnExit();
    return new InputFile(name, path, true);
  }

  /** Returns the bytes on disk, which may be compressed. */
  public Path path() {
    return path;
  }

  @Override
  public String head() throws IOException {
    if (head == null) {
      try (InputStream in = open()) {
        head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
      }
    }
    return head;
  }

  /** Returns how large its content may grow, in all, if it is compressed or an archive. */
  @Override
  public long limit() {
    return Math.min(
        Limits.FILE, Math.max(Limits.ALWAYS_DECOMPRESSED, Limits.COMPRESSION_RATIO * size()));
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the size on disk. */
  public long size() {
    return cells != null ? 0 : path.toFile().length();
  }

  /** Returns how many of those bytes the latest stream has read. */
  public long position() {
    CountingInputStream counted = latest;
    return counted == null ? 0 : counted.getCount();
  }

  public Place place() {
    return new Place(name);
  }

  @Override
  public BadInputException error(String problem) {
    return error(Message.plain(problem));
  }

  @FormatMethod
  public BadInputException error(String template, Object... values) {
    return error(Message.of(template, values));
  }

  public BadInputException error(Message problem) {
    return new Refusal("%s: %s", place(), problem);
  }

  @Override
  public Path file() throws IOException {
    return compressed() ? Format.Input.super.file() : path;
  }

  private boolean compressed() throws IOException {
    try (InputStream raw = Files.newInputStream(path)) {
      return !head().equals(new String(raw.readNBytes(HEAD), StandardCharsets.ISO_8859_1));
    }
  }

  /** Returns the error for a failure to read it. */
  public BadInputException error(IOException cause) {
    return unreadable(name, cause);
  }

  @Override
  public InputStream open() throws IOException {
    if (size() > Limits.FILE) {
      throw error("it is larger than the limit of " + (Limits.FILE >> 30) + " GB");
    }
    CountingInputStream counted = new CountingInputStream(Files.newInputStream(path));
    latest = counted;
    BufferedInputStream raw = new BufferedInputStream(counted);
    try {
      String magic = HexFormat.of().formatHex(Texts.peek(raw, 6));
      InputStream plain =
          magic.startsWith("1f8b")
              ? new GZIPInputStream(raw, 1 << 16)
              : magic.matches("425a683[1-9]3141")
                  ? new BZip2CompressorInputStream(raw, true)
                  : magic.equals("fd377a585a00") ? new XZInputStream(raw, XZ_KILOBYTES) : raw;
      return new BufferedInputStream(new Bounded(plain, name, limit()));
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Tells whether its text is its bytes on disk, so that it can be read from any line on. */
  boolean plain() throws IOException {
    return cells == null
        && size() <= Limits.FILE
        && !compressed()
        && Decoding.wide(head().getBytes(StandardCharsets.ISO_8859_1)).isEmpty();
  }

  /**
   * Runs through a file that starts out suspiciously well compressed, so that it meets the limit
   * before it fills the memory.
   */
  public void refuseBomb() {
    try (InputStream in = open()) {
      byte[] discarded = new byte[1 << 16];
      long read = 0;
      for (int count = 0;
          count >= 0 && (read < PROBE || read > Limits.COMPRESSION_RATIO * position());
          count = in.read(discarded)) {
        read += count;
      }
    } catch (IOException e) {
      throw error(e);
    }
  }

  /** Returns the SHA-256 of the bytes on disk. */
  public String sha256() {
    try (InputStream in = Files.newInputStream(path)) {
      Hasher hasher = Hashing.sha256().newHasher();
      // With the usual 8 KB, reading takes longer than hashing.
      byte[] block = new byte[1 << 18];
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        hasher.putBytes(block, 0, count);
      }
      return hasher.hash().toString();
    } catch (IOException e) {
      throw error(e);
    }
  }

  @Override
  public void close() {
    if (temporary) {
      path.toFile().delete();
    }
  }

  private static BadInputException unreadable(String name, IOException cause) {
    return new Refusal(
        cause,
        "cannot read %s: %s",
        new Place(name),
        cause instanceof CharacterCodingException
            ? "it starts as UTF-16, but is cut off or damaged"
            : FileErrors.reason(cause));
  }

  private static final class Bounded extends ProxyInputStream {
    private final String name;
    private final long limit;
    private long count;

    Bounded(InputStream in, String name, long limit) {
      super(in);
      this.name = name;
      this.limit = limit;
    }

    @Override
    protected void afterRead(int bytes) {
      count += Math.max(0, bytes);
      if (count > limit) {
        throw Limits.grownPast(name, limit, "decompress it first");
      }
    }
  }
}
