package org.netmirror.plugin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.netmirror.data.Progress;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;

/**
 * A ready context for calling a plugin directly. It keeps what the plugin said.
 *
 * <pre>{@code
 * SeededContext context = new SeededContext(1);
 * EmbeddedSeries embedded = new Ase().embed(series, context);
 * System.out.println(context.choices());
 * }</pre>
 */
public final class SeededContext implements Context {
  private final String task;
  private final Seed seed;
  private final Workers workers;
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private final Map<String, Number> choices = new ConcurrentSkipListMap<>();

  /** Makes a context that works on the calling thread, in silence. */
  public SeededContext(long seed) {
    this(seed, 1, "", Progress.NONE);
  }

  /** Makes a context with several threads, whose progress is reported under the name of a task. */
  public SeededContext(long seed, int threads, String task, Progress progress) {
    this.task = task;
    this.seed = new Seed(seed);
    this.workers = new Workers(threads, progress);
  }

  @Override
  public RandomGenerator random(int stream) {
    return seed.child(stream).random();
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> work) {
    return workers.map(task, count, work);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void chose(String parameter, Number value) {
    choices.put(parameter, value);
  }

  /** Returns the plugin's warnings. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the values that the plugin chose. */
  public Map<String, Number> choices() {
    return Collections.unmodifiableMap(choices);
  }
}
