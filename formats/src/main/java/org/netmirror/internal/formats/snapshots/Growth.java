package org.netmirror.internal.formats.snapshots;

import org.netmirror.data.Numbers;

/**
 * Says that the input is still being written, so that nothing about a snapshot may depend on later
 * rows. It takes note of how far the input was found to be complete.
 */
public final class Growth {
  /** The value of --since, or nothing. */
  public final String since;

  /** The value of --now, or nothing. */
  public final String now;

  /** The width of the bins; empty if there are none. */
  public String bin = "";

  /** The index of the first snapshot that was not yet complete at {@link #since}. */
  public int firstSince;

  /** The value of --since that takes in just the snapshots that are yet to come. */
  public String next;

  public Growth(String since, String now) {
    this.since = since;
    this.now = now;
    this.next = since;
  }

  /** Says why there is no series yet. More rows will mend that, so it is no fault of the input. */
  public static final class TooShort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooShort(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Ends the reading if there are fewer snapshots than make a series. */
  public static void requireSeries(long complete) {
    if (complete < 3) {
      throw new TooShort(
          complete <= 0
              ? "no snapshot is complete yet"
              : "there is only a start of " + Numbers.count(complete, "complete snapshot"));
    }
  }
}
