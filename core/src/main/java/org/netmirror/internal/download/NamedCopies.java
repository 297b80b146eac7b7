package org.netmirror.internal.download;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.FileErrors;

/**
 * The remote files of one series, side by side in a temporary folder under their own names. Names
 * give times and order, which must not depend on where a copy was found or what it is called there.
 */
public final class NamedCopies implements AutoCloseable {
  private final Deque<Path> made = new ArrayDeque<>();

  private final Map<String, Dialect.Alias> addresses = new HashMap<>();

  /** Returns a path with the file's name, which must be new, and the content of a copy. */
  public Path add(RemoteFile file, Path copy) {
    try {
      Path folder = made.isEmpty() ? keep(Files.createTempDirectory("netmirror")) : made.getLast();
      Path named = keep(folder.resolve(file.name()));
      try {
        Files.createSymbolicLink(named, copy.toAbsolutePath());
      } catch (IOException | UnsupportedOperationException e) {
        Files.copy(copy, named);
      }
      addresses.put(named.toString(), new Dialect.Alias(file.url().toString(), 0));
      return named;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + FileErrors.reason(e), e);
    }
  }

  /** Returns the addresses for which the temporary paths stand. */
  public Map<String, Dialect.Alias> addresses() {
    return addresses;
  }

  @Override
  public void close() {
    made.forEach(path -> path.toFile().delete());
  }

  private Path keep(Path path) {
    path.toFile().deleteOnExit();
    made.push(path);
    return path;
  }
}
