package org.netmirror.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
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
      required = true,
      order = 1,
      description = "A model's name, or name:key=value,key=value. 'netmirror plugins' lists them.")
  private String spec = "";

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
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "EDGES.csv",
      order = 3,
      description = "The file to write. Default: standard output.")
  private @Nullable Path file;

  @Option(names = "--force", order = 4, description = "Replaces that file if it exists.")
  private boolean force;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  void run() {
    Model model = (Model) new CompositionRoot().get(Catalog.class).create(Kind.MODEL, spec);
    Path target = file == null || file.toString().equals("-") ? null : file;
    if (target != null) {
      ResultFolder.refuseToOverwrite(target, force);
    }
    Analysis analysis = new Analysis().seed(seed).threads(threads.count);
    if (sampler != null && model instanceof GraphModel) {
      throw new BadInputException("this model draws its graphs itself, and takes no --sampler");
    }
    Optional.ofNullable(sampler).ifPresent(analysis::sampler);
    NetworkSeries series = analysis.simulate(model);
    if (target == null) {
      write(series, main().out);
    } else {
      AtomicFile.write(target, out -> write(series, out));
    }
    List<String> changes = model.changepoints().stream().map(series.timeline()::label).toList();
    main()
        .err
        .println(
            "Simulated "
                + Summary.shape(series)
                + ". "
                + (changes.isEmpty()
                    ? "There is no change."
                    : "True changepoint: time " + String.join(", ", changes) + ".")
                + (model.truth().events().isEmpty()
                    ? ""
                    : " Odd snapshots: time "
                        + model.truth().events().stream()
                            .map(series.timeline()::label)
                            .collect(Collectors.joining(", "))
                        + "."));
    if (series.directed() || series.weighted()) {
      main()
          .err
          .println(
              "Read it with"
                  + (series.directed() ? " --directed" : "")
                  + (series.weighted() ? " --weighted" : "")
                  + ".");
    }
    if (series.graphs().stream().anyMatch(graph -> graph.edges() == 0)) {
      main().warn("some snapshots have no edge, and so no row in the edge list");
    }
  }

  private static void write(NetworkSeries series, Writer out) {
    StringBuilder rows =
        new StringBuilder(
            series.weighted() ? "time,source,target,weight\n" : "time,source,target\n");
    for (int t = 0; t < series.snapshots(); t++) {
      String time = series.timeline().label(t);
      series
          .graph(t)
          .forEachEdge(
              (i, j, weight) -> {
                rows.append(time).append(',').append(i + 1).append(',').append(j + 1);
                rows.append(series.weighted() ? "," + Json.number(weight) : "").append('\n');
                if (rows.length() > 1 << 16) {
                  flush(rows, out);
                }
              });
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
