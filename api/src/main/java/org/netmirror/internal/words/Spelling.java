package org.netmirror.internal.words;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;

/** Suggests the name that was probably meant. */
public final class Spelling {
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]");

  private Spelling() {}

  /** Returns a message for an unknown name, with the nearest match and all choices. */
  public static String unknown(String what, String name, Collection<String> choices) {
    String guess =
        choices.stream()
            .min(Comparator.comparingInt(choice -> distance(name, choice)))
            .filter(
                choice ->
                    distance(name, choice) <= Math.max(2, choice.length() / 2)
                        || (name.length() > 2 && choice.startsWith(name)))
            .map(choice -> "; did you mean " + quote(choice) + "?")
            .orElse(".");
    return "unknown "
        + what
        + " "
        + quote(name)
        + guess
        + (choices.isEmpty() ? " There are none." : " Choose from: " + String.join(", ", choices));
  }

  /** Returns the choice that a word spells in any case, or throws the error made from a message. */
  public static <T> T choose(
      String what, String word, List<T> choices, Function<String, RuntimeException> error) {
    List<String> words = choices.stream().map(Spelling::of).toList();
    int index = words.indexOf(word.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw error.apply(unknown(what, word, words));
    }
    return choices.get(index);
  }

  /** Reads true or false, also as R writes them in YAML: yes or no. */
  public static boolean truth(String word) {
    return choose("value", word, List.of("true", "false", "yes", "no"), BadInputException::new)
        .matches("true|yes");
  }

  /** Reads a whole number within a range. */
  public static long whole(String written, long minimum, long maximum) {
    Long value = Longs.tryParse(written);
    if (value == null && written.matches("-?\\d{1,18}(\\.\\d{1,18})?([eE]\\+?\\d\\d?)?")) {
      // R writes 2.0 and 1.0e+05.
      BigDecimal number = new BigDecimal(written).stripTrailingZeros();
      value = number.scale() <= 0 ? Longs.tryParse(number.toPlainString()) : null;
    }
    if (value == null || value < minimum || value > maximum) {
      throw new BadInputException(
          "expected a whole number"
              + (minimum >= 0 ? " from " + minimum + " to " + maximum : "")
              + ", found "
              + quote(written));
    }
    return value;
  }

  /** Returns how users write a constant: SET_SIZE as set-size. */
  public static String of(Object constant) {
    return (constant instanceof Enum<?> named ? named.name() : constant.toString())
        .toLowerCase(Locale.ROOT)
        .replace('_', '-');
  }

  /** Quotes a user's text for a message: shortened, and without control characters. */
  public static String quote(String text) {
    return "'" + shortened(text) + "'";
  }

  /** Does the same without the quotes. */
  public static String shortened(String text) {
    return inert(text.length() > 60 ? text.substring(0, 57) + "..." : text);
  }

  /**
   * Puts a ? for each character that would steer a terminal, break a line or turn the text round.
   */
  public static String inert(String text) {
    return STEERING.matcher(text).replaceAll("?");
  }

  /** Does so within each line. */
  public static String inertLines(String text) {
    return Stream.of(text.split("\r?\n", -1))
        .map(Spelling::inert)
        .collect(Collectors.joining("\n"));
  }

  /** Returns a word as a POSIX shell would take it. */
  public static String shellWord(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Does so for each word of a command. */
  public static String shellWords(List<String> words) {
    return words.stream().map(Spelling::shellWord).collect(Collectors.joining(" "));
  }

  /** The Levenshtein distance, ignoring case. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[b.length()];
  }
}
