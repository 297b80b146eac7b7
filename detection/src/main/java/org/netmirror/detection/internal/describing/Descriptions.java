package org.netmirror.detection.internal.describing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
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

  private static Finding describe(Finding found, Sides sides, Map<String, View> views) {
    List<Observation> observations =
        Stream.concat(found.views().stream(), views.keySet().stream())
            .distinct()
            .flatMap(
                name ->
                    requireNonNull(views.get(name))
                        .describe(sides, found.views().contains(name))
                        .stream())
            .distinct()
            .toList();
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
