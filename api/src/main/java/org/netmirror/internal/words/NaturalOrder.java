package org.netmirror.internal.words;

/**
 * Orders text with each run of digits as a number, so that "t2" comes before "t10". Different texts
 * never tie.
 */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** Compares two texts. */
  public static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int order;
      if (digit(a, i) && digit(b, j)) {
        i = skipZeros(a, i);
        j = skipZeros(b, j);
        order = 0;
        while (digit(a, i) && digit(b, j)) {
          order = order == 0 ? a.charAt(i) - b.charAt(j) : order;
          i++;
          j++;
        }
        order = digit(a, i) ? 1 : digit(b, j) ? -1 : order;
      } else {
        order = a.charAt(i++) - b.charAt(j++);
      }
      if (order != 0) {
        return order;
      }
    }
    int rest = Boolean.compare(i < a.length(), j < b.length());
    return rest != 0 ? rest : a.compareTo(b);
  }

  private static boolean digit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int skipZeros(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == '0') {
      at++;
    }
    return at;
  }
}
