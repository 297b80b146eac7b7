package org.netmirror.dissimilarities;

import org.ejml.dense.row.CommonOps_DDRM;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The Frobenius norm of X_s W - X_t over the root of n, for the best orthogonal W. It equals {@link
 * Dmv} in one dimension. Costs O(m²nd²).
 */
@PluginInfo(
    name = "procrustes",
    summary = "The Frobenius norm of the aligned embeddings' difference, over the root of n.")
public record Procrustes(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<EmbeddedSeries> {
  /** The defaults. */
  public Procrustes() {
    this(1);
  }

  /** Validates the parameters. */
  public Procrustes {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(EmbeddedSeries embedded, Context context) {
    return new AlignedPairs(embedded)
        .distances(GramBlocks::procrustes, CommonOps_DDRM::trace, power, context);
  }
}
