package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.netmirror.data.BadInputException;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.TestResult;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Tests the largest |z| of {@link Gls} against the same maximum under Gaussian noise. It needs no
 * model.
 *
 * <p>In one dimension the null is a mean position that moves at constant speed. In several, the
 * frame of an embedding turns as the positions move, which bends even a straight path; there the
 * null is a parabola in each coordinate.
 */
@PluginInfo(
    name = "vertex",
    summary =
        "Whether the vertices' mean path has a kink, judged by their own spread; needs no model.")
public record VertexTest(
    @Parameter(MeanPath.DEBIAS) boolean debias,
    @Parameter(KinkScan.SHOCKS) boolean shocks,
    @Parameter("how many series of pure noise the p-value is counted from; more make it finer")
        int draws)
    implements ChangeTest.Direct<EmbeddedSeries> {
  private static final int FEW_VERTICES = 50;
  private static final double SPARSE_DEGREE = 8;
  private static final double CLEAR_MISFIT = 2;

  /** The defaults. */
  public VertexTest() {
    this(true, true, 1999);
  }

  /** Validates the parameters. */
  public VertexTest {
    new Checks().between("draws", draws, 19, 1e7).verify();
  }

  @Override
  public TestResult test(EmbeddedSeries embedded, Context context) {
    NetworkSeries series = embedded.series();
    int degree = embedded.columns() > (series.directed() ? 2 : 1) ? 2 : 1;
    if (series.snapshots() < degree + 2) {
      throw new BadInputException(
          "the vertex test needs at least 4 snapshots in several dimensions; embed with"
              + " dimension=1");
    }
    List<MeanPath> paths = MeanPath.of(embedded, debias);
    if (paths.isEmpty()) {
      return TestResult.of(0, 1).withLocalization(Localization.none());
    }
    KinkScan scan = new KinkScan(paths, degree, shocks);
    RandomGenerator random = context.random(0);
    TestResult result =
        TestResult.against(scan.statistic(), Vectors.of(draws, draw -> scan.simulate(random)))
            .withLocalization(Localization.of(List.of(scan.changepoint())));
    for (String caveat : caveats(series, scan)) {
      result = result.withCaveat(caveat);
    }
    return result;
  }

  private List<String> caveats(NetworkSeries series, KinkScan scan) {
    List<String> caveats = new ArrayList<>();
    if (scan.misfit() > CLEAR_MISFIT) {
      caveats.add(
          "the mean path scatters "
              + Numbers.rounded(Math.sqrt(scan.misfit()), 2)
              + " times as much as its vertices explain; "
              + (shocks
                  ? "the test allows for that as independent shocks, but if they last for several"
                      + " snapshots or the path is curved, p is too small"
                  : "so p is far too small without shocks=true"));
    }
    if (series.vertices() < FEW_VERTICES) {
      caveats.add(
          "with only " + series.vertices() + " vertices the level of the test is approximate");
    }
    if (series.snapshots() < 8) {
      caveats.add(
          "with only "
              + series.snapshots()
              + " snapshots, noise shared by all vertices can hardly be told from a change");
    }
    boolean fromEigenvectors = !debias || !series.graphs().stream().allMatch(Graph::nonNegative);
    if (fromEigenvectors
        && series.graphs().stream()
            .anyMatch(graph -> 2.0 * graph.edges() / graph.vertices() < SPARSE_DEGREE)) {
      caveats.add("embeddings of such sparse snapshots are biased, which makes p too small");
    }
    return caveats;
  }
}
