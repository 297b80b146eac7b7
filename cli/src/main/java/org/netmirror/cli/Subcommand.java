package org.netmirror.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import picocli.CommandLine.ParentCommand;

/** What every command has: the streams and options of {@link Main}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }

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
