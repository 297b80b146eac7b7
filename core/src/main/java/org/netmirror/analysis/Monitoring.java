package org.netmirror.analysis;

import com.google.inject.Module;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.data.Watch;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Spec;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;
import org.netmirror.io.SeriesReader;
import org.netmirror.io.SeriesSoFar;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.SeededContext;

/**
 * Goes through a series in order, and raises an alarm as soon as the network has changed.
 *
 * <pre>{@code
 * MonitoringResult result = new Monitoring().run(SeriesReader.of(Path.of("mail.csv")).bin("1d"));
 * result.alarms().forEach(alarm -> System.out.println(result.describe(alarm)));
 * }</pre>
 *
 * <p>It uses only the past, and keeps no state between runs. By default it runs the monitor {@code
 * multiview}, of the module {@code netmirror-detection}. Not thread-safe.
 */
public final class Monitoring {
  private final Run run = new Run();
  private final Map<String, Object> parameters = new LinkedHashMap<>();
  private String method = "multiview";
  private String since = "";
  private String now = "";

  /** Starts from the defaults: the run length 500, and a cycle if the series shows one. */
  public Monitoring() {}

  /** Sets the monitor, as {@code name:key=value,...}. */
  public Monitoring method(String spec) {
    method = spec;
    return this;
  }

  /** Sets the mean number of snapshots between false alarms. */
  public Monitoring runLength(double snapshots) {
    parameters.put("runLength", snapshots);
    return this;
  }

  /** Sets the length of the cycle in snapshots, where 1 is none. */
  public Monitoring period(int snapshots) {
    parameters.put("period", snapshots);
    return this;
  }

  /** Keeps only the alarms from a time on, with that of a bin in which the time lies. */
  public Monitoring since(String time) {
    since = time.strip();
    return this;
  }

  /**
   * Says up to which time the input is complete; {@code now} reads the clock. The bins that are
   * over by then are judged, also empty ones. By default a bin is over once a later one has a row.
   */
  public Monitoring now(String time) {
    now = time.strip();
    return this;
  }

  /** Sets the seed; the default is 1. The built-in monitor needs none. */
  public Monitoring seed(long value) {
    run.seed = value;
    return this;
  }

  /** Sets the number of threads, which changes no result; the default is one for each processor. */
  public Monitoring threads(int count) {
    run.root.threads(count);
    return this;
  }

  /** Reports the progress of the reading. */
  public Monitoring progress(Progress listener) {
    run.root.progress(listener);
    return this;
  }

  /**
   * Adds Guice modules, whose bindings join or replace the {@linkplain org.netmirror.wiring
   * standard ones}.
   */
  public Monitoring modules(Module... modules) {
    run.root.modules(modules);
    return this;
  }

  /** Records in the result's provenance how to reproduce it. */
  public Monitoring command(String text) {
    run.root.command(text);
    return this;
  }

  /**
   * Checks the settings, then reads {@linkplain SeriesReader#readSoFar what is complete} and judges
   * it.
   */
  public MonitoringResult run(SeriesReader input) {
    return run(monitor(), input.readSoFar(since, now, run::load));
  }

  /** Judges a series whose snapshots are all complete and evenly spaced. */
  public MonitoringResult run(NetworkSeries series) {
    if (!since.isEmpty() || !now.isEmpty()) {
      throw new BadInputException("since and now are for a series that is read from files");
    }
    return run(
        monitor(),
        new SeriesSoFar(
            Optional.of(series),
            Optional.empty(),
            0,
            Optional.empty(),
            List.of(),
            List.of(),
            Map.of()));
  }

  private MonitoringResult run(Monitor monitor, SeriesSoFar input) {
    Workers workers = run.root.get(Workers.class);
    SeededContext context =
        new SeededContext(run.seed, workers.threads(), "monitoring", workers.progress());
    Watch watch = input.series().map(series -> monitor.watch(series, context)).orElse(null);
    Map<String, Object> resolved = Specs.tree(monitor);
    resolved.putAll(context.choices());
    Account account =
        run.account(
            input.notes(), Messages.concat(input.warnings(), context.warnings()), input.hashes());
    return new MonitoringResult(input, watch, since, resolved, account, workers);
  }

  private Monitor monitor() {
    Spec spec = Spec.parse(method);
    for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
      if (spec.values().containsKey(parameter.getKey())) {
        throw new BadInputException(
            parameter.getKey() + " is given twice: by itself, and in " + Spelling.quote(method));
      }
      spec = spec.with(parameter.getKey(), parameter.getValue());
    }
    Catalog catalog = run.root.get(Catalog.class);
    Plugin monitor = catalog.create(Kind.MONITOR, spec);
    return (Monitor)
        (spec.values().containsKey("describe")
            ? monitor
            : catalog.withParameter(monitor, "describe", true));
  }
}
