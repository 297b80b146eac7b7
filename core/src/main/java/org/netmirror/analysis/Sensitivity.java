package org.netmirror.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.Timeline;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.words.Dialect;
import org.netmirror.plugin.Plugin;

/**
 * The localizer's answers for the CMDS dimensions 1, 2, and so on.
 *
 * @param reducer the name of the reducer that gave them; empty if the answer does not come from a
 *     mirror, or none were asked for
 */
record Sensitivity(String reducer, List<Localization> answers) {
  private static final int USUAL_DIMENSIONS = 5;
  private static final int LONGEST_BY_DEFAULT = 300;

  static Sensitivity of(Method method, Pipeline pipeline, OptionalInt asked, Catalog catalog) {
    if (!method.upTo(Kind.LOCALIZER).has(Kind.REDUCER) || asked.orElse(1) == 0) {
      return new Sensitivity("", List.of());
    }
    Mirror mirror = pipeline.result(method, Kind.REDUCER, Mirror.class).orElseThrow();
    // A curve that is just the first coordinate cannot move. It is the iso-mirror of dimension 1,
    // which can.
    boolean firstCoordinate =
        Arrays.equals(mirror.curve().values(), mirror.coordinates().column(0));
    Plugin reducer = firstCoordinate ? catalog.defaultOf(Kind.REDUCER) : method.get(Kind.REDUCER);
    if (mirror.curve().flat() || !PluginType.of(reducer).parameterNames().contains("dimension")) {
      return new Sensitivity("", List.of());
    }
    int m = pipeline.snapshots();
    int highest = Math.min(m - 1, asked.orElse(m <= LONGEST_BY_DEFAULT ? USUAL_DIMENSIONS : 0));
    List<Localization> answers = new ArrayList<>();
    for (int dimension = 1; dimension <= highest; dimension++) {
      Method varied = method.with(catalog.withParameter(reducer, "dimension", dimension));
      answers.add(pipeline.result(varied, Kind.LOCALIZER, Localization.class).orElseThrow());
    }
    return new Sensitivity(PluginType.of(reducer).name(), answers);
  }

  Optional<String> sentence(Timeline times, Dialect dialect) {
    if (reducer.isEmpty()) {
      return Optional.empty();
    }
    if (answers.isEmpty()) {
      return Optional.of(
          "Other CMDS dimensions were not tried on this long series; "
              + Option.SENSITIVITY.with(USUAL_DIMENSIONS).in(dialect)
              + " tries them.");
    }
    List<String> labels = new ArrayList<>();
    for (Localization answer : answers) {
      List<String> found = Lists.transform(answer.changepoints(), at -> times.label(at.index()));
      labels.add(found.isEmpty() ? "no change" : String.join(" and ", found));
    }
    String verdict =
        new HashSet<>(labels).size() == 1
            ? "is always " + labels.get(0)
            : "moves: " + String.join(", ", labels);
    return Optional.of(
        "With %s on 1 to %s CMDS dimensions, the answer %s."
            .formatted(reducer, answers.size(), verdict));
  }
}
