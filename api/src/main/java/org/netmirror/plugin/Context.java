package org.netmirror.plugin;

import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * What the pipeline lends to a plugin for one call. It is thread-safe; plugins do not implement it.
 * {@link SeededContext} is one for calling a plugin yourself.
 */
public interface Context {
  /**
   * Returns a new generator, determined by the seed, the replicate, the plugin's purpose and {@code
   * stream}. Give each parallel piece of work a stream of its own.
   */
  RandomGenerator random(int stream);

  /**
   * Returns the results of {@code work} for 0..{@code count}-1, in order. They are computed on as
   * many threads as the user allows, and count towards the progress shown.
   */
  <T> List<T> map(int count, IntFunction<T> work);

  /** Tells the user of a reason to doubt the result. */
  void warn(String message);

  /** Records a value that the plugin chose for the user, such as an automatic dimension. */
  void chose(String parameter, Number value);
}
