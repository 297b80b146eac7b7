package org.netmirror.internal.formats.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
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

  /** A plain, no-break, thin or narrow space, or an apostrophe, is never a decimal mark. */
  private static final Pattern GROUPED_BY_GAPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ \\u00a0\\u2009\\u202f'\\u2019]\\d{3}){1,6}([.,]\\d+)?");

  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
  private static final Message REMEDY =
      Message.of("; give %s or %s", Option.DECIMAL.with("point"), Option.DECIMAL.with("comma"));

  private final String what;
  private final Mark declared;
  private final char[] spelled = new char[32];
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
  public static boolean looksNumeric(String written) {
    String text = written.replace('\u2212', '-');
    return PLAIN.matcher(text.replace(',', '.')).matches()
        || GROUPED_BY_COMMAS.matcher(text).matches()
        || GROUPED_BY_POINTS.matcher(text).matches()
        || GROUPED_BY_GAPS.matcher(text).matches();
  }

  /** Tells whether a text is a common sign for a missing value. */
  public static boolean looksMissing(String text) {
    return text.matches("(?i)#?n/?a|nan|nat|null|none|[-.?]");
  }

  /** Returns advice if it is, else nothing. */
  public static Message hint(String text) {
    return Message.of("; if it means 'not observed', give %s", Option.MISSING.with(text))
        .onlyIf(looksMissing(text));
  }

  /** Returns a finite number with a decimal point, or NaN for any other text. */
  public static double plain(String text) {
    double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns the finite number in a field. */
  public double read(Rows rows, int field) {
    double value = quick(rows.bytes(), rows.start(field), rows.end(field));
    return Double.isFinite(value) ? value : general(rows, rows.text(field));
  }

  /**
   * Reads a number without grouping whose decimal mark, if any, was seen before; else gives NaN.
   */
  private double quick(byte[] bytes, int start, int end) {
    int first = afterSign(bytes, start, end);
    long digits = 0;
    int mark = -1;
    int at = first;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (mark < 0 && at > first && (bytes[at] == '.' ? point : bytes[at] == ',' && comma)) {
        mark = at;
      } else {
        break;
      }
    }
    if (at == first) {
      return Double.NaN;
    }
    if (at == end && end - first < POWERS_OF_TEN.length) {
      // Both operands are exact, so the quotient is rounded correctly.
      double size = mark < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[end - mark - 1];
      return bytes[start] == '-' ? -size : size;
    }
    if (end - start > spelled.length || (at < end && !isExponent(bytes, at, end))) {
      return Double.NaN;
    }
    for (int k = start; k < end; k++) {
      spelled[k - start] = k == mark ? '.' : (char) bytes[k];
    }
    return NumberInput.parseDouble(spelled, 0, end - start, true);
  }

  private static int afterSign(byte[] bytes, int at, int end) {
    return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private static boolean isExponent(byte[] bytes, int start, int end) {
    int first = afterSign(bytes, start + 1, end);
    int at = first;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return (bytes[start] == 'e' || bytes[start] == 'E') && at > first && at == end;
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
    if (GROUPED_BY_GAPS.matcher(text).matches()) {
      text = text.replaceAll("[^-\\d.,]", "");
    }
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
      if (doubt == null) {
        doubt =
            rows.error(
                "the comma in the %s %s may mark decimals or thousands%s",
                what, Spelling.quote(written), REMEDY);
      }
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
      throw written.isEmpty()
          ? rows.badRow("the %s is missing", what)
          : rows.badRow(
              "the %s %s is not a finite number%s", what, Spelling.quote(written), hint(written));
    }
    if ((point || declared == Mark.POINT) && (comma || declared == Mark.COMMA)) {
      throw rows.error(
          "the %s %s does not fit the decimal mark %s",
          what,
          Spelling.quote(written),
          declared == Mark.AUTO
              ? Message.of("of the values before it%s", REMEDY)
              : Message.of("given by %s", Option.DECIMAL));
    }
    return value;
  }
}
