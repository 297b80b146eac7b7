package org.netmirror.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Analysis;
import picocli.CommandLine.Option;

/** The options that choose the plugins of an analysis. */
final class MethodOptions {
  @Option(
      names = "--embedding",
      paramLabel = "SPEC",
      order = 40,
      description = "Places the vertices of each snapshot. Default: ase.")
  private @Nullable String embedding;

  @Option(
      names = "--dissimilarity",
      paramLabel = "SPEC",
      order = 41,
      description = "Measures the distances between snapshots. Default: dmv.")
  private @Nullable String dissimilarity;

  @Option(
      names = "--reducer",
      paramLabel = "SPEC",
      order = 42,
      description = "Scales the distances into a curve. Default: isomap.")
  private @Nullable String reducer;

  @Option(
      names = "--statistic",
      paramLabel = "SPEC",
      order = 43,
      description = "Takes the curve from a graph statistic instead.")
  private @Nullable String statistic;

  @Option(
      names = "--localizer",
      paramLabel = "SPEC",
      order = 44,
      description = "Finds the changepoint. Default: linf.")
  private @Nullable String localizer;

  @Option(
      names = "--test",
      paramLabel = "SPEC",
      order = 45,
      description = "Also tests whether there is a change at all.")
  private @Nullable String test;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 46,
      description = "The seed of all randomness. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--sensitivity",
      paramLabel = "C",
      order = 47,
      description =
          "Also localizes with the CMDS dimensions 1 to C. Default: 5, or 0 beyond 300 snapshots.")
  private @Nullable Integer sensitivity;

  Analysis analysis() {
    Analysis analysis = new Analysis().seed(seed);
    Optional.ofNullable(sensitivity).ifPresent(analysis::sensitivity);
    Optional.ofNullable(embedding).ifPresent(analysis::embedding);
    Optional.ofNullable(dissimilarity).ifPresent(analysis::dissimilarity);
    Optional.ofNullable(reducer).ifPresent(analysis::reducer);
    Optional.ofNullable(statistic).ifPresent(analysis::statistic);
    Optional.ofNullable(localizer).ifPresent(analysis::localizer);
    Optional.ofNullable(test).ifPresent(analysis::test);
    return analysis;
  }
}
