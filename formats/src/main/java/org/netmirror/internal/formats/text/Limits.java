package org.netmirror.internal.formats.text;

import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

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

  /** Ends the refusal of a size that the heap could not hold. */
  public static final String PAST_MEMORY =
      "too many for Java's memory limit; if that is right, give it more, as in JAVA_OPTS=-Xmx8g";

  private Limits() {}

  /** Returns the error for a file that unpacks to more than so many bytes. */
  public static BadInputException grownPast(String file, long limit, String remedy) {
    return new Refusal(
        new Place(file),
        "it grows past %s MB, the limit on the decompressed size of this file; if that is right,"
            + " %s",
        Numbers.grouped(limit >> 20),
        remedy);
  }
}
