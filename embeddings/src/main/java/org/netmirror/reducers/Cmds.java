package org.netmirror.reducers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.numerics.Elbow;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Reducer;

/** Classical multidimensional scaling; the curve is the first coordinate. */
@PluginInfo(
    name = "cmds",
    summary = "Classical multidimensional scaling; the curve is the first coordinate.",
    citation = PluginInfo.MIRROR_PAPER)
public record Cmds(@Parameter(Cmds.DIMENSION) @Nullable Integer dimension) implements Reducer {
  static final String DIMENSION =
      "how many coordinates each snapshot gets in the mirror; auto: as many as stand out among the"
          + " eigenvalues";

  private static final int SCREE_LENGTH = 10;

  /** The defaults. */
  public Cmds() {
    this(null);
  }

  /** Validates the parameters. */
  public Cmds {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public Mirror reduce(DissimilarityMatrix distances, Context context) {
    int m = distances.size();
    if (dimension != null && dimension >= m) {
      throw new BadInputException(
          "the mirror dimension "
              + dimension
              + " is impossible with "
              + m
              + " snapshots; it can be at most "
              + (m - 1));
    }
    int screeLength = Math.min(m - 1, SCREE_LENGTH);
    ClassicalScaling scaling =
        new ClassicalScaling(
            distances, dimension == null ? screeLength : Math.max(dimension, screeLength));
    double[] scree = scaling.eigenvalues();
    int count =
        dimension != null ? dimension : Elbow.of(Arrays.stream(scree).map(Math::sqrt).toArray());
    if (dimension == null) {
      context.chose("dimension", count);
    }
    Matrix points = scaling.coordinates(count);
    return new Mirror(points, new Curve(distances.timeline(), points.column(0)), scree);
  }
}
