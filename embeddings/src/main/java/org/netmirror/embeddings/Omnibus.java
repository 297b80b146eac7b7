package org.netmirror.embeddings;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The spectral embedding of the mn × mn matrix whose block (s, t) is (A_s + A_t)/2. That matrix is
 * never formed: a product costs two passes over all edges.
 */
@PluginInfo(
    name = "omnibus",
    summary = "One spectral embedding of all snapshots together, which needs no alignment.")
public record Omnibus(
    @Parameter(Spectral.DIMENSION) @Nullable Integer dimension,
    @Parameter(Spectral.AUGMENT) boolean augment,
    @Parameter(Spectral.RANKS) boolean ranks)
    implements Embedding {
  /** The defaults. */
  public Omnibus() {
    this(null, true, false);
  }

  /** Validates the parameters. */
  public Omnibus {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public EmbeddedSeries embed(NetworkSeries series, Context context) {
    return Spectral.jointly(
        series,
        dimension,
        List.of(new PairwiseMeans(series, augment, ranks)),
        factors -> Spectral.sendersAndReceivers(factors, series),
        context);
  }

  private static final class PairwiseMeans extends JointMap {
    PairwiseMeans(NetworkSeries series, boolean augment, boolean ranks) {
      super(series, augment, ranks);
    }

    @Override
    public int columns() {
      return rows();
    }

    @Override
    public boolean symmetric() {
      return blocks.get(0).symmetric();
    }

    @Override
    public void addProduct(double[] x, double[] y) {
      add(false, x, y);
    }

    @Override
    public void addTransposedProduct(double[] x, double[] y) {
      add(true, x, y);
    }

    /**
     * Block s of the product is (A_s times the sum of all x_t, plus the sum of all A_t x_t) / 2.
     */
    private void add(boolean transposed, double[] x, double[] y) {
      double[] halfSum = new double[n];
      for (int k = 0; k < x.length; k++) {
        halfSum[k % n] += x[k] / 2;
      }
      addToEach(transposed, halfSum, y);
      double[] shared = new double[n];
      addSumOfEach(transposed, x, shared);
      Arrays.setAll(y, k -> y[k] + shared[k % n] / 2);
    }
  }
}
