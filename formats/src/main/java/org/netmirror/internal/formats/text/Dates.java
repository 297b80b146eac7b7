package org.netmirror.internal.formats.text;

import com.google.common.collect.Iterables;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;

/**
 * Reads dates as people write them, into seconds since 1970. Those without a zone are in UTC; NaN
 * stands for no date.
 */
public final class Dates {
  static final Pattern CLOCK_AT_START = Pattern.compile("\\d{1,2}:\\d\\d(:\\d\\d)?(?![\\w:]{2})");

  /** Two-digit years run from here to 2068, as in POSIX. */
  static final int FIRST_SHORT_YEAR = 1969;

  private static final int LONGEST = 100;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<=\\d)T|\\b)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?|(?=\\h*[ap]\\.?m\\b))"
              + "\\h*(?:([ap])\\.?m(?![a-z])\\.?)?\\h*("
              + Zones.NAME
              + ")?\\h*([-+]\\d\\d(?::?\\d\\d)?)?(?:\\h*[(\\[]?"
              + Zones.NAME
              + "[)\\]]?)?");
  private static final Pattern BASIC =
      Pattern.compile(
          "(\\d{8})(?:[T_ ]|(?=\\d{4}))(\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)?(?![\\d:])");
  private static final Pattern ISO_HOUR = Pattern.compile("[-\\d]{8,10}T\\d\\d(?![\\d:])");
  private static final Pattern WEEK = Pattern.compile("(\\d{4})[-_ ]?w(\\d\\d?)(?:-?([1-7]))?");
  private static final Pattern QUARTER =
      Pattern.compile("(\\d{4})[-_/. ]?q([1-4])|q([1-4])[-_/. ]?(\\d{4})");
  private static final Pattern SHORT_MONTH = Pattern.compile("[A-Za-z]{3,9}-\\d\\d");
  private static final Pattern ORDINAL = Pattern.compile("(\\d{4})-(\\d{3})");
  private static final Pattern WORD =
      Pattern.compile("(\\d+)(?:st|nd|rd|th)?|(\\p{L}+)|[^-/.,_\\h]");
  private static final List<String> MONTHS =
      Arrays.stream(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();
  private static final List<String> WEEKDAYS =
      Arrays.stream(DayOfWeek.values()).map(day -> day.name().toLowerCase(Locale.ROOT)).toList();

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
  public static double parse(String written, Order order) {
    if (written.length() > LONGEST) {
      return Double.NaN;
    }
    String text = withColons(written);
    Matcher clock = CLOCK.matcher(text);
    boolean timed = clock.find();
    String date =
        timed ? text.substring(0, clock.start()) + " " + text.substring(clock.end()) : text;
    try {
      return day(date.strip().toLowerCase(Locale.ROOT), order)
          .map(day -> 86_400.0 * (double) day.toEpochDay() + (timed ? seconds(clock, day) : 0))
          .orElse(Double.NaN);
    } catch (DateTimeException | NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Reads a clock time without a date, as one on 1 January 1970. */
  public static double timeOfDay(String text) {
    Matcher clock = CLOCK.matcher(text);
    try {
      return text.length() <= LONGEST && clock.matches()
          ? seconds(clock, LocalDate.EPOCH)
          : Double.NaN;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** Tells whether a text is a clock time without a date. */
  public static boolean isTimeOfDay(String text) {
    return !Double.isNaN(timeOfDay(text));
  }

  /** Spells out the clock of 20240301T0915, 20240301091500 and 2024-03-01T09. */
  private static String withColons(String text) {
    Matcher basic = BASIC.matcher(text);
    if (basic.lookingAt()) {
      return basic.replaceFirst(basic.group(4) == null ? "$1 $2:$3" : "$1 $2:$3:$4");
    }
    Matcher hour = ISO_HOUR.matcher(text);
    return hour.lookingAt() ? hour.replaceFirst("$0:00") : text;
  }

  /** Tells whether a text is a number or a date. */
  public static boolean looksLikeTime(String text) {
    return NumberColumn.looksNumeric(text) || looksLikeDate(text);
  }

  /** Tells whether a text is a date in any order. */
  public static boolean looksLikeDate(String text) {
    return !NumberColumn.looksNumeric(text)
        && (isShortMonth(text)
            || Arrays.stream(Order.values()).anyMatch(order -> !Double.isNaN(parse(text, order))));
  }

  /** Tells whether a text is a month as spreadsheets show it: Jan-24. */
  public static boolean isShortMonth(String text) {
    return SHORT_MONTH.matcher(text).matches()
        && month(text.substring(0, text.length() - 3).toLowerCase(Locale.ROOT)) > 0;
  }

  /**
   * Returns a reader for a pattern in the style of Java (dd/MM/yyyy) or of R and Python (%d/%m/%Y).
   */
  public static ToDoubleFunction<String> pattern(String pattern) {
    try {
      return pattern.contains("%") ? new Strftime(pattern) : new JavaTimePattern(pattern);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          e,
          "%s is none of dmy, mdy, ymd, number, seconds, millis, excel and clock, nor a pattern"
              + " such as dd/MM/yyyy or %%d/%%m/%%Y: %s",
          Option.TIME_FORMAT.quoting(pattern),
          Message.from(e));
    }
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
    int century = pair(b, from, 99);
    int year = pair(b, from + 2, 99);
    int month = pair(b, from + 5, 12);
    int day = pair(b, from + 8, 31);
    int seconds =
        length == 10
            ? 0
            : 3600 * pair(b, from + 11, 23) + 60 * pair(b, from + 14, 59) + pair(b, from + 17, 59);
    if ((century | year | month | day | seconds) < 0) {
      return Double.NaN;
    }
    try {
      return 86_400.0 * (double) LocalDate.of(100 * century + year, month, day).toEpochDay()
          + seconds;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** Returns two digits, or for anything else a negative number that outweighs a day's seconds. */
  private static int pair(byte[] bytes, int at, int most) {
    int tens = bytes[at] - '0';
    int ones = bytes[at + 1] - '0';
    return (tens | ones | (9 - ones) | (most - 10 * tens - ones)) < 0 ? -100_000 : 10 * tens + ones;
  }

  private static Optional<LocalDate> day(String text, Order order) {
    Matcher week = WEEK.matcher(text);
    if (week.matches()) {
      int weekday = week.group(3) == null ? 1 : number(week, 3);
      return Optional.of(isoWeek(number(week, 1), number(week, 2), weekday));
    }
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      boolean yearFirst = quarter.group(1) != null;
      int lastMonth = 3 * number(quarter, yearFirst ? 2 : 3);
      return date(quarter.group(yearFirst ? 1 : 4), "" + (lastMonth - 2), "1");
    }
    Matcher ordinal = ORDINAL.matcher(text);
    if (ordinal.matches()) {
      return Optional.of(LocalDate.ofYearDay(number(ordinal, 1), number(ordinal, 2)));
    }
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
      boolean yearFirst =
          numbers.get(0).length() == 4
              || (order == Order.YMD
                  && numbers.get(1).length() != 4
                  && text.startsWith(numbers.get(0)));
      int year = yearFirst ? 0 : 1;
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

  static LocalDate isoWeek(int year, int week, int weekday) {
    // 4 January always lies in week 1.
    LocalDate day =
        LocalDate.of(year, 1, 4).plusWeeks(week - 1L).with(ChronoField.DAY_OF_WEEK, weekday);
    if (day.get(IsoFields.WEEK_BASED_YEAR) != year) {
      throw new DateTimeException(year + " has no week " + week);
    }
    return day;
  }

  static int year(int twoDigits) {
    return FIRST_SHORT_YEAR + Math.floorMod(twoDigits - FIRST_SHORT_YEAR, 100);
  }

  static int month(String word) {
    return find(MONTHS, word);
  }

  static int weekday(String word) {
    return find(WEEKDAYS, word);
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    if (year.length() != 2 && year.length() != 4) {
      return Optional.empty();
    }
    int full = year.length() == 4 ? Integer.parseInt(year) : year(Integer.parseInt(year));
    return Optional.of(LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day)));
  }

  /** Returns the position, from 1, of the name that a word abbreviates; 0 for none. */
  private static int find(List<String> names, String word) {
    return word.length() < 3 ? 0 : 1 + Iterables.indexOf(names, name -> name.startsWith(word));
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private static double seconds(Matcher clock, LocalDate day) {
    int hour = number(clock, 1);
    if (clock.group(4) != null) {
      hour =
          ChronoField.HOUR_OF_AMPM.checkValidIntValue(hour == 12 ? 0 : hour)
              + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    double second =
        clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
    LocalTime time = LocalTime.of(hour, clock.group(2) == null ? 0 : number(clock, 2));
    String zone =
        clock.group(6) != null ? clock.group(6) : Objects.requireNonNullElse(clock.group(5), "Z");
    return second >= 61
        ? Double.NaN
        : time.toSecondOfDay() + second - Zones.offset(zone, day.atTime(time));
  }
}
