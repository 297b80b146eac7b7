package org.netmirror.plugin;

import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;

/** Sums up a graph in one number, which makes a curve without any embedding. */
public interface Statistic extends Plugin {
  /** Returns a finite number, also for a graph without edges. */
  double measure(Graph graph, RandomGenerator random);
}
