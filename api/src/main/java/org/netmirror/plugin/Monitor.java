package org.netmirror.plugin;

import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Watch;

/** Goes through a series in order, and raises an alarm as soon as the network has changed. */
public interface Monitor extends Plugin {
  /**
   * Returns the alarms. What it says of a snapshot must depend only on that one and those before:
   * not on later ones, nor on vertices that have had no edge yet. The snapshots are taken as evenly
   * spaced.
   */
  Watch watch(NetworkSeries series, Context context);
}
