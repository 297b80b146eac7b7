package org.netmirror.reducers;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Mirror;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Reducer;
import smile.manifold.IsoMap;
import smile.math.distance.Distance;

/** The iso-mirror by Smile's native solver: a cross-check of {@link Isomap}, to about 1e-5. */
@PluginInfo(name = "smile-isomap", summary = "As isomap, by Smile's native ARPACK solver.")
public record SmileIsomap(@Parameter(Cmds.DIMENSION) @Nullable Integer dimension)
    implements Reducer {
  /** The defaults. */
  public SmileIsomap() {
    this(null);
  }

  /** Validates the parameters. */
  public SmileIsomap {
    new Checks().atLeast("dimension", dimension, 1).verify();
  }

  @Override
  public Mirror reduce(DissimilarityMatrix distances, Context context) {
    Mirror mirror = new SmileMds(dimension).reduce(distances, context);
    if (mirror.curve().flat()) {
      return mirror;
    }
    NeighborGraph graph = new NeighborGraph(mirror.coordinates());
    context.chose("neighbors", graph.neighbors());
    int m = distances.size();
    double scale = distances.max();

    // Smile breaks ties between neighbours and drops the points that this cuts off. So it gets a k
    // that covers every edge of our graph, and all other pairs too far apart for any shortest path.
    int k =
        IntStream.range(0, m)
            .map(s -> (int) IntStream.range(0, m).filter(t -> graph.joins(s, t)).count())
            .max()
            .orElseThrow();
    Distance<Integer> distance =
        (s, t) -> graph.joins(s, t) ? Math.max(graph.distance(s, t) / scale, 1e-15) : 100.0 * m;
    Integer[] indices = IntStream.range(0, m).boxed().toArray(Integer[]::new);
    IsoMap found = Arpack.call(() -> IsoMap.of(indices, distance, k, 1, false));
    if (found.index.length != m) {
      throw new IllegalStateException(
          "Smile's ISOMAP kept only " + found.index.length + " of " + m + " times");
    }
    double[] curve = new double[m];
    for (int i = 0; i < m; i++) {
      curve[found.index[i]] = scale * found.coordinates[i][0];
    }
    return new Mirror(
        mirror.coordinates(),
        new Curve(distances.timeline(), ClassicalScaling.orient(curve)),
        mirror.scree());
  }
}
