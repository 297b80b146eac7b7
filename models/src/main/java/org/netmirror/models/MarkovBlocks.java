package org.netmirror.models;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * A block model that switches between two sets of edge probabilities. Within a regime each edge is
 * a Markov chain with autocorrelation rho; where the probabilities change, all are drawn anew.
 */
@PluginInfo(
    name = "markov-blocks",
    summary =
        "Blocks whose edges last, and whose edge probabilities or persistence switch back and"
            + " forth.",
    citation = Regimes.KEI)
public record MarkovBlocks(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the number of blocks") int blocks,
    @Parameter("the chance that a pair stays as it was, and so the autocorrelation of an edge")
        double rho,
    @Parameter("the same in every other regime; auto: as rho") @Nullable Double rhoAfter,
    @Parameter("the edge probability within a block") double within,
    @Parameter("the edge probability between blocks") double between,
    @Parameter("within a block, in every other regime") double withinAfter,
    @Parameter("between blocks, in every other regime") double betweenAfter,
    @Parameter(Regimes.CHANGES_AT) List<Double> changesAt,
    @Parameter("whether edges have a direction") boolean directed)
    implements GraphModel {

  /** The defaults. */
  public MarkovBlocks() {
    this(100, 100, 3, 0, null, 0.5, 0.3, 0.45, 0.2, Regimes.QUARTERS, true);
  }

  /** Validates the parameters. */
  public MarkovBlocks {
    changesAt = List.copyOf(changesAt);
    Regimes.check(vertices, snapshots, changesAt)
        .between("blocks", blocks, 1, vertices)
        .probability("rho", rho)
        .probability("rhoAfter", rhoAfter == null ? rho : rhoAfter)
        .probability("within", within)
        .probability("between", between)
        .probability("withinAfter", withinAfter)
        .probability("betweenAfter", betweenAfter)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Regimes regimes = Regimes.of(snapshots, changesAt);
    Matrix.Entries usual = Coins.blocks(vertices, blocks, within, between);
    Matrix.Entries changed = Coins.blocks(vertices, blocks, withinAfter, betweenAfter);
    MarkovEdges edges = new MarkovEdges(vertices, directed);
    return Coins.series(
        snapshots,
        t -> {
          double lasting = regimes.changed(t) && rhoAfter != null ? rhoAfter : rho;
          boolean anew = t == 0 || (regimes.starts(t) && jumps());
          return edges.next(anew ? 0 : lasting, regimes.changed(t) ? changed : usual, random);
        });
  }

  @Override
  public Truth truth() {
    boolean churns = rhoAfter != null && rhoAfter != rho;
    return Truth.of(
        jumps() ? "jump" : "churn",
        jumps() || churns ? Regimes.of(snapshots, changesAt).changepoints() : List.of());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(
        new MarkovBlocks(
            vertices,
            snapshots,
            blocks,
            rho,
            rhoAfter,
            within,
            between,
            withinAfter,
            betweenAfter,
            List.of(),
            directed));
  }

  private boolean jumps() {
    return within != withinAfter || (blocks > 1 && between != betweenAfter);
  }
}
