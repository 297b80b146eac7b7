package org.netmirror.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Truth;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Draws a series from a model and writes it as a CSV edge list.",
    footer = {
      "",
      "Example:",
      "  netmirror simulate --model random-walk:vertices=300,q=0.1 --seed 7 --out edges.csv"
    })
final class SimulateCommand extends Subcommand {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 1,
      description = "A model's name, or name:key=value,key=value. 'netmirror plugins' lists them.")
  private @Nullable String spec;

  @Option(
      names = "--study",
      paramLabel = "FILE",
      order = 1,
      description = "In place of --model: writes the graphs of one replicate of this study.")
  private @Nullable Path study;

  @Option(
      names = "--cell",
      paramLabel = "K",
      order = 1,
      description = "The study's cell, from 1 in the order of its tables.")
  private @Nullable Integer cell;

  @Option(
      names = "--replicate",
      paramLabel = "N",
      order = 1,
      description = "The study's replicate, from 0 as in replicates.csv.")
  private @Nullable Integer replicate;

  @Option(
      names = "--sampler",
      paramLabel = "SPEC",
      order = 2,
      description = "Turns latent positions into graphs. Default: rdpg.")
  private @Nullable String sampler;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 2,
      description = "The seed of all randomness. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "EDGES.csv",
      order = 3,
      description = "The file to write. Default: standard output.")
  private @Nullable Path file;

  @Option(names = "--force", order = 4, description = "Replaces that file if it exists.")
  private boolean force;

  @Option(
      names = "--json",
      order = 5,
      description = "With --model and --out: prints the size and the true changes as JSON.")
  private boolean json;

  @Mixin private ExternalOption external = new ExternalOption();

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  void run() {
    if (study == null
        ? spec == null || cell != null || replicate != null
        : spec != null || replicate == null || seed != null || sampler != null) {
      throw new BadInputException(
          "give --model, with --sampler and --seed if you like; or --study with --replicate and"
              + " perhaps --cell");
    }
    Path target = file == null || file.toString().equals("-") ? null : file;
    if (json && (target == null || spec == null)) {
      throw new BadInputException("--json needs --model and --out");
    }
    if (target != null) {
      ResultFolder.refuseToOverwrite(target, force);
    }
    Model model =
        spec == null
            ? null
            : (Model) new CompositionRoot().get(Catalog.class).create(Kind.MODEL, spec);
    NetworkSeries series =
        model != null
            ? draw(model)
            : Study.read(requireNonNull(study))
                .allowExternal(external.allowed)
                .series(
                    cell == null ? OptionalInt.empty() : OptionalInt.of(cell),
                    requireNonNull(replicate));
    if (target == null) {
      write(series, model == null, main().out);
    } else {
      AtomicFile.write(target, out -> write(series, model == null, out));
    }
    main()
        .err
        .println(
            "Simulated "
                + Summary.shape(series)
                + "."
                + (model == null ? "" : truth(model.truth(), series.timeline())));
    if (json && model != null) {
      main()
          .out
          .print(
              Json.pretty(
                  Json.object(
                      "vertices",
                      series.vertices(),
                      "snapshots",
                      series.snapshots(),
                      "directed",
                      series.directed(),
                      "weighted",
                      series.weighted(),
                      "changepoints",
                      model.truth().changepoints(),
                      "events",
                      model.truth().events())));
    }
    if (series.directed() || series.weighted()) {
      main()
          .err
          .println(
              "Read it with"
                  + (series.directed() ? " --directed" : "")
                  + (series.weighted() ? " --weighted" : "")
                  + ".");
    }
    if (model != null && series.graphs().stream().anyMatch(graph -> graph.edges() == 0)) {
      main().warn("some snapshots have no edge, and so no row in the edge list");
    }
  }

  private NetworkSeries draw(Model model) {
    if (sampler != null && model instanceof GraphModel) {
      throw new BadInputException("this model draws its graphs itself, and takes no --sampler");
    }
    Analysis analysis = new Analysis().seed(seed == null ? 1 : seed).threads(threads.count);
    Optional.ofNullable(sampler).ifPresent(analysis::sampler);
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
    for (int i = named.nextClearBit(0);
        exact && i < series.vertices();
        i = named.nextClearBit(i + 1)) {
      rows.append(series.timeline().label(0))
          .append(',')
          .append(i + 1)
          .append(',')
          .append(i + 1)
          .append(unit);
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
