package org.netmirror.dissimilarities;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The distance between the mean positions after Procrustes alignment. It leaves out the diffusion
 * that bends the mirror of {@link Dmv}. Costs O(m²nd²).
 */
@PluginInfo(
    name = "drift",
    summary =
        "The distance between the mean positions of the aligned embeddings; blind to diffusion.")
public record Drift(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<EmbeddedSeries> {
  /** The defaults. */
  public Drift() {
    this(1);
  }

  /** Validates the parameters. */
  public Drift {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(EmbeddedSeries embedded, Context context) {
    AlignedPairs pairs = new AlignedPairs(embedded);
    List<DMatrixRMaj> means =
        embedded.positions().stream()
            .map(x -> Dense.of(1, x.columns(), (row, k) -> Vectors.mean(x.column(k))))
            .toList();
    return Pairwise.of(
        embedded.timeline(),
        power,
        context,
        (s, t) -> {
          DMatrixRMaj moved = CommonOps_DDRM.mult(means.get(s), pairs.procrustes(s, t), null);
          return Pairwise.aboveNoise(
              NormOps_DDRM.normF(CommonOps_DDRM.subtract(moved, means.get(t), null)),
              NormOps_DDRM.normF(moved));
        });
  }
}
