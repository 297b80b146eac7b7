package org.netmirror.cli;

import java.nio.file.Path;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how to read a series. */
final class InputOptions {
  @CommandLine.Parameters(
      paramLabel = "INPUT",
      description = "A CSV edge list with a header: time, source, target.")
  private Path input = Path.of("");

  @Option(names = "--directed", description = "Edges have a direction.")
  private boolean directed;

  Dataset read() {
    return SeriesReader.of(input).directed(directed).read();
  }
}
