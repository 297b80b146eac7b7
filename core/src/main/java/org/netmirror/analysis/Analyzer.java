package org.netmirror.analysis;

import com.google.common.primitives.Doubles;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.data.TestResult;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.pipeline.SimulatedNull;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Sampler;

/** Runs one method on one series. */
final class Analyzer {
  private final Catalog catalog;
  private final Workers workers;

  @Inject
  Analyzer(Catalog catalog, Workers workers) {
    this.workers = workers;
    this.catalog = catalog;
  }

  Method resolve(Map<Kind, Object> plugins, Class<? extends Stage> start) {
    Map<Kind, Object> written = new EnumMap<>(plugins);
    written.computeIfAbsent(Kind.LOCALIZER, catalog::defaultOf);
    return Method.resolve(written, catalog, start);
  }

  Findings analyze(Stage start, Map<Kind, Object> plugins, OptionalInt dimensions, Seed seed) {
    Method method = resolve(plugins, start.getClass());
    Pipeline pipeline = new Pipeline(start, seed, workers);
    Set<Message> warnings = new LinkedHashSet<>(Messages.of(method.unusedWarnings()));
    for (Kind kind : method.steps().keySet()) {
      warnings.addAll(Messages.of(pipeline.step(method, kind).context().warnings()));
    }
    Localization localization = pipeline.localization(method).orElseThrow();
    Object tested = pipeline.result(method, Kind.TEST, Object.class).orElse(null);
    TestResult test =
        tested instanceof Double statistic
            ? simulate(method, start, statistic, seed)
            : (TestResult) tested;
    warnings.addAll(Doubts.about(localization, start.timeline()));
    if (localization.survey().isPresent() && start instanceof NetworkSeries series) {
      warnings.addAll(Doubts.about(series));
    }
    return new Findings(
        start,
        method,
        pipeline,
        localization,
        Optional.ofNullable(test),
        Sensitivity.of(method, pipeline, dimensions, catalog),
        new Messages(warnings));
  }

  /** Compares a statistic with its values on series of the same size from the test's null model. */
  private TestResult simulate(Method method, Stage start, double statistic, Seed seed) {
    if (!(start instanceof NetworkSeries series)) {
      throw new BadInputException(
          "the test "
              + PluginType.of(method.get(Kind.TEST)).name()
              + " simulates graphs like the given ones, so the analysis must start from graphs");
    }
    ChangeTest.Simulated<?> test = (ChangeTest.Simulated<?>) method.get(Kind.TEST);
    Model given =
        Objects.requireNonNullElseGet(
            test.model(), () -> (Model) catalog.create(Kind.MODEL, "random-walk"));
    Model model = SimulatedNull.model(given, series.vertices(), series.snapshots(), catalog);
    Generator generator = new Generator(model, (Sampler) catalog.defaultOf(Kind.SAMPLER));
    AtomicBoolean unlike = new AtomicBoolean();
    List<Double> simulated =
        workers.map(
            "simulating the null",
            test.replicates(),
            replicate -> {
              Seed own = generator.seed(SimulatedNull.seed(seed), replicate);
              NetworkSeries drawn = generator.draw(own, Workers.SERIAL);
              SimulatedNull.requireSize(
                  model,
                  List.of(drawn.vertices(), drawn.snapshots()),
                  List.of(series.vertices(), series.snapshots()));
              unlike.compareAndSet(
                  false,
                  drawn.directed() != series.directed() || drawn.weighted() != series.weighted());
              return (Double)
                  new Pipeline(drawn, own, Workers.SERIAL).step(method, Kind.TEST).result();
            });
    return TestResult.against(statistic, Doubles.toArray(simulated))
        .withCaveat(
            "the p-value holds only if the series, but for a change, follows the model "
                + Specs.text(model)
                + (test.model() == null
                    ? ", which is merely the default; name yours with the test's parameter 'model'"
                    : "")
                + (unlike.get()
                    ? "; the model's graphs differ from these in being directed or weighted"
                    : ""));
  }
}
