package org.netmirror.models;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * An undirected block model that goes round 4, 10 and 2 blocks. At each anomaly all edges are drawn
 * anew. With events, every other anomaly, from the first on, is no switch but one snapshot with
 * more edges between the blocks, which then fade as fast as pairs are redrawn.
 */
@PluginInfo(
    name = "switching-blocks",
    summary = "Blocks whose number switches, and single snapshots with more edges between them.",
    citation = "After the simulations of Huang et al. (KDD 2020)")
public record SwitchingBlocks(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance that a pair is drawn anew in a step") double redrawn,
    @Parameter("whether every other anomaly is a single odd snapshot") boolean events,
    @Parameter("the edge probability within a block") double within,
    @Parameter("the edge probability between blocks") double between,
    @Parameter("the same in an odd snapshot") double betweenInEvent,
    @Parameter("each anomaly comes after time floor(fraction * m); [] is the null")
        List<Double> changesAt)
    implements GraphModel {
  private static final List<Integer> BLOCKS = List.of(4, 10, 2);

  /** The defaults. */
  public SwitchingBlocks() {
    this(
        500,
        151,
        0.1,
        true,
        0.25,
        0.05,
        0.15,
        List.of(0.11, 0.21, 0.41, 0.505, 0.605, 0.705, 0.905));
  }

  /** Validates the parameters. */
  public SwitchingBlocks {
    changesAt = List.copyOf(changesAt);
    Regimes.check(vertices, snapshots, changesAt)
        .atLeast("vertices", vertices, 10)
        .probability("redrawn", redrawn)
        .probability("within", within)
        .probability("between", between)
        .probability("betweenInEvent", betweenInEvent)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Regimes anomalies = Regimes.of(snapshots, changesAt);
    Truth truth = truth();
    Regimes phases = new Regimes(truth.changepoints());
    MarkovEdges edges = new MarkovEdges(vertices, false);
    return Coins.series(
        snapshots,
        t ->
            edges.next(
                anomalies.starts(t) ? 0 : 1 - redrawn,
                Coins.blocks(
                    vertices,
                    BLOCKS.get(phases.number(t) % BLOCKS.size()),
                    within,
                    truth.events().contains(t) ? betweenInEvent : between),
                random));
  }

  @Override
  public Truth truth() {
    List<Integer> anomalies = Regimes.of(snapshots, changesAt).changepoints();
    Predicate<Integer> event = index -> events && anomalies.indexOf(index) % 2 == 0;
    return new Truth(
        anomalies.stream()
            .filter(event.negate())
            .map(index -> new Truth.Change(index, "jump"))
            .toList(),
        anomalies.stream().filter(event).map(index -> index + 1).toList());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(
        new SwitchingBlocks(
            vertices, snapshots, redrawn, events, within, between, betweenInEvent, List.of()));
  }
}
