package org.netmirror.internal.formats.time;

/** Says that the times of an edge list are raw timestamps, to a reader that may choose the bins. */
public final class RawTimes extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The value of --bin that leaves the width to the reader. */
  public static final String AUTO = "auto";

  private final String width;

  private final boolean guessed;

  public RawTimes(String width) {
    this(width, false);
  }

  public RawTimes(String width, boolean guessed) {
    super(width, null, false, false);
    this.width = width;
    this.guessed = guessed;
  }

  /** Tells whether the width comes from only some of the times, so that all must bear it out. */
  public boolean guessed() {
    return guessed;
  }

  /** Returns a width that fits the times. */
  public String width() {
    return width;
  }
}
