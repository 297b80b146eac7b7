package org.netmirror.internal.formats.nodes;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

  /**
   * Joins spells that overlap or touch, and puts them in order.
   *
   * @param endsLeftOut whether the user reads all spells without their ends, so that an instant at
   *     an end must stay apart
   */
  static List<Spell> union(List<Spell> spells, boolean endsLeftOut) {
    if (spells.size() < 2) {
      return List.copyOf(spells);
    }
    List<Spell> joined = new ArrayList<>();
    for (Spell next :
        spells.stream()
            .sorted(Comparator.comparingDouble(Spell::from).thenComparing(Spell::startOpen))
            .toList()) {
      int last = joined.size() - 1;
      if (last < 0 || !joined.get(last).reaches(next, endsLeftOut)) {
        joined.add(next);
      } else if (joined.get(last).endsBefore(next)) {
        joined.set(last, next.startingAs(joined.get(last)));
      }
    }
    return List.copyOf(joined);
  }

  /** Returns the time that two lists share, each of which is in order and without overlaps. */
  static List<Spell> shared(List<Spell> some, List<Spell> others) {
    List<Spell> shared = new ArrayList<>();
    for (int i = 0, j = 0; i < some.size() && j < others.size(); ) {
      some.get(i).overlap(others.get(j)).ifPresent(shared::add);
      if (some.get(i).endsBefore(others.get(j))) {
        i++;
      } else {
        j++;
      }
    }
    return shared;
  }

  /** Returns the position of its start, which may be infinite. */
  public double from() {
    return start.isEmpty() ? Double.NEGATIVE_INFINITY : position(start);
  }

  private double to() {
    return end.isEmpty() ? Double.POSITIVE_INFINITY : position(end);
  }

  Spell startingAs(Spell other) {
    return new Spell(other.start, other.startOpen, end, endOpen);
  }

  boolean isInstant() {
    return !start.isEmpty() && start.equals(end);
  }

  private boolean reaches(Spell later, boolean endsLeftOut) {
    return to() == later.from()
        ? !(endOpen && later.startOpen) && !(endsLeftOut && later.isInstant() && !isInstant())
        : to() > later.from();
  }

  private boolean endsBefore(Spell other) {
    return to() == other.to() ? endOpen && !other.endOpen : to() < other.to();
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
      Instant instant =
          parsed instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(parsed);
      return (double) instant.toEpochMilli();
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
