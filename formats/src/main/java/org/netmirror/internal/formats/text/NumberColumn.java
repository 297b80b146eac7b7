package org.netmirror.internal.formats.text;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;

/**
 * Reads the numbers of a column, with a decimal point or comma. "1,234" could be either; it passes
 * only if another value shows that the comma is decimal, or the user has said which it is.
 */
public final class NumberColumn {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d+)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d+)?");
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
  private static final String REMEDY = "; give --decimal point or --decimal comma";

  private final String what;
  private final Mark declared;
  private boolean point;
  private boolean comma;
  private @Nullable BadInputException doubt;

  /** The decimal mark of a file. */
  public enum Mark {
    AUTO,
    POINT,
    COMMA
  }

  /** Starts a column; {@code what} names its values in messages. */
  public NumberColumn(String what, Mark declared) {
    this.what = what;
    this.declared = declared;
  }

  /** Tells whether a text is a number with either decimal mark. */
  public static boolean looksNumeric(String text) {
    return PLAIN.matcher(text.replace(',', '.')).matches()
        || GROUPED_BY_COMMAS.matcher(text).matches()
        || GROUPED_BY_POINTS.matcher(text).matches();
  }

  /** Returns advice if a text is a common sign for a missing value, else nothing. */
  public static String hint(String text) {
    return text.matches("(?i)#?n/?a|nan|nat|null|none|[-.?]")
        ? "; if it means 'not observed', give --missing " + text
        : "";
  }

  /** Returns a finite number with a decimal point, or NaN for any other text. */
  public static double plain(String text) {
    double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns the finite number in a field. */
  public double read(Rows rows, int field) {
    byte[] bytes = rows.bytes();
    int start = rows.start(field);
    int end = rows.end(field);
    long digits = 0;
    int dot = -1;
    boolean simple = end > start && end - start < POWERS_OF_TEN.length;
    for (int at = start; simple && at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else {
        simple = bytes[at] == '.' && dot < 0 && at > start && point;
        dot = at;
      }
    }
    // Both operands are exact, so the quotient is rounded correctly.
    return !simple
        ? general(rows, rows.text(field))
        : dot < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[end - dot - 1];
  }

  /** Adds what another piece of the column showed, and tells whether the whole is free of doubt. */
  public boolean join(NumberColumn piece) {
    point |= piece.point;
    comma |= piece.comma;
    doubt = doubt != null ? doubt : piece.doubt;
    return comma ? !point : doubt == null;
  }

  /** Refuses a column whose commas stayed ambiguous, and tells whether it had decimal commas. */
  public boolean finish() {
    if (doubt != null && !comma) {
      throw doubt;
    }
    return comma;
  }

  private double general(Rows rows, String written) {
    String text = written.replace('\u2212', '-');
    boolean hadPoint = point;
    boolean hadComma = comma;
    boolean twoMarks = text.chars().filter(c -> c == '.' || c == ',').count() > 1;
    if ((declared == Mark.POINT || twoMarks) && GROUPED_BY_COMMAS.matcher(text).matches()) {
      text = text.replace(",", "");
      point = true;
    } else if ((declared == Mark.COMMA || twoMarks) && GROUPED_BY_POINTS.matcher(text).matches()) {
      text = text.replace(".", "");
      comma = true;
    } else if (declared == Mark.AUTO && GROUPED_BY_COMMAS.matcher(text).matches()) {
      doubt =
          doubt != null
              ? doubt
              : rows.error(
                  "the comma in the "
                      + what
                      + " "
                      + Spelling.quote(written)
                      + " may mark decimals or thousands"
                      + REMEDY);
    } else {
      point |= text.contains(".");
      comma |= text.contains(",");
    }
    double value =
        text.equalsIgnoreCase("true")
            ? 1
            : text.equalsIgnoreCase("false") ? 0 : plain(text.replace(',', '.'));
    if (Double.isNaN(value)) {
      // What is no number says nothing of the decimal mark.
      point = hadPoint;
      comma = hadComma;
      throw BadRow.of(
          rows,
          "the "
              + what
              + (written.isEmpty()
                  ? " is missing"
                  : " " + Spelling.quote(written) + " is not a finite number" + hint(written)));
    }
    if ((point || declared == Mark.POINT) && (comma || declared == Mark.COMMA)) {
      throw rows.error(
          "the "
              + what
              + " "
              + Spelling.quote(written)
              + " does not fit the decimal mark "
              + (declared == Mark.AUTO
                  ? "of the values before it" + REMEDY
                  : "given by --decimal"));
    }
    return value;
  }
}
