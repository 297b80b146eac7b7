package org.netmirror.internal.formats.time;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;

/** Cuts time into numbered bins, aligned to zero or to the UTC calendar. Weeks start on Monday. */
record Bins(BigDecimal width, double offset, int months, boolean calendar) implements Cadence {
  private static final Pattern SPAN =
      Pattern.compile(
          "(\\d{1,9}(?:\\.\\d+)?)?\\s*(s|sec|second|m|min|minute|h|hour|d|day|w|week|mo|month|quarter|y|year)s?");
  private static final double FIRST_MONDAY = 4 * 86_400;
  private static final String DAY = "1d";

  /** Quiet nights empty at least a quarter of the bins of six hours. */
  private static final double FILLED = 0.8;

  /** Two weeks are enough snapshots to search. */
  private static final int FEWEST_DAYS = 14;

  private static final List<String> SUGGESTED =
      List.of(
          "1s", "10s", "1m", "5m", "15m", "30m", "1h", "3h", "6h", "1d", "1w", "month", "quarter",
          "year");

  static Bins parse(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT);
    Matcher span = SPAN.matcher(text);
    double number = NumberColumn.plain(text);
    if (number > 0) {
      return new Bins(BigDecimal.valueOf(number), 0, 0, false);
    }
    // 1M means a month to pandas and a minute here.
    if (span.matches() && !written.strip().endsWith("M") && !text.endsWith("ms")) {
      BigDecimal count = new BigDecimal(Objects.requireNonNullElse(span.group(1), "1"));
      String unit = span.group(2);
      int months =
          unit.startsWith("mo") ? 1 : unit.startsWith("q") ? 3 : unit.startsWith("y") ? 12 : 0;
      int seconds =
          switch (unit.charAt(0)) {
            case 's' -> 1;
            case 'm' -> 60;
            case 'h' -> 3600;
            case 'd' -> 86_400;
            default -> 7 * 86_400;
          };
      if (count.doubleValue() >= 0.001 && months == 0) {
        double offset = unit.startsWith("w") ? FIRST_MONDAY : 0;
        return new Bins(count.multiply(BigDecimal.valueOf(seconds)), offset, 0, true);
      }
      if (count.signum() > 0 && count.scale() == 0 && count.intValue() <= 1000) {
        return new Bins(BigDecimal.ONE, 0, months * count.intValue(), true);
      }
    }
    throw new Refusal(
        "%s is no width; give a positive number in the file's own unit, or one like 15m, 1h, 1d,"
            + " 1w, month or year",
        Option.BIN.quoting(written));
  }

  /** Returns a width that cuts sorted times into at most so many bins. Stray ones do not count. */
  static String suggest(double[] sorted, boolean dated, int most) {
    int stray = sorted.length / 100;
    double[] times = Arrays.copyOfRange(sorted, stray, sorted.length - stray);
    double from = times[0];
    double to = times[times.length - 1];
    double perSecond = dated || from < 1e11 ? 1 : 1e3;
    if ((dated || from > 1e8) && to / perSecond < 1e11) {
      double[] seconds = Arrays.stream(times).map(time -> time / perSecond).toArray();
      List<String> fitting =
          SUGGESTED.stream().filter(width -> parse(width).spanned(seconds) <= most + 1).toList();
      // Hours that fall empty every night would hide the day's rhythm, so whole days are better.
      return fitting.indexOf(DAY) > 0
              && parse(fitting.get(0)).filled(seconds)
                  < FILLED * parse(fitting.get(0)).spanned(seconds)
              && parse(DAY).filled(seconds) >= FEWEST_DAYS
          ? DAY
          : fitting.stream().findFirst().orElse("year");
    }
    double rough = Math.max((to - from) / most, 1e-300);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    DoubleStream wide =
        DoubleStream.of(1, 2, 5).map(step -> step * power).filter(width -> width >= rough);
    return Numbers.rounded(wide.findFirst().orElse(10 * power), 1);
  }

  private long spanned(double[] sorted) {
    return index(sorted[sorted.length - 1]) - index(sorted[0]) + 1;
  }

  private long filled(double[] times) {
    return Arrays.stream(times).mapToLong(this::index).distinct().count();
  }

  @Override
  public long index(double time) {
    if (months > 0) {
      LocalDate day = LocalDate.ofEpochDay((long) Math.floor(time / 86_400));
      return Math.floorDiv(12L * day.getYear() + day.getMonthValue() - 1, months);
    }
    double position = (time - offset) / width.doubleValue();
    if (Math.abs(position) > 1e14) {
      throw new Refusal(
          "%s is too narrow for times as large as %s", Option.BIN.with(width), Numbers.exact(time));
    }
    // 0.3 / 0.1 is just below 3.
    return (long) Math.floor(position + 4 * Math.ulp(position));
  }

  @Override
  public double start(long index) {
    return months > 0
        ? 86_400.0 * (double) LocalDate.of(0, 1, 1).plusMonths(index * months).toEpochDay()
        : offset + width.multiply(BigDecimal.valueOf(index)).doubleValue();
  }
}
