package org.netmirror.cli;

import picocli.CommandLine.Option;

/** The {@code --allow-external} option. */
final class ExternalOption {
  @Option(
      names = "--allow-external",
      order = 20,
      description = "Lets the study run the programs that it names. They can do all that you can.")
  boolean allowed;
}
