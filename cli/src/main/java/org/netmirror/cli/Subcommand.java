package org.netmirror.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command has: the streams and options of {@link Main}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  /** The exit status, for a command that ends without an error and yet has failed. */
  int status;

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return status;
  }

  final Main main() {
    return requireNonNull(main);
  }
}
