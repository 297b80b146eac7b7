package org.netmirror.internal.formats.text;

/** The largest input that is accepted. Each is well above real use and is stated in the manual. */
public final class Limits {

  /** Bytes in a line of text. */
  public static final int LINE = 4 << 20;

  /** Bytes in a file, after decompression. */
  public static final long FILE = 100L << 30;

  /** Bytes that any compressed file may grow to. */
  public static final long ALWAYS_DECOMPRESSED = 512L << 20;

  /** Beyond those, how many times its own size it may grow to. */
  public static final int COMPRESSION_RATIO = 200;

  private Limits() {}
}
