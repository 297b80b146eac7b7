package org.netmirror.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.Alarm;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.data.TestResult;
import org.netmirror.data.Watch;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Reducer;
import org.netmirror.plugin.SeededContext;
import org.netmirror.plugin.Statistic;

/**
 * Runs methods on one series. A stage is computed when a method first needs it, and once for all
 * methods that share it; so is its failure. For use by one thread.
 */
public final class Pipeline {
  private final Stage start;
  private final Seed seed;
  private final Workers workers;
  private final Map<List<Plugin>, Step> steps = new HashMap<>();
  private final Map<List<Plugin>, RuntimeException> failures = new HashMap<>();

  /** A finished stage: its result, what its plugin said, and how long it took. */
  public record Step(Object result, SeededContext context, long nanos) {}

  /** Prepares to run methods on a series, or on a later stage. */
  public Pipeline(Stage start, Seed seed, Workers workers) {
    this.start = start;
    this.seed = seed;
    this.workers = workers;
  }

  /** Returns the result of a method's stage, if the method has it. */
  public <T> Optional<T> result(Method method, Kind kind, Class<T> type) {
    return method.has(kind)
        ? Optional.of(type.cast(step(method, kind).result()))
        : Optional.empty();
  }

  /** Returns the start and the result of every stage of a method, and last the mirror's curve. */
  public List<Object> results(Method method) {
    List<Object> results = new ArrayList<>(List.of(start));
    localization(method).ifPresent(results::add);
    method.steps().keySet().forEach(kind -> results.add(step(method, kind).result()));
    result(method, Kind.REDUCER, Mirror.class).ifPresent(mirror -> results.add(mirror.curve()));
    return results;
  }

  /** Returns the number of snapshots of the series. */
  public int snapshots() {
    return start.timeline().size();
  }

  /**
   * Returns where a method places the change: by its localizer, or else by its test. A single
   * changepoint without a confidence set gets the test's, which holds whatever the point estimate.
   * A monitor gives the snapshots at which it raised its alarms.
   */
  public Optional<Localization> localization(Method method) {
    if (method.has(Kind.MONITOR)) {
      return result(method, Kind.MONITOR, Watch.class).map(Pipeline::raised);
    }
    Optional<Localization> tested =
        result(method, Kind.TEST, Object.class).orElse(null) instanceof TestResult direct
            ? direct.localization()
            : Optional.empty();
    Localization own = result(method, Kind.LOCALIZER, Localization.class).orElse(null);
    if (own == null) {
      return tested;
    }
    List<Changepoint> found = own.changepoints();
    List<Changepoint> lent = tested.map(Localization::changepoints).orElse(List.of());
    if (found.size() == 1 && found.get(0).confidenceSet().isEmpty() && lent.size() == 1) {
      Changepoint joined = new Changepoint(found.get(0).index(), lent.get(0).confidenceSet());
      return Optional.of(own.withChangepoints(List.of(joined)));
    }
    return Optional.of(own);
  }

  private static Localization raised(Watch watch) {
    return Localization.of(
            watch.alarms().stream().map(alarm -> new Changepoint(alarm.index())).toList())
        .withVertices(watch.alarms().stream().flatMap(alarm -> alarm.vertices().stream()).toList())
        .withObjective(0, watch.chart().values());
  }

  /** Returns a stage that the method has. A simulated test's result is its statistic. */
  public Step step(Method method, Kind kind) {
    List<Plugin> chain = method.chain(kind);
    RuntimeException failure = failures.get(chain);
    if (failure != null) {
      throw failure;
    }
    Step step = steps.get(chain);
    if (step == null) {
      Plugin plugin = method.get(kind);
      Stage input = input(method, kind);
      String name = PluginType.of(plugin).name();
      SeededContext context = context(name, seed.child(kind.key()).child(name), workers);
      long began = System.nanoTime();
      try {
        Object result = requireNonNull(call(plugin, input, context), name + " returned null");
        step = new Step(result, context, System.nanoTime() - began);
      } catch (RuntimeException e) {
        failures.put(chain, e);
        throw e;
      }
      steps.put(chain, step);
    }
    return step;
  }

  /** Returns what the plugin of a kind takes, computing the stages before it. */
  public Stage input(Method method, Kind kind) {
    Kind source = method.sourceOf(kind);
    Stage input = source == null ? start : (Stage) step(method, source).result();
    return input instanceof Mirror mirror && PluginType.of(method.get(kind)).input() == Curve.class
        ? mirror.curve()
        : input;
  }

  /** Returns the context for one call of a plugin. */
  public static SeededContext context(String task, Seed seed, Workers workers) {
    return new SeededContext(seed.value(), workers.threads(), task, workers.progress());
  }

  /** Calls a plugin of any kind on the stage that it takes. */
  @SuppressWarnings("unchecked") // Its type argument chose that stage.
  public static Object call(Plugin plugin, Stage input, Context context) {
    return switch (PluginType.of(plugin).kind()) {
      case EMBEDDING -> ((Embedding) plugin).embed((NetworkSeries) input, context);
      case DISSIMILARITY -> ((Dissimilarity<Stage>) plugin).measure(input, context);
      case REDUCER -> ((Reducer) plugin).reduce((DissimilarityMatrix) input, context);
      case STATISTIC -> curve((Statistic) plugin, (NetworkSeries) input, context);
      case LOCALIZER ->
          checked(((Localizer<Stage>) plugin).localize(input, context), input.timeline().size());
      case TEST ->
          plugin instanceof ChangeTest.Direct
              ? ((ChangeTest.Direct<Stage>) plugin).test(input, context)
              : finite(((ChangeTest.Simulated<Stage>) plugin).statistic(input, context));
      case MONITOR ->
          checked(
              ((Monitor) plugin).watch((NetworkSeries) input, context), input.timeline().size());
      default -> throw new IllegalArgumentException(plugin + " is no step of a method");
    };
  }

  private static Curve curve(Statistic statistic, NetworkSeries series, Context context) {
    List<Double> values =
        context.map(series.snapshots(), t -> statistic.measure(series.graph(t), context.random(t)));
    return new Curve(series.timeline(), values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Localization checked(Localization localization, int snapshots) {
    localization.events().forEach(index -> requireWithin("localizer", index, snapshots));
    for (Changepoint change : localization.changepoints()) {
      requireWithin("localizer", change.index(), snapshots);
      change.confidenceSet().forEach(index -> requireWithin("localizer", index, snapshots));
    }
    return localization;
  }

  private static Watch checked(Watch watch, int snapshots) {
    int previous = -1;
    for (Alarm alarm : watch.alarms()) {
      requireWithin("monitor", alarm.index(), snapshots);
      if (alarm.index() <= previous) {
        throw new IllegalStateException(
            "the monitor's alarms are out of order: the index %s follows %s"
                .formatted(alarm.index(), previous));
      }
      previous = alarm.index();
    }
    return watch;
  }

  private static void requireWithin(String plugin, int index, int snapshots) {
    if (index < 0 || index >= snapshots) {
      throw new IllegalStateException(
          "the %s gave the index %s in a series of %s snapshots"
              .formatted(plugin, index, snapshots));
    }
  }

  private static Double finite(double statistic) {
    if (!Double.isFinite(statistic)) {
      throw new IllegalStateException("the test statistic is " + statistic);
    }
    return statistic;
  }
}
