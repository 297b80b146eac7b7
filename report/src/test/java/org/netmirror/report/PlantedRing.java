package org.netmirror.report;

import com.google.inject.name.Names;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.netmirror.analysis.Detection;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.detection.Multiview;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Stands in for the search, so that the output is tested on a finding with every feature. After 20
 * of 40 snapshots the vertices called "ring" take new partners and join in a ring. The volume steps
 * there too, which gives the finding its time and its comparison.
 */
@PluginInfo(name = "multiview", summary = "Reports the planted ring.")
public record PlantedRing(@Parameter("is ignored") boolean describe)
    implements Localizer<NetworkSeries> {
  public PlantedRing() {
    this(false);
  }

  public static DetectionResult detect(int members, int vertices) {
    SplittableRandom random = new SplittableRandom(1);
    return new Detection()
        .modules(
            binder ->
                binder
                    .bind(Localizer.class)
                    .annotatedWith(Names.named("multiview"))
                    .toInstance(new PlantedRing()))
        .run(
            new NetworkSeries(
                Timeline.steps(40),
                IntStream.range(0, 40).mapToObj(t -> graph(t, members, vertices, random)).toList(),
                IntStream.range(0, vertices)
                    .mapToObj(k -> k < members ? "ring<b>" + k : "a.long.name@example.org/" + k)
                    .toList()));
  }

  private static Graph graph(int t, int members, int vertices, SplittableRandom random) {
    GraphBuilder graph = new GraphBuilder(vertices, false, false);
    for (int k = 0; k < members; k++) {
      for (int partner = 0; partner < 3; partner++) {
        graph.add(k, 100 + 6 * k + partner + (t < 20 ? 0 : 2), 1);
      }
      graph.add(k, (k + 1) % members, t < 20 ? 0 : 1);
    }
    for (int edge = 0; edge < (t < 20 ? 1 : 2) * vertices; edge++) {
      graph.add(random.nextInt(members, vertices), random.nextInt(members, vertices), 1);
    }
    return graph.build();
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    Survey survey =
        new Multiview(new Multiview().views().subList(0, 1), 0.001, 1, null, true)
            .localize(series, context)
            .survey()
            .orElseThrow();
    Finding step = survey.changes().get(0);
    List<Integer> ring =
        IntStream.range(0, series.vertices())
            .filter(k -> series.name(k).startsWith("ring"))
            .boxed()
            .toList();
    Finding planted =
        new Finding(
            step.index(),
            step.kind(),
            step.views(),
            step.pValue(),
            step.first(),
            step.last(),
            step.mirror(),
            Finding.Scope.VERTICES,
            ring,
            Optional.of(new Span(17, 22)),
            step.comparison(),
            List.of(Observation.ofVertices("changed partners", ring)));
    return Localization.surveyed(
        new Survey(
            List.of(planted),
            List.of(),
            List.of(0, 20),
            survey.scores(),
            OptionalInt.of(12),
            List.of(3, 12),
            List.of(new Span(20, 29)),
            survey.distances()));
  }
}
