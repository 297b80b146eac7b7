package org.netmirror.dissimilarities;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The maximum directional variation: the spectral norm of X_s W - X_t over the root of n, for an
 * orthogonal W. Costs O(m²nd²).
 */
@PluginInfo(
    name = "dmv",
    summary =
        "Maximum directional variation: the spectral norm of the aligned embeddings' difference.",
    citation = PluginInfo.MIRROR_PAPER)
public record Dmv(
    @Parameter(
            "how W is found: frobenius is exact for one dimension and an upper bound otherwise;"
                + " spectral refines it, slowly")
        Alignment alignment,
    @Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<EmbeddedSeries> {
  /** The norm that the alignment minimises. */
  public enum Alignment {
    /** Procrustes alignment, in closed form. */
    FROBENIUS,
    /** A local search on the spectral norm itself. */
    SPECTRAL
  }

  /** The defaults. */
  public Dmv() {
    this(Alignment.FROBENIUS, 1);
  }

  /** Validates the parameters. */
  public Dmv {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(EmbeddedSeries embedded, Context context) {
    Function<GramBlocks, DMatrixRMaj> align =
        alignment == Alignment.SPECTRAL ? SpectralAlignment::of : GramBlocks::procrustes;
    return new AlignedPairs(embedded)
        .distances(align, GramBlocks::largestEigenvalue, power, context);
  }
}
