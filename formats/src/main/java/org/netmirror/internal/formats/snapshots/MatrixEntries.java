package org.netmirror.internal.formats.snapshots;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;

/**
 * Tells which entries of a series' matrices are missing, and warns of others that look like codes.
 */
public final class MatrixEntries {
  private static final Pattern NOT_AVAILABLE = Pattern.compile("(?i)|nan?|#?n/a|<na>|null|none");

  /** RSiena's codes for missing and structural entries, and those usual in surveys. */
  private static final double[] CODES = {-999, -99, -9, 9, 10, 11, 99, 999};

  private final ReadOptions options;
  private final ReadingLog log;
  private final double[] missingNumbers;
  private final boolean missingNotAvailable;
  private final long[] codes = new long[CODES.length];
  private long ones;
  private boolean otherValues;
  private boolean addedUp;
  private List<String> repeatingNames = List.of();

  MatrixEntries(ReadOptions options, ReadingLog log) {
    this.options = options;
    this.log = log;
    List<String> missing = options.texts(Option.MISSING);
    missingNumbers = missing.stream().mapToDouble(MatrixEntries::number).toArray();
    missingNotAvailable = missing.stream().anyMatch(MatrixEntries::isNotAvailable);
  }

  /** Tells whether a text is blank or one of the spellings of NA. */
  public static boolean isNotAvailable(String text) {
    return NOT_AVAILABLE.matcher(text).matches();
  }

  /** Returns a number, which may be infinite, or NaN for any other text. */
  public static double number(String text) {
    return text.matches("(?i)[-+]?inf(inity)?")
        ? (text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
        : NumberColumn.plain(text);
  }

  boolean isMissing(double value) {
    for (double missing : missingNumbers) {
      if (value == missing) {
        return true;
      }
    }
    return missingNotAvailable && Double.isNaN(value);
  }

  /** Says that layers add up, so that entries of 1 make other weights. */
  void addUp() {
    addedUp = true;
  }

  void countMissing() {
    log.count("missing entries, which give no edge: #", 1);
  }

  void countEdge(double value) {
    if (value == 1) {
      ones++;
    } else if (!otherValues) {
      int code = Arrays.binarySearch(CODES, value);
      if (code < 0) {
        otherValues = true;
      } else {
        codes[code]++;
      }
    }
  }

  /**
   * Tells whether names that repeat stand as in all other snapshots with repeats, so that position
   * tells the namesakes apart.
   */
  boolean inOneOrder(List<String> names) {
    if (repeatingNames.isEmpty()) {
      repeatingNames = List.copyOf(names);
    }
    return repeatingNames.equals(names);
  }

  /** Warns of what shows only once all matrices are read. */
  public void warn() {
    long coded = Arrays.stream(codes).sum();
    if (otherValues || ones <= coded) {
      return;
    }
    if (coded > 0) {
      String values =
          IntStream.range(0, CODES.length)
              .filter(k -> codes[k] > 0)
              .mapToObj(k -> Numbers.exact(CODES[k]))
              .collect(Collectors.joining(","));
      String given = options.has(Option.MISSING) ? options.text(Option.MISSING) + "," : "";
      log.warn(
          "the entries are 0 or 1, but for %s with the values %s, which were read as edges; if they"
              + " are codes for not observed, give %s",
          Numbers.grouped(coded), values, Option.MISSING.with(given + values));
    } else if (options.isOn(Option.WEIGHTED) && !addedUp) {
      log.warn(
          "%s was given, but every weight in the input is 1; were they lost on export?",
          Option.WEIGHTED);
    }
  }
}
