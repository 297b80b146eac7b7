package org.netmirror.internal.formats.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Looks at eight bytes of text at once, the first of them lowest. The array must have that much
 * room.
 */
public final class EightBytes {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;

  private EightBytes() {}

  /** Returns the first one to eight bytes at a position, with zeros above them. */
  public static long at(byte[] bytes, int position, int length) {
    return (long) EIGHT_BYTES.get(bytes, position) & (-1L >>> (64 - 8 * length));
  }

  /** Tells whether so many bytes are the same at two positions. */
  static boolean same(byte[] bytes, int first, int second, int length) {
    return length <= 8
        ? length == 0 || at(bytes, first, length) == at(bytes, second, length)
        : Arrays.equals(bytes, first, first + length, bytes, second, second + length);
  }

  /** Returns the number that up to seven bytes spell without a leading zero, or -1. */
  public static int number(long word, int length) {
    long digits = (word ^ ('0' * ONES)) << (64 - 8 * length);
    if ((((digits + 0x76 * ONES) | digits) & HIGH_BITS) != 0 || (byte) word == '0') {
      return -1;
    }
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  /**
   * Returns how many of the eight bytes at a position come before the first that is a mark, a
   * quote, a space or a control character.
   */
  static int ordinary(byte[] bytes, int position, byte mark) {
    long word = at(bytes, position, 8);
    long unmarked = word ^ (mark * ONES);
    return Long.numberOfTrailingZeros(
            (((unmarked - ONES) & ~unmarked) | ((word - ('"' + 1) * ONES) & ~word)) & HIGH_BITS)
        >>> 3;
  }
}
