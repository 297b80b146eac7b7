package org.netmirror.internal.formats.nodes;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import org.netmirror.internal.formats.text.NumberColumn;

/** A stretch of time. A bound is a number or an ISO date, or is empty where there is none. */
public record Spell(String start, boolean startOpen, String end, boolean endOpen) {
  /** All of time. */
  public static final Spell ALWAYS = closed("", "");

  /** Returns a spell that includes both its bounds. */
  public static Spell closed(String start, String end) {
    return new Spell(start, false, end, false);
  }

  /** Returns the time that two spells share. */
  public Optional<Spell> overlap(Spell other) {
    int starts = start.isEmpty() ? -1 : other.start.isEmpty() ? 1 : compare(start, other.start);
    int ends = end.isEmpty() ? 1 : other.end.isEmpty() ? -1 : compare(end, other.end);
    Spell later = starts > 0 || (starts == 0 && startOpen) ? this : other;
    Spell sooner = ends < 0 || (ends == 0 && endOpen) ? this : other;
    return Optional.of(new Spell(later.start, later.startOpen, sooner.end, sooner.endOpen))
        .filter(shared -> !shared.isEmpty());
  }

  /** Tells whether no time lies in it. */
  public boolean isEmpty() {
    int order = start.isEmpty() || end.isEmpty() ? -1 : compare(start, end);
    return order > 0 || (order == 0 && (startOpen || endOpen));
  }

  /** Orders two bounds. */
  public static int compare(String first, String second) {
    return Double.compare(position(first), position(second));
  }

  /** Returns a number as it is and a date as milliseconds; NaN for anything else. */
  public static double position(String time) {
    if (!isDated(time)) {
      return NumberColumn.plain(time);
    }
    try {
      TemporalAccessor parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              time.length() == 10 ? time + "T00:00" : time.replace(' ', 'T'),
              OffsetDateTime::from,
              LocalDateTime::from);
      return (double)
          (parsed instanceof LocalDateTime local
                  ? local.toInstant(ZoneOffset.UTC)
                  : Instant.from(parsed))
              .toEpochMilli();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** Returns the whole number or the day some steps away; other times have no neighbour. */
  static Optional<String> step(String time, int steps) {
    if (isDated(time)) {
      return time.length() == 10
          ? Optional.of(LocalDate.parse(time).plusDays(steps).toString())
          : Optional.empty();
    }
    double number = position(time);
    return number == (long) number
        ? Optional.of(Long.toString((long) number + steps))
        : Optional.empty();
  }

  private static boolean isDated(String time) {
    return time.length() >= 10 && time.charAt(4) == '-' && time.charAt(7) == '-';
  }
}
