package org.netmirror.plugin;

import org.netmirror.data.Localization;
import org.netmirror.data.Stage;

/**
 * Says when a series changed.
 *
 * @param <I> the stage it takes; the pipeline computes no later one
 */
public interface Localizer<I extends Stage> extends Plugin {
  /** Returns the changepoints; none for input that never changes. */
  Localization localize(I input, Context context);

  /**
   * Tells whether the localizer chooses the number of changes itself. Studies then score it with f1
   * and hausdorff.
   */
  default boolean choosesCount() {
    return false;
  }
}
