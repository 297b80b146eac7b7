package org.netmirror.cli;

import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 80,
      description = "Threads to use; results do not depend on it. Default: one for each processor.")
  int count = Runtime.getRuntime().availableProcessors();
}
