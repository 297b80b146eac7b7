package org.netmirror.plugin;

import java.util.OptionalDouble;

/**
 * Scores what one method gave on one series of a study. The summary holds the mean of the scores.
 */
public interface Metric extends Plugin {
  /** Returns a finite score, or nothing where the metric does not apply. */
  OptionalDouble score(Trial trial);

  /** Says which means are better, for ranking the methods. */
  Goal goal();

  /** Says which values the scores take, for the interval of their mean. */
  default Range range() {
    return Range.ANY;
  }

  /** Which means are better. */
  enum Goal {
    /** The lower the better. */
    LOWER,
    /** The higher the better. */
    HIGHER,
    /** The nearer to zero the better. */
    ZERO,
    /** The metric describes, and ranks nothing. */
    NONE
  }

  /** Which values the scores take. */
  enum Range {
    /** 0 or 1; the mean is a proportion, and gets Wilson's interval. */
    BINARY,
    /** From 0 to 1; the interval is cut off there. */
    UNIT,
    /** Any number. */
    ANY
  }
}
