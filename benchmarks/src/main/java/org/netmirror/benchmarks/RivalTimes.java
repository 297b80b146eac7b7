package org.netmirror.benchmarks;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.netmirror.data.Changepoint;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Progress;
import org.netmirror.data.Timeline;
import org.netmirror.localizers.EDivisive;
import org.netmirror.localizers.Kernel;
import org.netmirror.localizers.Kerseg;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.SeededContext;

/** Times one localizer on distances in memory, for {@code rivals.py}. */
public final class RivalTimes {
  private static final long WARM_UP_NANOS = 2_000_000_000L;

  private RivalTimes() {}

  /**
   * Takes its name, a square of big-endian doubles in a file, and the number of rounds. Prints the
   * median seconds and the changepoints.
   */
  public static void main(String[] arguments) throws IOException {
    Localizer<DissimilarityMatrix> localizer =
        switch (arguments[0]) {
          case "kernel" -> new Kernel();
          case "e-divisive" -> new EDivisive();
          case "kerseg" -> new Kerseg();
          default -> throw new IllegalArgumentException("no such rival: " + arguments[0]);
        };
    ByteBuffer square = ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[1])));
    int m = (int) Math.sqrt((double) square.capacity() / Double.BYTES);
    DissimilarityMatrix distances =
        DissimilarityMatrix.of(
            Timeline.steps(m), (s, t) -> square.getDouble(Double.BYTES * (t * m + s)));
    Context context =
        new SeededContext(1, Runtime.getRuntime().availableProcessors(), "", Progress.NONE);
    long start = System.nanoTime();
    Localization found;
    do {
      found = localizer.localize(distances, context);
    } while (System.nanoTime() - start < WARM_UP_NANOS);
    double[] seconds = new double[Integer.parseInt(arguments[2])];
    for (int round = 0; round < seconds.length; round++) {
      long began = System.nanoTime();
      found = localizer.localize(distances, context);
      seconds[round] = (System.nanoTime() - began) / 1e9;
    }
    System.out.println(
        Quantiles.median().compute(seconds)
            + " "
            + found.changepoints().stream().map(Changepoint::index).toList());
  }
}
