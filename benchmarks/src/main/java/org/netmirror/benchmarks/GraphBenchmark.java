package org.netmirror.benchmarks;

import java.util.List;
import java.util.random.RandomGenerator;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.embeddings.Ase;
import org.netmirror.internal.work.Seed;
import org.netmirror.models.RandomWalk;
import org.netmirror.models.Rdpg;
import org.netmirror.numerics.Eigenpairs;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The sampler and the eigensolver on the paper's 16 graphs of 800 vertices, each beside the plain
 * way.
 */
public class GraphBenchmark extends Settings {
  private final LatentPositions latent = new RandomWalk().draw(new Seed(1).random());
  private final NetworkSeries series = sampler();

  @Benchmark
  public final NetworkSeries sampler() {
    return new Rdpg().sample(latent, context());
  }

  @Benchmark
  public List<Graph> samplerByCoins() {
    RandomGenerator random = new Seed(1).random();
    return latent.positions().stream()
        .map(
            x -> {
              GraphBuilder graph = new GraphBuilder(x.rows(), false, false);
              for (int i = 0; i < x.rows(); i++) {
                for (int j = i + 1; j < x.rows(); j++) {
                  if (random.nextDouble() < x.get(i, 0) * x.get(j, 0)) {
                    graph.add(i, j);
                  }
                }
              }
              return graph.build();
            })
        .toList();
  }

  @Benchmark
  public EmbeddedSeries eigensolver() {
    return new Ase(1, true, false).embed(series, context());
  }

  /** One of the 16 graphs only. */
  @Benchmark
  public Eigenpairs eigensolverDenseOnOneGraph() {
    return Eigenpairs.all(Matrix.of(series.vertices(), series.vertices(), series.graph(8)::weight));
  }
}
