package org.netmirror.plugin;

import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;

/** Places the vertices of each snapshot in a Euclidean space. */
public interface Embedding extends Plugin {
  /** Embeds all snapshots, with one dimension for the whole series. */
  EmbeddedSeries embed(NetworkSeries series, Context context);
}
