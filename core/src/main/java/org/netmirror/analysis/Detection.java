package org.netmirror.analysis;

import static java.util.Objects.requireNonNull;

import com.google.inject.Module;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.work.Workers;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.Plugin;

/**
 * Finds every change in a series, and says what kind each is.
 *
 * <pre>{@code
 * DetectionResult result = new Detection().run(SeriesReader.of(Path.of("mail.csv")).bin("1w"));
 * System.out.println(result.finding());
 * }</pre>
 *
 * <p>It runs the localizer {@code multiview}, of the module {@code netmirror-detection}. Not
 * thread-safe.
 */
public final class Detection {
  private final Run run = new Run();
  private final Map<String, Object> parameters = new LinkedHashMap<>(Map.of("describe", true));
  private final List<String> added = new ArrayList<>();
  private boolean regimeGraphs;

  /** Starts from the defaults: all views, the level 0.05, and a cycle if the series shows one. */
  public Detection() {}

  /** Sets the chance of reporting any lasting change where there is none. */
  public Detection level(double value) {
    return set("level", value);
  }

  /** Sets the length of the cycle in snapshots, where 1 is none. */
  public Detection period(int snapshots) {
    return set("period", snapshots);
  }

  /** Sets into how many regimes the description divides the series. */
  public Detection regimes(int count) {
    return set("regimes", count);
  }

  /**
   * Sets the views: dissimilarities on the graphs, such as {@code volume} or {@code
   * groups:dimension=4}.
   */
  public Detection views(String... specs) {
    return set("views", List.of(specs));
  }

  /** Adds views to the usual ones, or to those that {@link #views} has set. */
  public Detection addViews(String... specs) {
    added.addAll(List.of(specs));
    return this;
  }

  /**
   * Has a saved result hold the mean graph of each regime however large they are; small ones it
   * always holds.
   */
  public Detection regimeGraphs(boolean value) {
    regimeGraphs = value;
    return this;
  }

  /** Sets the seed; the default is 1. The built-in views need none. */
  public Detection seed(long value) {
    run.seed = value;
    return this;
  }

  /** Sets the number of threads, which changes no result; the default is one for each processor. */
  public Detection threads(int count) {
    run.root.threads(count);
    return this;
  }

  /** Reports the progress of the reading and the search. */
  public Detection progress(Progress listener) {
    run.root.progress(listener);
    return this;
  }

  /**
   * Adds Guice modules, whose bindings join or replace the {@linkplain org.netmirror.wiring
   * standard ones}.
   */
  public Detection modules(Module... modules) {
    run.root.modules(modules);
    return this;
  }

  /** Records in the result's provenance how to reproduce it. */
  public Detection command(String text) {
    run.root.command(text);
    return this;
  }

  /** Checks the settings, then reads a series and searches it. */
  public DetectionResult run(SeriesReader input) {
    run.validate(plugins());
    return run(run.load(input));
  }

  /** Searches a series read from files; the result carries the reader's warnings and hashes. */
  public DetectionResult run(Dataset data) {
    return run(data.series(), data);
  }

  /** Searches a series. */
  public DetectionResult run(NetworkSeries series) {
    return run(series, null);
  }

  private DetectionResult run(NetworkSeries series, @Nullable Dataset source) {
    Findings findings = run.analyze(series, plugins(), OptionalInt.empty());
    return new DetectionResult(
        findings,
        source,
        run.account(source, findings.warnings()),
        run.root.get(Workers.class),
        regimeGraphs);
  }

  private Map<Kind, Object> plugins() {
    Map<String, Object> all = new LinkedHashMap<>(parameters);
    if (!added.isEmpty()) {
      Plugin without =
          run.root.get(Catalog.class).create(Kind.LOCALIZER, new Spec("multiview", parameters));
      // Not by their names, which a plugin from outside may have taken.
      List<?> usual = (List<?>) requireNonNull(PluginType.of(without).values(without).get("views"));
      all.put("views", Stream.concat(usual.stream(), added.stream()).toList());
    }
    return Map.of(Kind.LOCALIZER, new Spec("multiview", all));
  }

  private Detection set(String parameter, Object value) {
    parameters.put(parameter, value);
    return this;
  }
}
