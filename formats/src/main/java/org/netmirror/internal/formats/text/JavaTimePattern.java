package org.netmirror.internal.formats.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times by a pattern such as dd/MM/yyyy, in which YYYY, DD and hh mean what people mean. */
final class JavaTimePattern implements ToDoubleFunction<String> {
  private static final Pattern TOKEN = Pattern.compile("(?s)(?:'[^']*')+|([A-Za-z])\\1*|.");

  private final DateTimeFormatter formatter;
  private final boolean namesZone;

  /** Throws an IllegalArgumentException if the pattern is none. */
  JavaTimePattern(String pattern) {
    String letters = pattern.replaceAll("'[^']*'", "");
    if (letters.contains("m") && !letters.matches(".*[HhKks].*")) {
      throw new IllegalArgumentException("mm are minutes; the month is MM");
    }
    if (letters.matches("[^dD]*[wW][^dD]*")) {
      throw new IllegalArgumentException("write weeks as in %G-W%V");
    }
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      String part = token.group();
      if (part.matches("yy|YY|uu")) {
        builder.appendValueReduced(ChronoField.YEAR, 2, 2, Dates.FIRST_SHORT_YEAR);
      } else if (part.matches("[yY]+")) {
        builder.appendPattern("u".repeat(part.length()));
      } else if (part.matches("h+") && !letters.matches(".*[aB].*")) {
        builder.appendPattern("H".repeat(part.length()));
      } else if (part.equals("T")) {
        builder.appendLiteral('T');
      } else if (part.equals("]")) {
        endOptional(builder);
      } else {
        builder.appendPattern(part.equals("DD") ? "dd" : part);
      }
    }
    if (letters.matches(".*[HhKk].*") && !letters.contains("m")) {
      builder.parseDefaulting(ChronoField.MINUTE_OF_HOUR, 0);
    }
    namesZone = letters.contains("z");
    formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
  }

  private static void endOptional(DateTimeFormatterBuilder builder) {
    try {
      builder.optionalEnd();
    } catch (IllegalStateException e) {
      throw new IllegalArgumentException("] has no [", e);
    }
  }

  @Override
  public double applyAsDouble(String text) {
    try {
      TemporalAccessor parsed = formatter.parse(namesZone ? Zones.asOffsets(text) : text);
      LocalTime clock = parsed.query(TemporalQueries.localTime());
      if (clock == null
          && Arrays.stream(ChronoField.values())
              .anyMatch(field -> field.isTimeBased() && parsed.isSupported(field))) {
        return Double.NaN;
      }
      ZoneId zone =
          Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), ZoneOffset.UTC);
      Instant instant =
          parsed.isSupported(ChronoField.INSTANT_SECONDS)
              ? Instant.from(parsed)
              : clock == null
                  ? day(parsed).atStartOfDay().toInstant(ZoneOffset.UTC)
                  : day(parsed).atTime(clock).atZone(zone).toInstant();
      return (double) instant.toEpochMilli() / 1000;
    } catch (DateTimeException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  private static LocalDate day(TemporalAccessor parsed) {
    if (parsed.isSupported(ChronoField.EPOCH_DAY)) {
      return LocalDate.from(parsed);
    }
    if (parsed.isSupported(ChronoField.DAY_OF_WEEK)
        || parsed.isSupported(ChronoField.DAY_OF_YEAR)) {
      throw new DateTimeException("a day would be dropped");
    }
    int quarter = field(parsed, IsoFields.QUARTER_OF_YEAR, 1);
    return LocalDate.of(
        field(parsed, ChronoField.YEAR, 1970),
        field(parsed, ChronoField.MONTH_OF_YEAR, 3 * quarter - 2),
        field(parsed, ChronoField.DAY_OF_MONTH, 1));
  }

  private static int field(TemporalAccessor parsed, TemporalField field, int absent) {
    return parsed.isSupported(field) ? Math.toIntExact(parsed.getLong(field)) : absent;
  }
}
