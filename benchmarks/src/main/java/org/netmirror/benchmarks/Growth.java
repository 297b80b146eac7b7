package org.netmirror.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.BadInputException;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.work.Seed;
import org.netmirror.models.RandomWalk;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Sampler;

/**
 * Prints how the time and the allocation of every plugin grow with ten times the vertices, at the
 * same degree, and with ten times the snapshots.
 */
public final class Growth {
  private static final int[][] SIZES = {{800, 16}, {8000, 16}, {800, 160}};

  /** A plugin that takes longer at the first size is not run at the others. */
  private static final double SLOW_NANOS = 3e8;

  private Growth() {}

  /** Prints a Markdown table. */
  public static void main(String[] args) {
    List<NetworkSeries> series =
        Arrays.stream(SIZES)
            .map(size -> new Analysis().simulate(sized(new RandomWalk(), size)))
            .toList();
    System.out.println(
        "| plugin | ms | time, 10 n | time, 10 m | allocation, 10 n | allocation, 10 m |\n"
            + "|---|--:|--:|--:|--:|--:|");
    for (PluginType type : new CompositionRoot().get(Catalog.class).all()) {
      if (type.kind().compareTo(Kind.TEST) <= 0
          && !(type.defaults() instanceof GraphModel)
          && !type.name().equals("external")) {
        System.out.println(row(type.name(), series));
      }
    }
  }

  private static String row(String name, List<NetworkSeries> series) {
    IntFunction<double[]> cost = k -> cost(work(Workbench.plugin(name), SIZES[k], series.get(k)));
    double first = cost.apply(0)[0];
    if (first > SLOW_NANOS) {
      return "| `" + name + "` | " + Numbers.rounded(first / 1e6, 2) + " | - | - | - | - |";
    }
    // The first round only lets the JIT compile the code for all three sizes.
    IntStream.range(1, SIZES.length).forEach(k -> requireNonNull(cost.apply(k)));
    List<double[]> costs = IntStream.range(0, SIZES.length).mapToObj(cost).toList();
    return "| `"
        + name
        + "` | "
        + Numbers.rounded(costs.get(0)[0] / 1e6, 2)
        + IntStream.range(0, 4)
            .mapToDouble(k -> costs.get(1 + k % 2)[k / 2] / costs.get(0)[k / 2])
            .mapToObj(
                ratio ->
                    Double.isNaN(ratio) ? " | refused" : " | " + Numbers.rounded(ratio, 2) + "×")
            .collect(Collectors.joining())
        + " |";
  }

  private static Supplier<Object> work(Plugin plugin, int[] size, NetworkSeries series) {
    if (plugin instanceof Model model) {
      Model large = sized(model, size);
      // One generator for all runs, or the processor learns the branches of a small draw by heart.
      RandomGenerator random = new Seed(1).random();
      return () -> large.draw(random);
    }
    if (plugin instanceof Sampler sampler) {
      LatentPositions latent = sized(new RandomWalk(), size).draw(new Seed(1).random());
      return () -> sampler.sample(latent, Settings.context());
    }
    return Workbench.stage(plugin, series);
  }

  private static Model sized(Model model, int[] size) {
    return (Model)
        new CompositionRoot()
            .get(Catalog.class)
            .create(
                Kind.MODEL,
                PluginType.of(model).name()
                    + ":vertices="
                    + size[0]
                    + ",snapshots="
                    + size[1]
                    + ",sparsity="
                    + 800.0 / size[0]);
  }

  /**
   * Returns the least nanoseconds and allocated bytes over some runs; NaN if the size is refused.
   */
  private static double[] cost(Supplier<Object> work) {
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    long end = System.nanoTime() + 400_000_000;
    do {
      long bytes = thread.getCurrentThreadAllocatedBytes();
      long began = System.nanoTime();
      try {
        requireNonNull(work.get());
      } catch (BadInputException tooLarge) {
        return new double[] {Double.NaN, Double.NaN};
      }
      least[0] = Math.min(least[0], (double) (System.nanoTime() - began));
      least[1] = Math.min(least[1], (double) (thread.getCurrentThreadAllocatedBytes() - bytes));
    } while (System.nanoTime() < end);
    return least;
  }
}
