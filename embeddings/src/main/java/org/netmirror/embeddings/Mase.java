package org.netmirror.embeddings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Multiple adjacency spectral embedding: all snapshots share a subspace, A_t ≈ U R_t V'.
 *
 * <p>U holds the leading left singular vectors of all snapshots' own, side by side; V is the same
 * for the right ones, and equals U in an undirected series. The positions are the spectral
 * embedding of each U R_t V', with the scores R_t = U'A_t V. It costs one {@link Ase} and O(mnd²).
 */
@PluginInfo(
    name = "mase",
    summary = "Embeds each snapshot within one subspace that all snapshots share.",
    citation = "After Arroyo et al. (2021)")
public record Mase(@Parameter(Spectral.DIMENSION) @Nullable Integer dimension)
    implements Embedding {
  /** The defaults. */
  public Mase() {
    this(null);
  }

  /** Validates the parameters. */
  public Mase {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public EmbeddedSeries embed(NetworkSeries series, Context context) {
    EmbeddedSeries own = new Ase(dimension, false, false).embed(series, context);
    int rank = own.columns() / (series.directed() ? 2 : 1);
    Matrix u = subspace(own, 0, rank);
    Matrix v = series.directed() ? subspace(own, rank, rank) : u;
    List<Matrix> positions =
        context.map(
            series.snapshots(),
            t -> {
              Matrix scores = u.transposedTimes(series.graph(t).times(v));
              SingularTriples factors = SingularTriples.leading(LinearOperator.of(scores), rank);
              Matrix senders = u.times(factors.rowEmbedding());
              return series.directed()
                  ? Matrix.beside(List.of(senders, v.times(factors.columnEmbedding())))
                  : senders;
            });
    return new EmbeddedSeries(series, positions, own.scree());
  }

  /** Returns the subspace nearest to some columns of every snapshot's own embedding. */
  private static Matrix subspace(EmbeddedSeries own, int first, int rank) {
    List<Matrix> unit = new ArrayList<>();
    for (Matrix x : own.positions()) {
      for (int k = first; k < first + rank; k++) {
        double length = Vectors.norm(x.column(k));
        unit.add(Matrix.ofColumns(Vectors.scale(length > 0 ? 1 / length : 0, x.column(k))));
      }
    }
    return SingularTriples.leading(LinearOperator.of(Matrix.beside(unit)), rank).left();
  }
}
