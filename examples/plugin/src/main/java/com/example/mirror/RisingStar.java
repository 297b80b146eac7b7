package com.example.mirror;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Truth;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** Messages between random people; from halfway, a share of them goes to one person. */
@PluginInfo(
    name = "rising-star",
    summary = "Random messages, of which more go to one person from halfway.")
public record RisingStar(@Parameter("the share of the messages that the star draws") double share)
    implements GraphModel {
  private static final int PEOPLE = 50;
  private static final int DAYS = 16;

  /** The defaults. */
  public RisingStar() {
    this(0.2);
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    List<Graph> graphs = new ArrayList<>();
    for (int day = 0; day < DAYS; day++) {
      GraphBuilder graph = new GraphBuilder(PEOPLE, /* directed= */ true, /* weighted= */ true);
      for (int message = 0; message < 500; message++) {
        boolean toStar = day >= DAYS / 2 && random.nextDouble() < share;
        graph.add(random.nextInt(PEOPLE), toStar ? 0 : random.nextInt(PEOPLE));
      }
      graphs.add(graph.build());
    }
    return new NetworkSeries(Timeline.steps(DAYS), graphs);
  }

  @Override
  public Truth truth() {
    return Truth.of("jump", share > 0 ? List.of(DAYS / 2 - 1) : List.of());
  }
}
