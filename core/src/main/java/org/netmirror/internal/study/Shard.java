package org.netmirror.internal.study;

import org.netmirror.plugin.Checks;

/** One of several equal parts of a study's work, counted from 1. */
public record Shard(int number, int count) {
  /** All of the work. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Refuses a part that is not there. */
  public Shard {
    new Checks()
        .between("the number of shards", count, 1, 1_000_000)
        .between("the shard", number, 1, Math.max(1, count))
        .verify();
  }

  /**
   * Deals the replicates out in turn; each source starts one further on, for studies with few of
   * them.
   */
  boolean has(int source, int replicate) {
    return ((long) source + replicate) % count == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
