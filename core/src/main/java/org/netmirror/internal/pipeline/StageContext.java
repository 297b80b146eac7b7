package org.netmirror.internal.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.netmirror.plugin.Context;

/** The context of one call of a plugin; it keeps what the plugin said. */
public final class StageContext implements Context {
  private final String task;
  private final Seed seed;
  private final Workers workers;
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private final Map<String, Number> choices = new ConcurrentSkipListMap<>();

  /** Makes a context whose progress is reported under the name of a task. */
  public StageContext(String task, Seed seed, Workers workers) {
    this.task = task;
    this.seed = seed;
    this.workers = workers;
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
