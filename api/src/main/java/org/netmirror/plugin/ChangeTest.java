package org.netmirror.plugin;

import org.jspecify.annotations.Nullable;
import org.netmirror.data.Stage;
import org.netmirror.data.TestResult;

/**
 * Says whether a series changed. Implement one of the two nested interfaces.
 *
 * @param <I> the stage it takes
 */
public sealed interface ChangeTest<I extends Stage> extends Plugin {
  /**
   * A test that finds its own p-value.
   *
   * @param <I> the stage it takes
   */
  non-sealed interface Direct<I extends Stage> extends ChangeTest<I> {
    /** Runs the test. */
    TestResult test(I input, Context context);
  }

  /**
   * A statistic whose null distribution the pipeline simulates, by running the same method on draws
   * of a model without change.
   *
   * @param <I> the stage it takes
   */
  non-sealed interface Simulated<I extends Stage> extends ChangeTest<I> {
    /** Returns the statistic; large values speak for a change. */
    double statistic(I input, Context context);

    /**
     * Returns the model of the null, or null for the model of the study. Its changes are removed.
     */
    @Nullable Model model();

    /** Returns how many series to simulate. */
    int replicates();
  }
}
