package org.netmirror.detection.internal.describing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.netmirror.data.Alarm;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Survey;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.View;

/** Asks the views what they saw at each finding. */
public final class Descriptions {
  /** An amount is worth saying once it changes by this share of itself. */
  private static final double LEAST_CHANGE = 0.1;

  /** Less will do in the clearest view, whose amount is the finding itself. */
  private static final double LEAST_CHANGE_IF_CLEAREST = 0.02;

  /** A share must move by a point; one of the whole network also by this much of Cohen's h. */
  private static final double LEAST_EFFECT = 0.1;

  private Descriptions() {}

  /** Returns a survey whose findings are described; the views go by their names. */
  public static Survey of(
      Survey survey, NetworkSeries series, Map<String, View> views, Context context) {
    List<Finding> all = Stream.concat(survey.changes().stream(), survey.events().stream()).toList();
    List<Finding> described =
        context.map(
            all.size(), k -> describe(all.get(k), Sides.of(series, survey, all.get(k)), views));
    int changes = survey.changes().size();
    return new Survey(
        described.subList(0, changes),
        described.subList(changes, all.size()),
        survey.regimeStarts(),
        survey.scores(),
        survey.period(),
        survey.periods(),
        survey.episodes(),
        survey.distances(),
        survey.states());
  }

  /** Describes an alarm from the snapshots up to it. */
  public static Alarm of(Alarm alarm, NetworkSeries series, Map<String, View> views) {
    Sides sides =
        new Sides(series, Finding.Kind.JUMP, alarm.before(), alarm.after(), alarm.vertices());
    List<Observation> said = observe(sides, alarm.views(), alarm.vertices(), views);
    return new Alarm(
        alarm.index(),
        alarm.changedAfter(),
        alarm.views(),
        named(alarm.vertices(), said),
        said,
        alarm.before());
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

  /**
   * Takes the names of the views that show the change, and the vertices that the search singled
   * out.
   */
  private static List<Observation> observe(
      Sides sides, List<String> showing, List<Integer> singledOut, Map<String, View> views) {
    // The views come in their own order, which puts the plainest first. What one adds without
    // having seen the change comes last, unless it names someone, or halves or doubles.
    List<Observation> first =
        new ArrayList<>(
            among(singledOut, sides).filter(each -> matters(each, sides, LEAST_CHANGE)).toList());
    List<Observation> last = new ArrayList<>();
    views.forEach(
        (name, view) -> {
          int place = showing.indexOf(name);
          for (Observation each : view.describe(sides, place >= 0)) {
            if (matters(each, sides, place == 0 ? LEAST_CHANGE_IF_CLEAREST : LEAST_CHANGE)) {
              boolean large =
                  Math.max(each.before(), each.after()) > 2 * Math.min(each.before(), each.after());
              (place >= 0 || !each.vertices().isEmpty() || large ? first : last).add(each);
            }
          }
        });
    // So few snapshots may not show to a view what the search saw in its vertices.
    if (!singledOut.isEmpty() && first.stream().allMatch(each -> each.vertices().isEmpty())) {
      Observation own =
          sides.amount("the traffic", t -> sides.series().graph(t).strengths()[singledOut.get(0)]);
      first.add(
          singledOut.size() == 1
                  && Math.abs(own.after() - own.before()) > Math.max(own.before(), own.after()) / 3
              ? new Observation(
                  own.form(), own.subject(), own.before(), own.after(), singledOut, own.trend())
              : Observation.ofVertices("changed in activity or in partners", singledOut));
    }
    return Stream.concat(first.stream(), last.stream()).distinct().toList();
  }

  /** Leaves out what is trivially small or undefined, as a share is in an empty snapshot. */
  private static boolean matters(Observation seen, Sides sides, double leastChange) {
    double a = seen.before();
    double b = seen.after();
    double change = Math.max(Math.abs(b - a), Math.abs(b - seen.trend().orElse(a)));
    return switch (seen.form()) {
      case AMOUNT, PACE -> change > leastChange * Math.max(Math.abs(a), Math.abs(b));
      case SHARE ->
          change >= 0.01
              && (!seen.vertices().isEmpty()
                  || 2 * Math.abs(Math.asin(Math.sqrt(b)) - Math.asin(Math.sqrt(a)))
                      >= LEAST_EFFECT)
              && Stream.concat(sides.before().stream(), sides.after().stream())
                  .allMatch(t -> sides.series().graph(t).edges() > 0);
      case VERTICES, REMARK -> true;
    };
  }

  /** Returns those that the search singled out, or else those that the views name. */
  private static List<Integer> named(List<Integer> singledOut, List<Observation> said) {
    return singledOut.isEmpty()
        ? said.stream().flatMap(each -> each.vertices().stream()).distinct().toList()
        : singledOut;
  }

  private static Finding describe(Finding found, Sides sides, Map<String, View> views) {
    List<Observation> observations = observe(sides, found.views(), found.vertices(), views);
    return new Finding(
        found.index(),
        found.kind(),
        found.views(),
        found.pValue(),
        found.first(),
        found.last(),
        found.mirror(),
        found.scope(),
        named(found.vertices(), observations),
        found.transition(),
        Optional.of(sides),
        observations);
  }
}
