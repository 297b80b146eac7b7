package org.netmirror.embeddings;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Unfolded adjacency spectral embedding: the time-varying factor of the SVD of all adjacency
 * matrices stacked. A directed series is unfolded twice, for senders and for receivers.
 */
@PluginInfo(
    name = "uase",
    summary = "The unfolded embedding: one SVD of all adjacency matrices stacked.")
public record Uase(
    @Parameter(Spectral.DIMENSION) @Nullable Integer dimension,
    @Parameter(Spectral.AUGMENT) boolean augment,
    @Parameter(Spectral.RANKS) boolean ranks)
    implements Embedding {
  /** The defaults. */
  public Uase() {
    this(null, true, false);
  }

  /** Validates the parameters. */
  public Uase {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public EmbeddedSeries embed(NetworkSeries series, Context context) {
    List<LinearOperator> stacks =
        Stream.of(false, true)
            .limit(series.directed() ? 2 : 1)
            .<LinearOperator>map(transposed -> new Stack(series, augment, ranks, transposed))
            .toList();
    return Spectral.jointly(series, dimension, stacks, SingularTriples::rowEmbedding, context);
  }

  private static final class Stack extends JointMap {
    private final boolean transposed;

    Stack(NetworkSeries series, boolean augment, boolean ranks, boolean transposed) {
      super(series, augment, ranks);
      this.transposed = transposed;
    }

    @Override
    public int columns() {
      return n;
    }

    @Override
    public boolean symmetric() {
      return false;
    }

    @Override
    public void addProduct(double[] x, double[] y) {
      addToEach(transposed, x, y);
    }

    @Override
    public void addTransposedProduct(double[] x, double[] y) {
      addSumOfEach(!transposed, x, y);
    }
  }
}
