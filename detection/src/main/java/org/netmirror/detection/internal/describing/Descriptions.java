package org.netmirror.detection.internal.describing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Survey;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.View;

/** Asks the views what they saw at each finding. */
public final class Descriptions {
  private Descriptions() {}

  /** Returns a survey whose findings are described; the views go by their names. */
  public static Survey of(
      Survey survey, NetworkSeries series, Map<String, View> views, Context context) {
    List<Finding> all = Stream.concat(survey.changes().stream(), survey.events().stream()).toList();
    List<Finding> described =
        context.map(
            all.size(), k -> describe(all.get(k), new Sides(series, survey, all.get(k)), views));
    int changes = survey.changes().size();
    return new Survey(
        described.subList(0, changes),
        described.subList(changes, all.size()),
        survey.regimeStarts(),
        survey.scores(),
        survey.period(),
        survey.periods(),
        survey.episodes(),
        survey.distances());
  }

  /** Says so if the vertices that the search singled out begin or cease to be a group. */
  private static Stream<Observation> among(List<Integer> vertices, Sides sides) {
    IntToDoubleFunction edges =
        t -> {
          Graph graph = sides.series().graph(t);
          long entries =
              vertices.stream()
                  .mapToLong(i -> vertices.stream().filter(j -> graph.weight(i, j) != 0).count())
                  .sum();
          return entries / (graph.directed() ? 1.0 : 2.0);
        };
    return vertices.size() > 2 && sides.levels(edges).differ()
        ? Stream.of(
            sides.amount("the number of edges among these " + vertices.size() + " vertices", edges))
        : Stream.empty();
  }

  private static Finding describe(Finding found, Sides sides, Map<String, View> views) {
    // The views come in their own order, which puts the plainest first. What one adds without
    // having seen the change comes last, unless it names someone.
    List<Observation> first = new ArrayList<>(among(found.vertices(), sides).toList());
    List<Observation> last = new ArrayList<>();
    views.forEach(
        (name, view) -> {
          boolean seen = found.views().contains(name);
          view.describe(sides, seen)
              .forEach(each -> (seen || !each.vertices().isEmpty() ? first : last).add(each));
        });
    List<Observation> observations =
        Stream.concat(first.stream(), last.stream()).distinct().toList();
    return new Finding(
        found.index(),
        found.kind(),
        found.views(),
        found.pValue(),
        found.first(),
        found.last(),
        found.mirror(),
        found.scope(),
        found.scope() == Finding.Scope.VERTICES
            ? found.vertices()
            : Stream.concat(
                    found.vertices().stream(),
                    observations.stream().flatMap(each -> each.vertices().stream()))
                .distinct()
                .toList(),
        found.transition(),
        Optional.of(sides),
        observations);
  }
}
