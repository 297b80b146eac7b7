package org.netmirror.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Truth;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.study.Study;

/** Runs {@code simulate}. */
final class SimulateCommand {
  private SimulateCommand() {}

  static int run(Call call) {
    Settings options = call.options();
    Optional<Path> study = options.path(Option.SIMULATE__STUDY);
    Set<Option> others =
        study.isEmpty()
            ? Set.of(Option.CELL, Option.REPLICATE)
            : Set.of(Option.MODEL, Option.SEED, Option.SAMPLER);
    if (!options.has(study.isEmpty() ? Option.MODEL : Option.REPLICATE)
        || others.stream().anyMatch(options::has)) {
      throw new Refusal(
          "give %s, with %s and %s if you like; or %s with %s and perhaps %s",
          Option.MODEL,
          Option.SAMPLER,
          Option.SEED,
          Option.SIMULATE__STUDY,
          Option.REPLICATE,
          Option.CELL);
    }
    Optional<Path> target =
        options.path(Option.SIMULATE__OUT).filter(file -> !file.toString().equals("-"));
    boolean json = options.isOn(Option.SIMULATE__JSON);
    if (json && (target.isEmpty() || study.isPresent())) {
      throw new Refusal("%s needs %s and %s", Option.JSON, Option.MODEL, Option.OUT);
    }
    target.ifPresent(file -> ResultFolder.refuseToOverwrite(file, options.isOn(Option.FORCE)));
    Model model = study.isPresent() ? null : model(options.text(Option.MODEL));
    OptionalInt cell = options.integer(Option.CELL).stream().mapToInt(each -> each).findAny();
    NetworkSeries series =
        model != null
            ? draw(model, call)
            : Study.read(study.orElseThrow())
                .allowExternal(options.isOn(Option.ALLOW_EXTERNAL))
                .series(cell, options.integer(Option.REPLICATE).orElseThrow());
    target.ifPresentOrElse(
        file -> AtomicFile.write(file, out -> write(series, model == null, out)),
        () -> write(series, model == null, call.terminal().out));
    call.tell(
        "Simulated %s.%s",
        Summary.shape(series), model == null ? "" : truth(model.truth(), series.timeline()));
    if (json && model != null) {
      call.print(
          Json.pretty(
              Json.object(
                  "vertices", series.vertices(),
                  "snapshots", series.snapshots(),
                  "directed", series.directed(),
                  "weighted", series.weighted(),
                  "changepoints", model.truth().changepoints(),
                  "events", model.truth().events())));
    }
    if (series.directed() || series.weighted()) {
      call.tell(
          "Read it with%s%s.",
          Message.of(" %s", Option.DIRECTED).onlyIf(series.directed()),
          Message.of(" %s", Option.WEIGHTED).onlyIf(series.weighted()));
    }
    if (model != null && series.graphs().stream().anyMatch(graph -> graph.edges() == 0)) {
      call.warn("some snapshots have no edge, and so no row in the edge list");
    }
    return 0;
  }

  private static Model model(String spec) {
    return (Model) new CompositionRoot().get(Catalog.class).create(Kind.MODEL, spec);
  }

  private static NetworkSeries draw(Model model, Call call) {
    if (call.options().has(Option.SAMPLER) && model instanceof GraphModel) {
      throw new Refusal("this model draws its graphs itself, and takes no %s", Option.SAMPLER);
    }
    Analysis analysis = new Analysis().seed(call.seed());
    call.options().integer(Option.THREADS).ifPresent(analysis::threads);
    call.options().value(Option.SAMPLER).ifPresent(analysis::sampler);
    return analysis.simulate(model);
  }

  private static String truth(Truth truth, Timeline times) {
    Function<List<Integer>, String> labels =
        indices ->
            indices.stream().map(times::label).collect(Collectors.joining(", ", "time ", "."));
    return (truth.changes().isEmpty()
            ? " There is no change."
            : " True changepoint: " + labels.apply(truth.changepoints()))
        + (truth.events().isEmpty() ? "" : " Odd snapshots: " + labels.apply(truth.events()));
  }

  /**
   * If it must be exact, a loop, which readers drop, stands for each vertex and each time without
   * an edge.
   */
  private static void write(NetworkSeries series, boolean exact, Writer out) {
    BitSet named = new BitSet();
    String unit = series.weighted() ? ",1\n" : "\n";
    StringBuilder rows =
        new StringBuilder(
            series.weighted() ? "time,source,target,weight\n" : "time,source,target\n");
    for (int t = 0; t < series.snapshots(); t++) {
      String time = series.timeline().label(t);
      series
          .graph(t)
          .forEachEdge(
              (i, j, weight) -> {
                named.set(i);
                named.set(j);
                rows.append(time).append(',').append(i + 1).append(',').append(j + 1);
                rows.append(series.weighted() ? "," + Json.number(weight) : "").append('\n');
                if (rows.length() > 1 << 16) {
                  flush(rows, out);
                }
              });
      if (exact && series.graph(t).edges() == 0) {
        rows.append(time).append(",1,1").append(unit);
      }
    }
    for (int i = 1; exact && i <= series.vertices(); i++) {
      if (!named.get(i - 1)) {
        rows.append(series.timeline().label(0) + "," + i + "," + i + unit);
      }
    }
    flush(rows, out);
  }

  private static void flush(StringBuilder rows, Writer out) {
    try {
      out.append(rows);
      rows.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the edge list: " + FileErrors.reason(e), e);
    }
  }
}
