package org.netmirror.plugin;

import java.util.List;
import java.util.random.RandomGenerator;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;

/** A model that draws its graphs itself, directed or weighted if it likes. It needs no sampler. */
public interface GraphModel extends Model {
  /** Draws one series, always with the same numbers of vertices and snapshots. */
  NetworkSeries series(RandomGenerator random);

  @Override
  Truth truth();

  @Override
  default List<Integer> changepoints() {
    return truth().changepoints();
  }

  /** Is never called by netmirror, as such a model has no latent positions. */
  @Override
  default LatentPositions draw(RandomGenerator random) {
    throw new UnsupportedOperationException(this + " draws graphs, not latent positions");
  }
}
