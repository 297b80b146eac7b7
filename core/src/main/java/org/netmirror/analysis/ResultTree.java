package org.netmirror.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.TestResult;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;

/**
 * Lays findings out as the JSON of a result. Its keys are a promise to users: add, never change.
 */
record ResultTree(Findings findings, Timeline times) {
  ResultTree(Findings findings) {
    this(findings, findings.start().timeline());
  }

  Map<String, Object> of(Account account) {

    Localization localization = findings.localization();
    Optional<Mirror> mirror = findings.stage(Kind.REDUCER, Mirror.class);
    double[] objective = localization.objective();
    int first = localization.firstCandidate();

    Optional<NetworkSeries> series = findings.series();
    Optional<EmbeddedSeries> embedded = findings.stage(Kind.EMBEDDING, EmbeddedSeries.class);
    Map<String, Object> scree =
        Json.object(
            "embedding", embedded.map(EmbeddedSeries::scree), "mirror", mirror.map(Mirror::scree));
    Map<String, Object> own =
        Json.object(
            "input",
            series
                .map(graphs -> input(graphs, account))
                .orElse(Json.object("snapshots", times.size())),
            "times",
            times(0, times.size()),
            "events",
            localization.events().isEmpty()
                ? null
                : localization.events().stream()
                    .map(index -> Json.object("time", time(times, index), "index", index))
                    .toList(),
            "namedVertices",
            localization.vertices().isEmpty()
                ? null
                : series.map(graphs -> names(localization.vertices(), graphs)),
            "dissimilarities",
            findings
                .stage(Kind.DISSIMILARITY, DissimilarityMatrix.class)
                .map(d -> rows(s -> Vectors.of(d.size(), t -> d.get(s, t)))),
            "mirror",
            mirror.map(points -> rows(points.coordinates()::row)),
            "scree",
            scree.isEmpty() ? null : scree,
            "curve",
            findings.curve().map(Curve::values),
            "fitted",
            localization.fitted().map(Curve::values),
            "candidates",
            objective.length == 0 ? null : times(first, first + objective.length),
            "objective",
            objective.length == 0 ? null : objective,
            "changepoints",
            changepoints(localization),
            "fit",
            localization.fit().isEmpty() ? null : localization.fit(),
            "test",
            findings.test().map(this::test),
            "sensitivity",
            findings.sensitivity().sentence(times, account.dialect()).map(this::sensitivity),
            "method",
            method(),
            "citations",
            findings.method().steps().values().stream()
                .map(plugin -> PluginType.of(plugin).info().citation())
                .filter(citation -> !citation.isEmpty())
                .distinct()
                .toList());
    return account.around(Wording.finding(findings), own);
  }

  static Map<String, Object> input(NetworkSeries series, Account account) {
    return Json.object(
        "vertices",
        series.vertices(),
        "snapshots",
        series.snapshots(),
        "directed",
        series.directed(),
        "weighted",
        series.weighted(),
        "edges",
        series.graphs().stream().mapToLong(Graph::edges).sum(),
        "notes",
        account.notes());
  }

  static Map<String, Object> span(Span span, Timeline times) {
    return Json.object(
        "from",
        time(times, span.from()),
        "to",
        time(times, span.to()),
        "fromIndex",
        span.from(),
        "toIndex",
        span.to());
  }

  static List<String> names(List<Integer> vertices, NetworkSeries series) {
    return vertices.stream().map(series::name).toList();
  }

  static Object time(Timeline times, int index) {
    return times.dated() ? times.label(index) : times.value(index);
  }

  private Object time(int index) {
    return time(times, index);
  }

  private List<Object> times(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::time).toList();
  }

  /** Each row is made only when it is written. */
  private List<double[]> rows(IntFunction<double[]> row) {
    return Lists.transform(IntStream.range(0, times.size()).boxed().toList(), row::apply);
  }

  private List<Map<String, Object>> changepoints(Localization localization) {
    return localization.changepoints().stream().map(this::changepoint).toList();
  }

  private Map<String, Object> changepoint(Changepoint change) {
    Map<String, Object> tree = Json.object("time", time(change.index()), "index", change.index());
    List<Object> set = change.confidenceSet().stream().map(this::time).toList();
    if (!set.isEmpty()) {
      tree.put("interval", List.of(set.get(0), set.get(set.size() - 1)));
      tree.put("confidenceSet", set);
    }
    return tree;
  }

  private Map<String, Object> sensitivity(String sentence) {
    List<Localization> answers = findings.sensitivity().answers();
    List<Object> dimensions = new ArrayList<>();
    for (int k = 0; k < answers.size(); k++) {
      dimensions.add(Json.object("dimension", k + 1, "changepoints", changepoints(answers.get(k))));
    }
    return Json.object("summary", sentence, "dimensions", dimensions);
  }

  private Map<String, Object> test(TestResult test) {
    return Json.object(
        "name",
        PluginType.of(findings.method().get(Kind.TEST)).name(),
        "statistic",
        test.statistic(),
        "pValue",
        test.pValue(),
        "caveats",
        test.caveats());
  }

  Map<String, Object> method() {
    Map<String, Object> method = new LinkedHashMap<>();
    for (Kind kind : findings.method().steps().keySet()) {
      Map<String, Object> resolved = Specs.tree(findings.method().get(kind));
      resolved.putAll(findings.choices(kind));
      method.put(kind.key(), resolved);
    }
    return method;
  }
}
