package org.netmirror.reducers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Reducer;

/**
 * The iso-mirror: CMDS to c dimensions, then ISOMAP to one, on the smallest connected union
 * k-nearest-neighbour graph. The shortest paths cost O(m²(k + log m)).
 */
@PluginInfo(
    name = "isomap",
    summary = "The iso-mirror: classical scaling, then ISOMAP to one dimension.",
    citation = PluginInfo.MIRROR_PAPER)
public record Isomap(@Parameter(Cmds.DIMENSION) @Nullable Integer dimension) implements Reducer {
  /** The defaults. */
  public Isomap() {
    this(null);
  }

  /** Validates the parameters. */
  public Isomap {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public Mirror reduce(DissimilarityMatrix distances, Context context) {
    Mirror mirror = new Cmds(dimension).reduce(distances, context);
    // On a line, shortest paths are the distances themselves.
    if (mirror.coordinates().columns() == 1 || mirror.curve().flat()) {
      return mirror;
    }
    NeighborGraph graph = new NeighborGraph(mirror.coordinates());
    context.chose("neighbors", graph.neighbors());
    List<double[]> geodesics = graph.geodesics(context);
    Matrix line =
        new ClassicalScaling(distances.size(), (s, t) -> geodesics.get(s)[t], 1).coordinates(1);
    return new Mirror(
        mirror.coordinates(), new Curve(distances.timeline(), line.column(0)), mirror.scree());
  }
}
