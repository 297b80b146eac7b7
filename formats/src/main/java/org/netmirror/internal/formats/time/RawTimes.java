package org.netmirror.internal.formats.time;

/** Says that the times of an edge list are raw timestamps, to a reader that may choose the bins. */
public final class RawTimes extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The value of --bin that leaves the width to the reader. */
  public static final String AUTO = "auto";

  /** A width that fits the times. */
  public final String width;

  /** Whether the width comes from only some of the times, so that all must bear it out. */
  public final boolean guessed;

  public RawTimes(String width) {
    this(width, false);
  }

  public RawTimes(String width, boolean guessed) {
    super(width, null, false, false);
    this.width = width;
    this.guessed = guessed;
  }
}
