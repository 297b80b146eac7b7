package org.netmirror.plugin;

import org.netmirror.data.LatentPositions;
import org.netmirror.data.NetworkSeries;

/** Draws graphs from latent positions. */
public interface Sampler extends Plugin {
  /** Draws one graph for each time. */
  NetworkSeries sample(LatentPositions latent, Context context);
}
