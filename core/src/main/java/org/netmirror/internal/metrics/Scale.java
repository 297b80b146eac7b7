package org.netmirror.internal.metrics;

import org.netmirror.plugin.Metric;

/** The goals and ranges that several metrics have in common. */
final class Scale {
  private Scale() {}

  /** An error of any size; lower is better. */
  interface Loss extends Metric {
    @Override
    default Goal goal() {
      return Goal.LOWER;
    }
  }

  /** A score from 0 to 1; higher is better. */
  interface Share extends Metric {
    @Override
    default Goal goal() {
      return Goal.HIGHER;
    }

    @Override
    default Range range() {
      return Range.UNIT;
    }
  }

  /** A share that on one series is either 0 or 1. */
  interface Success extends Share {
    @Override
    default Range range() {
      return Range.BINARY;
    }
  }
}
