package org.netmirror.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers the same way on every JDK and in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns the shortest text that reads back as the same number. */
  public static String exact(double value) {
    if (whole(value)) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Double.toString changed its digits in JDK 19, so they are found here. Any decimal of up to 15
    // digits survives the way through a double.
    BigDecimal full = new BigDecimal(value);
    int digits = 15;
    while (full.round(new MathContext(digits, RoundingMode.HALF_EVEN)).doubleValue() != value) {
      digits++;
    }
    BigDecimal shortest =
        full.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    if (Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15) {
      return shortest.toPlainString();
    }
    int exponent = shortest.precision() - shortest.scale() - 1;
    return shortest.movePointLeft(exponent).toPlainString()
        + (shortest.precision() == 1 ? ".0E" : "E")
        + exponent;
  }

  /** Returns a number rounded to a few significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue())
        : exact(value);
  }

  /** Returns a count with its noun, as in "1 row" and "1,200 rows". */
  public static String count(long count, String noun) {
    String plural =
        noun.endsWith("ex") ? noun.substring(0, noun.length() - 2) + "ices" : noun + "s";
    return grouped(count) + " " + (count == 1 ? noun : plural);
  }

  /** Returns a whole number with commas between the thousands. */
  public static String grouped(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static boolean whole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 9e15;
  }
}
