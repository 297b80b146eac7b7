package org.netmirror.internal.formats.table;

/** Says that the times of an edge list are raw timestamps, to a reader that may choose the bins. */
public final class RawTimes extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The value of --bin that leaves the width to the reader. */
  public static final String AUTO = "auto";

  private final String width;

  RawTimes(String width) {
    super(width, null, false, false);
    this.width = width;
  }

  /** Returns a width that fits the times. */
  public String width() {
    return width;
  }
}
