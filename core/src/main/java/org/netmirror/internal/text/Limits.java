package org.netmirror.internal.text;

/** The largest input that is accepted. Each is well above real use and is stated in the manual. */
public final class Limits {
  /** Vertices of a series. */
  public static final int VERTICES = 50_000_000;

  /** Snapshots of a series; the dissimilarities take memory in its square. */
  public static final int SNAPSHOTS = 20_000;

  private Limits() {}
}
