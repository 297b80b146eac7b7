package org.netmirror.embeddings;

import org.jspecify.annotations.Nullable;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Adjacency spectral embedding of each snapshot.
 *
 * <p>Undirected: U|S|^(1/2) for the d eigenpairs of largest magnitude. Directed: [US^(1/2) |
 * VS^(1/2)] of the rank-d SVD. A Lanczos iteration costs O(edges + nd); nothing of size n² is
 * allocated.
 */
@PluginInfo(
    name = "ase",
    summary = "Adjacency spectral embedding of each snapshot.",
    citation = PluginInfo.MIRROR_PAPER)
public record Ase(
    @Parameter(Spectral.DIMENSION) @Nullable Integer dimension,
    @Parameter(Spectral.AUGMENT) boolean augment,
    @Parameter(Spectral.RANKS) boolean ranks)
    implements Embedding {
  /** The defaults. */
  public Ase() {
    this(null, true, false);
  }

  /** Validates the parameters. */
  public Ase {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public EmbeddedSeries embed(NetworkSeries series, Context context) {
    return Spectral.separately(
        series, dimension, graph -> new Adjacency(Ranks.pass(ranks, graph), augment), context);
  }
}
