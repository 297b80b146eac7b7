package org.netmirror.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import picocli.CommandLine.ParentCommand;

/** What every command has: the streams and options of {@link Main}. */
abstract class Subcommand implements Runnable {
  @ParentCommand private @Nullable Main main;

  final Main main() {
    return requireNonNull(main);
  }

  /** Stops before any work if it would replace a file unasked. */
  static void refuseToOverwrite(Path file, boolean force) {
    if (!force && Files.isRegularFile(file)) {
      throw new BadInputException(
          file + " exists already; choose another --out, or replace it with --force");
    }
  }
}
