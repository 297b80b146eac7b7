package org.netmirror.reducers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Reducer;
import smile.manifold.MDS;

/** Classical scaling by Smile's native solver: a cross-check of {@link Cmds}, to about 1e-5. */
@PluginInfo(name = "smile-mds", summary = "As cmds, by Smile's native ARPACK solver.")
public record SmileMds(@Parameter(Cmds.DIMENSION) @Nullable Integer dimension) implements Reducer {
  /** The defaults. */
  public SmileMds() {
    this(null);
  }

  /** Validates the parameters. */
  public SmileMds {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public Mirror reduce(DissimilarityMatrix distances, Context context) {
    // Smile throws on eigenvalues that are not positive, so the spectrum has to be known first.
    Mirror plain = new Cmds(dimension).reduce(distances, context);
    double[] scree = plain.scree();
    int m = distances.size();
    int count = plain.coordinates().columns();
    int rank = (int) Arrays.stream(scree).limit(count).filter(value -> value > 0).count();
    if (rank == 0) {
      return plain;
    }
    // Its tolerance is absolute, so it gets distances of size 1.
    double scale = distances.max();
    double[][] scaled =
        IntStream.range(0, m)
            .mapToObj(s -> Vectors.of(m, t -> distances.get(s, t) / scale))
            .toArray(double[][]::new);
    double[][] found = Arpack.call(() -> MDS.of(scaled, rank).coordinates);
    Matrix points =
        Matrix.ofColumns(
            IntStream.range(0, count)
                .mapToObj(
                    j ->
                        ClassicalScaling.orient(
                            Vectors.of(m, t -> j < rank ? scale * found[t][j] : 0)))
                .toArray(double[][]::new));
    return new Mirror(points, new Curve(distances.timeline(), points.column(0)), scree);
  }
}
