package org.netmirror.benchmarks;

import java.util.random.RandomGenerator;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.work.Seed;
import org.netmirror.localizers.Linf;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The whole of linf, beside one ojAlgo program for each knot. */
public class ScreeningBenchmark extends Settings {
  @Param({"16", "160"})
  public int snapshots;

  private double[] y = new double[0];

  @Setup
  public void prepare() {
    RandomGenerator random = new Seed(1).random();
    y = Vectors.of(snapshots, t -> Math.sqrt(t / (double) snapshots) + 0.05 * random.nextDouble());
  }

  @Benchmark
  public Localization linf() {
    return new Linf().localize(new Curve(Timeline.steps(snapshots), y), context());
  }

  @Benchmark
  public double[] programForEachKnot() {
    return Vectors.of(
        snapshots - 2,
        k -> {
          LinearSolver.Builder program = LinearSolver.newBuilder(1, 0, 0, 0);
          for (int t = 0; t < snapshots; t++) {
            double offset = (t - k - 1.0) / snapshots;
            program
                .inequality(y[t], -1, 1, Math.min(offset, 0), Math.max(offset, 0))
                .inequality(-y[t], -1, -1, -Math.min(offset, 0), -Math.max(offset, 0));
          }
          return program.lower(Double.NEGATIVE_INFINITY).solve().getValue();
        });
  }
}
