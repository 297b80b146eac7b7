package org.netmirror.statistics;

import java.util.random.RandomGenerator;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

/** The mean weighted degree, or out-degree. */
@PluginInfo(
    name = "average-degree",
    summary = "The mean degree: weighted if the graph is, and the out-degree if it is directed.")
public record AverageDegree(
    @Parameter("take the square root, which is linear in the mean latent position") boolean root)
    implements Statistic {
  /** The defaults. */
  public AverageDegree() {
    this(false);
  }

  @Override
  public double measure(Graph graph, RandomGenerator random) {
    double mean = graph.volume() / graph.vertices();
    if (root && mean < 0) {
      throw new BadInputException(
          "average-degree: a snapshot's mean degree is negative and has no root; use root=false");
    }
    return root ? Math.sqrt(mean) : mean;
  }
}
