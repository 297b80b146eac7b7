package org.netmirror.internal.formats.text;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;

/**
 * Reads dates as people write them, into seconds since 1970. Those without a zone are in UTC; NaN
 * stands for no date.
 */
public final class Dates {
  static final Pattern CLOCK_AT_START = Pattern.compile("\\d{1,2}:\\d\\d(:\\d\\d)?(?![\\w:]{2})");

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<=\\d)T|\\b)(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\h*(?:([ap])\\.?m\\.?)?\\h*(?:Z|UTC|GMT)?\\h*(?:([-+])(\\d\\d):?(\\d\\d)?)?");
  private static final Pattern WORD =
      Pattern.compile("(\\d+)(?:st|nd|rd|th)?|(\\p{L}+)|[^-/.,_\\h]");
  private static final List<String> MONTHS =
      Arrays.stream(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();
  private static final List<String> WEEKDAYS =
      Arrays.stream(DayOfWeek.values()).map(day -> day.name().toLowerCase(Locale.ROOT)).toList();
  private static final Map<String, String> STRFTIME =
      Map.ofEntries(
          Map.entry("Y", "uuuu"),
          Map.entry("y", "uu"),
          Map.entry("m", "M"),
          Map.entry("d", "d"),
          Map.entry("H", "H"),
          Map.entry("I", "h"),
          Map.entry("M", "mm"),
          Map.entry("S", "ss"),
          Map.entry("p", "a"),
          Map.entry("b", "MMM"),
          Map.entry("B", "MMMM"),
          Map.entry("a", "EEE"),
          Map.entry("j", "D"),
          Map.entry("z", "XX"),
          Map.entry("Z", "z"));

  private Dates() {}

  /**
   * The order of a date that is all numbers. One that starts with four digits is always year,
   * month, day.
   */
  public enum Order {
    DMY,
    MDY,
    YMD
  }

  /** Reads a date, with or without a clock time. */
  public static double parse(String text, Order order) {
    if (text.length() > 60) {
      return Double.NaN;
    }
    Matcher clock = CLOCK.matcher(text);
    boolean timed = clock.find();
    String date =
        timed ? text.substring(0, clock.start()) + " " + text.substring(clock.end()) : text;
    try {
      return day(date.toLowerCase(Locale.ROOT), order)
          .map(day -> 86_400.0 * (double) day.toEpochDay() + (timed ? seconds(clock) : 0))
          .orElse(Double.NaN);
    } catch (DateTimeException | NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Tells whether a text is a date in any order. */
  public static boolean looksLikeDate(String text) {
    return !NumberColumn.looksNumeric(text)
        && Arrays.stream(Order.values()).anyMatch(order -> !Double.isNaN(parse(text, order)));
  }

  /**
   * Returns a reader for a pattern in the style of Java (dd/MM/yyyy) or of R and Python (%d/%m/%Y).
   */
  public static ToDoubleFunction<String> pattern(String pattern) {
    String java =
        pattern.contains("%")
            ? Pattern.compile("%(.)|[A-Za-z]+")
                .matcher(pattern)
                .replaceAll(
                    match ->
                        match.group(1) == null
                            ? "'" + match.group() + "'"
                            : STRFTIME.getOrDefault(match.group(1), "{"))
            : pattern.replace('y', 'u').replace('Y', 'u').replace("DD", "dd");
    DateTimeFormatter formatter;
    try {
      formatter =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(java)
              .toFormatter(Locale.ENGLISH)
              .withResolverStyle(ResolverStyle.STRICT)
              .withZone(ZoneOffset.UTC);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--time-format "
              + Spelling.quote(pattern)
              + " is none of dmy, mdy, ymd, number, seconds, millis and excel, nor a pattern such"
              + " as dd/MM/yyyy or %d/%m/%Y",
          e);
    }
    return text -> {
      try {
        TemporalAccessor parsed = formatter.parse(text);
        if (parsed.isSupported(ChronoField.INSTANT_SECONDS)) {
          return (double) Instant.from(parsed).toEpochMilli() / 1000;
        }
        return 86_400.0
            * (double)
                (parsed.isSupported(ChronoField.DAY_OF_MONTH)
                        ? LocalDate.from(parsed)
                        : YearMonth.from(parsed).atDay(1))
                    .toEpochDay();
      } catch (DateTimeException | ArithmeticException e) {
        return Double.NaN;
      }
    };
  }

  /**
   * Reads 2001-12-31, 2001-12-31 23:59:59 and 2001-12-31T23:59:59Z straight from bytes: large files
   * have these.
   */
  public static double parseIso(byte[] b, int from, int to) {
    int length = to - from - (to - from == 20 && b[to - 1] == 'Z' ? 1 : 0);
    if ((length != 10 && length != 19)
        || b[from + 4] != '-'
        || b[from + 7] != '-'
        || (length == 19
            && ((b[from + 10] != ' ' && b[from + 10] != 'T')
                || b[from + 13] != ':'
                || b[from + 16] != ':'))) {
      return Double.NaN;
    }
    try {
      long day =
          LocalDate.of(digits(b, from, 4), digits(b, from + 5, 2), digits(b, from + 8, 2))
              .toEpochDay();
      return 86_400.0 * (double) day
          + (length == 10
              ? 0
              : LocalTime.of(
                      digits(b, from + 11, 2), digits(b, from + 14, 2), digits(b, from + 17, 2))
                  .toSecondOfDay());
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static int digits(byte[] bytes, int from, int count) {
    int value = 0;
    for (int at = from; at < from + count; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Integer.MIN_VALUE;
      }
      value = 10 * value + bytes[at] - '0';
    }
    return value;
  }

  private static Optional<LocalDate> day(String text, Order order) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (word.group(1) != null) {
        numbers.add(word.group(1));
      } else if (month == 0 && find(MONTHS, word.group()) > 0) {
        month = find(MONTHS, word.group());
      } else if (find(WEEKDAYS, word.group()) == 0) {
        return Optional.empty();
      }
    }
    if (month > 0) {
      if (numbers.size() == 1 && numbers.get(0).length() == 4) {
        return date(numbers.get(0), "" + month, "1");
      }
      if (numbers.size() != 2) {
        return Optional.empty();
      }
      int year = numbers.get(0).length() == 4 ? 0 : 1;
      return date(numbers.get(year), "" + month, numbers.get(1 - year));
    }
    String first = numbers.isEmpty() ? "" : numbers.get(0);
    if (numbers.size() == 1 && first.length() == 8) {
      return date(first.substring(0, 4), first.substring(4, 6), first.substring(6));
    }
    if (numbers.size() == 2 && first.length() == 4) {
      return date(first, numbers.get(1), "1");
    }
    if (numbers.size() == 2 && numbers.get(1).length() == 4) {
      return date(numbers.get(1), first, "1");
    }
    if (numbers.size() != 3) {
      return Optional.empty();
    }
    return switch (first.length() == 4 ? Order.YMD : order) {
      case YMD -> date(first, numbers.get(1), numbers.get(2));
      case DMY -> date(numbers.get(2), numbers.get(1), first);
      case MDY -> date(numbers.get(2), first, numbers.get(1));
    };
  }

  /** Two-digit years run from 1969 to 2068, as in POSIX. */
  private static Optional<LocalDate> date(String year, String month, String day) {
    int written = Integer.parseInt(year);
    return year.length() != 2 && year.length() != 4
        ? Optional.empty()
        : Optional.of(
            LocalDate.of(
                year.length() == 4 ? written : written + (written < 69 ? 2000 : 1900),
                Integer.parseInt(month),
                Integer.parseInt(day)));
  }

  /** Returns the position, from 1, of the name that a word abbreviates; 0 for none. */
  private static int find(List<String> names, String word) {
    return 1
        + IntStream.range(0, names.size())
            .filter(i -> word.length() >= 3 && names.get(i).startsWith(word))
            .findFirst()
            .orElse(-1);
  }

  private static double seconds(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      hour =
          ChronoField.HOUR_OF_AMPM.checkValidIntValue(hour == 12 ? 0 : hour)
              + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    double second =
        clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
    int offset =
        clock.group(5) == null
            ? 0
            : ZoneOffset.of(
                    clock.group(5)
                        + clock.group(6)
                        + Objects.requireNonNullElse(clock.group(7), "00"))
                .getTotalSeconds();
    return second >= 61
        ? Double.NaN
        : LocalTime.of(hour, Integer.parseInt(clock.group(2))).toSecondOfDay() + second - offset;
  }
}
