package org.netmirror.embeddings;

import org.jspecify.annotations.Nullable;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Laplacian spectral embedding: as {@link Ase}, on D^(-1/2) A D^(-1/2). It sees how degree is
 * shared out, and not how much there is.
 */
@PluginInfo(
    name = "lse",
    summary = "Laplacian spectral embedding of each snapshot; blind to the overall density.")
public record Lse(
    @Parameter(Spectral.DIMENSION) @Nullable Integer dimension,
    @Parameter(
            "added to every degree, which keeps small components from leading; auto: the mean"
                + " degree")
        @Nullable Double regularizer,
    @Parameter(Spectral.RANKS) boolean ranks)
    implements Embedding {
  /** The defaults. */
  public Lse() {
    this(null, 0.0, false);
  }

  /** Validates the parameters. */
  public Lse {
    new Checks().atLeast("dimension", dimension, 1).atLeast("regularizer", regularizer, 0).verify();
  }

  @Override
  public EmbeddedSeries embed(NetworkSeries series, Context context) {
    EmbeddedSeries embedded =
        Spectral.separately(
            series,
            dimension,
            graph -> new Laplacian(Ranks.pass(ranks, graph), regularizer),
            context);
    int rank = embedded.columns() / (series.directed() ? 2 : 1);
    if (rank > 1
        && embedded.positions().stream()
            .anyMatch(x -> Vectors.norm(x.column(rank - 1)) > 1 - 1e-9)) {
      context.warn(
          "lse: some snapshots have so many components that these fill all dimensions, in an"
              + " arbitrary mixture; try lse:regularizer=auto");
    }
    return embedded;
  }
}
