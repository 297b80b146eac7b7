package org.netmirror.internal.external;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Spelling;

/** Hands requests to the functions of the {@link Caller}. */
final class CallerFunctions {
  /** A process has one standard input, and so at most one. */
  static volatile @Nullable Caller session;

  private CallerFunctions() {}

  static boolean isOne(External plugin) {
    return plugin.command().size() > 1 && plugin.command().get(0).equals(Caller.COMMAND);
  }

  static Caller requireSession(External plugin) {
    Caller caller = session;
    if (caller == null) {
      throw new BadInputException(
          Spelling.quote(plugin.command().get(1))
              + " is a function of an R or Python session, and runs only there, on the local"
              + " engine; elsewhere, make it a script that calls serve");
    }
    return caller;
  }

  static Reply call(External plugin, Request request) {
    Caller caller = requireSession(plugin);
    try {
      Path file = Files.createTempFile("netmirror", ".request");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          request.write(out);
        }
        return new Reply("the function", caller.call(plugin.command().get(1), file));
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + FileErrors.reason(e), e);
    }
  }
}
