package org.netmirror.detection.internal.describing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.netmirror.data.Alarm;
import org.netmirror.data.Curve;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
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

  /**
   * Describes an alarm from the snapshots up to it. With a cycle, those since the change are
   * compared with their like in earlier rounds.
   */
  public static Alarm of(Alarm alarm, int period, NetworkSeries series, Map<String, View> views) {
    int since = alarm.index() - alarm.changedAfter();
    List<Graph> graphs = new ArrayList<>();
    for (int t = alarm.changedAfter(); t >= 0 && graphs.size() < Sides.SNAPSHOTS; t--) {
      if ((alarm.index() - t) % period < since) {
        graphs.add(0, series.graph(t));
      }
    }
    int last = graphs.size() - 1;
    graphs.addAll(series.graphs().subList(alarm.changedAfter() + 1, alarm.index() + 1));
    if (graphs.size() < 3 || last < 0) {
      return alarm;
    }
    NetworkSeries part = new NetworkSeries(Timeline.steps(graphs.size()), graphs);
    Curve flat = new Curve(part.timeline(), new double[graphs.size()]);
    Finding change =
        new Finding(
            last,
            Finding.Kind.JUMP,
            alarm.views(),
            0,
            last,
            last,
            new Mirror(Matrix.ofColumns(flat.values()), flat),
            alarm.vertices().isEmpty() ? Finding.Scope.NETWORK : Finding.Scope.VERTICES,
            alarm.vertices(),
            Optional.empty(),
            Optional.empty(),
            List.of());
    Finding described =
        describe(
            change,
            new Sides(
                part,
                new Survey(List.of(change), List.of(), List.of(0), flat, OptionalInt.empty()),
                change),
            views);
    // A gauge may single out vertices that so few snapshots do not show to a view.
    List<Observation> said =
        described.observations().stream()
            .filter(
                seen -> described.vertices().isEmpty() || seen.form() != Observation.Form.REMARK)
            .toList();
    return new Alarm(
        alarm.index(),
        alarm.changedAfter(),
        alarm.views(),
        described.vertices(),
        said.isEmpty() && !described.vertices().isEmpty()
            ? List.of(Observation.ofVertices("changed", described.vertices()))
            : said);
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
