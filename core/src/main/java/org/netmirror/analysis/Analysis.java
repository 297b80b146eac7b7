package org.netmirror.analysis;

import com.google.inject.Module;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.data.Stage;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Sampler;

/**
 * Finds the changepoint of one series.
 *
 * <pre>{@code
 * Dataset data = SeriesReader.of(Path.of("edges.csv")).read();
 * Result result = new Analysis().embedding("ase:dimension=2").run(data);
 * }</pre>
 *
 * <p>Plugins are written {@code name} or {@code name:key=value,key=value}, and are looked up
 * through the thread's context class loader. Stages not named take their defaults. Bad names and
 * values end in a {@link BadInputException}. Not thread-safe.
 */
public final class Analysis {
  private final Map<Kind, Object> plugins = new EnumMap<>(Kind.class);
  private OptionalInt dimensions = OptionalInt.empty();

  private String sampler = Kind.SAMPLER.defaultName().orElseThrow();
  private final Run run = new Run();

  /**
   * Starts from the defaults: {@code ase}, {@code dmv}, {@code isomap}, {@code linf}, and no test.
   */
  public Analysis() {}

  /** Sets the embedding. */
  public Analysis embedding(String spec) {
    return set(Kind.EMBEDDING, spec);
  }

  /** Sets the dissimilarity. */
  public Analysis dissimilarity(String spec) {
    return set(Kind.DISSIMILARITY, spec);
  }

  /** Sets the reducer. */
  public Analysis reducer(String spec) {
    return set(Kind.REDUCER, spec);
  }

  /** Takes the curve from a graph statistic instead of the mirror. */
  public Analysis statistic(String spec) {
    return set(Kind.STATISTIC, spec);
  }

  /** Sets the localizer. */
  public Analysis localizer(String spec) {
    return set(Kind.LOCALIZER, spec);
  }

  /** Adds a test of whether there is a change. */
  public Analysis test(String spec) {
    return set(Kind.TEST, spec);
  }

  /** Sets the stage of a plugin's kind from its record; the plugin need not be registered. */
  public Analysis with(Plugin plugin) {
    Kind kind = Kind.of(plugin);
    if (kind == Kind.MONITOR) {
      throw new Refusal("a monitor is no step of an analysis; %s", Catalog.HOW_TO_MONITOR);
    }
    if (!Kind.ofMethod().contains(kind)) {
      throw new BadInputException("a " + kind.key() + " is no step of an analysis");
    }
    return set(kind, plugin);
  }

  /**
   * Also localizes with each CMDS dimension from 1 to {@code highest}. The default is 5 for up to
   * 300 snapshots, and 0 beyond.
   */
  public Analysis sensitivity(int highest) {
    new Checks().atLeast("sensitivity", highest, 0).verify();
    dimensions = OptionalInt.of(highest);
    return this;
  }

  /** Sets the seed of all randomness; the default is 1. */
  public Analysis seed(long value) {
    run.seed = value;
    return this;
  }

  /** Sets the number of threads, which changes no result; the default is one for each processor. */
  public Analysis threads(int count) {
    run.root.threads(count);
    return this;
  }

  /** Reports the progress of each stage. */
  public Analysis progress(Progress listener) {
    run.root.progress(listener);
    return this;
  }

  /**
   * Adds Guice modules, whose bindings join or replace the {@linkplain org.netmirror.wiring
   * standard ones}.
   */
  public Analysis modules(Module... modules) {
    run.root.modules(modules);
    return this;
  }

  /** Records in the result's provenance how to reproduce it. */
  public Analysis command(String text) {
    run.root.command(text);
    return this;
  }

  /** Checks all names and values now, as before reading a large file. */
  public Analysis validate() {
    run.validate(plugins);
    return this;
  }

  /** Reads a series with this analysis's threads and progress, and analyses it. */
  public Result run(SeriesReader input) {
    validate();
    return run(run.load(input));
  }

  /** Analyses a series read from files; the result carries the reader's warnings and hashes. */
  public Result run(Dataset data) {
    return run(data.series(), data);
  }

  /** Analyses a series. */
  public Result run(NetworkSeries series) {
    return run(series, null);
  }

  /** Starts from distances between snapshots, and runs only the stages after them. */
  public Result run(DissimilarityMatrix distances) {
    return run(distances, null);
  }

  /** Starts from a curve, and runs only the localizer and the test. */
  public Result run(Curve curve) {
    return run(curve, null);
  }

  private Result run(Stage start, @Nullable Dataset source) {
    Findings findings = run.analyze(start, plugins, dimensions);
    return new Result(
        findings,
        source,
        run.account(source, findings.warnings()),
        run.root.get(GraphSummaries.class));
  }

  /**
   * Sets the sampler that turns a model's latent positions into graphs; the default is {@code
   * rdpg}.
   */
  public Analysis sampler(String spec) {
    sampler = spec;
    return this;
  }

  /** Draws a series from a model, such as {@code random-walk:vertices=200}. */
  public NetworkSeries simulate(String model) {
    return simulate((Model) run.root.get(Catalog.class).create(Kind.MODEL, model));
  }

  /** Draws a series from a model: the first replicate of a study with this seed. */
  public NetworkSeries simulate(Model model) {
    Generator generator =
        new Generator(model, (Sampler) run.root.get(Catalog.class).create(Kind.SAMPLER, sampler));
    return generator.draw(generator.seed(new Seed(run.seed), 0), run.root.get(Workers.class));
  }

  private Analysis set(Kind kind, Object plugin) {
    plugins.put(kind, plugin);
    return this;
  }
}
