package org.netmirror.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Analysis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Dissimilarities and localizers, with the stages before them computed beforehand. */
public class StageBenchmark extends Settings {
  @Param({
    "dmv",
    "frobenius",
    "wasserstein",
    "linf",
    "least-squares",
    "gls",
    "variogram",
    "segments"
  })
  public String plugin = "";

  @Param({"16", "160"})
  public int snapshots;

  private @Nullable Supplier<Object> stage;

  @Setup
  public void prepare() {
    stage =
        Workbench.stage(
            Workbench.plugin(plugin),
            new Analysis().simulate("random-walk:vertices=200,snapshots=" + snapshots));
  }

  @Benchmark
  public Object run() {
    return requireNonNull(stage).get();
  }
}
