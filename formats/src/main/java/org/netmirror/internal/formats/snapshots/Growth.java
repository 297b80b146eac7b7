package org.netmirror.internal.formats.snapshots;

import com.google.errorprone.annotations.FormatMethod;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Worded;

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
  public static final class TooShort extends RuntimeException implements Worded {
    private static final long serialVersionUID = 1L;
    private final transient Message reason;

    @FormatMethod
    public TooShort(String template, Object... values) {
      super(null, null, false, false);
      this.reason = Message.of(template, values);
    }

    @Override
    public Message message() {
      return reason;
    }
  }

  /** Ends the reading if there are fewer snapshots than make a series. */
  public static void requireSeries(long complete) {
    if (complete < 3) {
      throw complete <= 0
          ? new TooShort("no snapshot is complete yet")
          : new TooShort(
              "there is only a start of %s", Numbers.count(complete, "complete snapshot"));
    }
  }
}
