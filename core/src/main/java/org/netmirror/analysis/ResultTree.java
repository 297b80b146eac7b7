package org.netmirror.analysis;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Span;
import org.netmirror.data.TestResult;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.words.Spelling;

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

    Map<String, Object> scree =
        Json.object(
            "embedding",
            findings
                .stage(Kind.EMBEDDING, EmbeddedSeries.class)
                .map(EmbeddedSeries::scree)
                .orElse(null),
            "mirror",
            mirror.map(Mirror::scree).orElse(null));
    return Json.object(
        "formatVersion",
        Provenance.FORMAT_VERSION,
        "finding",
        Wording.finding(findings),
        "input",
        findings
            .series()
            .map(series -> input(series, account))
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
        findings
            .series()
            .filter(series -> !localization.vertices().isEmpty())
            .map(series -> localization.vertices().stream().map(series::name).toList())
            .orElse(null),
        "dissimilarities",
        findings
            .stage(Kind.DISSIMILARITY, DissimilarityMatrix.class)
            .map(d -> rows(s -> Vectors.of(d.size(), t -> d.get(s, t))))
            .orElse(null),
        "mirror",
        mirror.map(points -> rows(points.coordinates()::row)).orElse(null),
        "scree",
        scree.isEmpty() ? null : scree,
        "curve",
        findings.curve().map(Curve::values).orElse(null),
        "fitted",
        localization.fitted().map(Curve::values).orElse(null),
        "candidates",
        objective.length == 0 ? null : times(first, first + objective.length),
        "objective",
        objective.length == 0 ? null : objective,
        "changepoints",
        changepoints(localization),
        "fit",
        localization.fit().isEmpty() ? null : localization.fit(),
        "test",
        findings.test().map(this::test).orElse(null),
        "sensitivity",
        findings
            .sensitivity()
            .sentence(times, account.dialect())
            .map(this::sensitivity)
            .orElse(null),
        "method",
        method(),
        "citations",
        findings.method().steps().values().stream()
            .map(plugin -> PluginType.of(plugin).info().citation())
            .filter(citation -> !citation.isEmpty())
            .distinct()
            .toList(),
        "warnings",
        account.warnings(),
        "provenance",
        account.provenance());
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

  static Map<String, Object> observation(Observation seen, NetworkSeries series) {
    boolean numbers =
        seen.form() != Observation.Form.VERTICES && seen.form() != Observation.Form.REMARK;
    return Json.object(
        "form",
        Spelling.of(seen.form()),
        "subject",
        seen.subject(),
        "before",
        numbers ? seen.before() : null,
        "after",
        numbers ? seen.after() : null,
        "vertices",
        seen.vertices().stream().map(series::name).toList(),
        "text",
        Sentences.of(seen, series));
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
    return localization.changepoints().stream()
        .map(
            change -> {
              List<Object> set = change.confidenceSet().stream().map(this::time).toList();
              return Json.object(
                  "time",
                  time(change.index()),
                  "index",
                  change.index(),
                  "interval",
                  set.isEmpty() ? null : List.of(set.get(0), set.get(set.size() - 1)),
                  "confidenceSet",
                  set.isEmpty() ? null : set);
            })
        .toList();
  }

  private Map<String, Object> sensitivity(String sentence) {
    List<Localization> answers = findings.sensitivity().answers();
    return Json.object(
        "summary",
        sentence,
        "dimensions",
        IntStream.range(0, answers.size())
            .mapToObj(
                k -> Json.object("dimension", k + 1, "changepoints", changepoints(answers.get(k))))
            .toList());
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
    findings
        .method()
        .steps()
        .forEach(
            (kind, plugin) -> {
              Map<String, Object> resolved = Specs.tree(plugin);
              resolved.putAll(
                  findings.pipeline().step(findings.method(), kind).context().choices());
              method.put(kind.key(), resolved);
            });
    return method;
  }
}
