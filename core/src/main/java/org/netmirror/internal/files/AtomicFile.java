package org.netmirror.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.netmirror.internal.words.FileErrors;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Replaces a file with a text in UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Replaces a file with some content in UTF-8, creating its folder. */
  public static void write(Path file, Content content) {
    // Renaming would replace a device or pipe, such as /dev/stdout, instead of writing to it.
    boolean special = Files.exists(file) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    Path partial = special ? file : file.resolveSibling(file.getFileName() + ".partial");
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(Files.newOutputStream(partial), StandardCharsets.UTF_8),
              1 << 16)) {
        content.writeTo(out);
      }
      if (!special) {
        // Otherwise a crash could leave the new name on an empty file.
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + FileErrors.reason(e), e);
    } finally {
      if (!special) {
        partial.toFile().delete();
      }
    }
  }
}
