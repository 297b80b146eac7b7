package org.netmirror.internal.formats.rdata;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.plugin.Format;

/** Spells the elements of R's vectors. A missing one is empty. */
final class RColumn {
  /** Some 27,000 years; dates beyond that are left as numbers. */
  private static final double MAX_DAYS = 1e7;

  private RColumn() {}

  /** Returns the cells of a vector, as a table wants them. */
  static List<String> cells(RValue vector) {
    if (vector.length() == 0) {
      return vector.strings;
    }
    if (vector.inherits("integer64")) {
      return view(
          vector.length(),
          k -> {
            long bits = Double.doubleToRawLongBits(vector.number(k));
            return bits == Long.MIN_VALUE ? "" : Long.toString(bits);
          });
    }
    RValue levels = vector.attribute("levels");
    boolean factor = vector.inherits("factor");
    boolean date = vector.inherits("Date");
    boolean time = vector.inherits("POSIXct");
    Optional<ZoneId> days = time ? zoneOfWholeDays(vector) : Optional.empty();
    return view(
        vector.length(),
        k -> {
          double value = vector.number(k);

          if (factor) {
            return value >= 1 ? levels.string((int) value - 1) : "";
          }
          if (date && Math.abs(value) < MAX_DAYS) {
            return LocalDate.ofEpochDay((long) Math.floor(value)).toString();
          }
          return time ? instant(value, days) : plain(value);
        });
  }

  /**
   * Returns the times of the rows of an xts or zoo object, or none. That of xts is in seconds,
   * whatever it stands for.
   */
  static List<String> index(RValue series) {
    RValue index = series.attribute("index");
    if (!series.inherits("xts")) {
      return series.inherits("zoo") ? cells(index) : List.of();
    }
    boolean dates =
        Stream.of(index.attribute("tclass"), series.attribute(".indexCLASS"))
            .anyMatch(type -> type.string(0).matches("Date|yearmon|yearqtr"));
    Optional<ZoneId> days =
        zoneOfWholeDays(index).or(() -> dates ? Optional.of(ZoneId.of("UTC")) : Optional.empty());
    return view(index.length(), k -> instant(index.number(k), days));
  }

  /** Spells seconds since 1970 as an instant, or as a day of the zone if there is one. */
  private static String instant(double seconds, Optional<ZoneId> days) {
    if (!(Math.abs(seconds) < MAX_DAYS * 86_400)) {
      return plain(seconds);
    }
    return days.isPresent()
        ? day(seconds, days.get()).toString()
        : Instant.ofEpochMilli(Math.round(1000 * seconds)).toString();
  }

  /** Gives each vertex whose name is empty or NA a name. If all are, there are no names. */
  static List<String> vertexNames(List<String> given, ReadingLog log) {
    if (given.stream().allMatch(String::isBlank)) {
      return List.of();
    }
    if (given.stream().noneMatch(String::isBlank)) {
      return given;
    }
    log.warn(
        "vertices whose name is empty or NA are called (unnamed), (unnamed 2) and so on, in their"
            + " order within each snapshot");
    Set<String> taken = new HashSet<>(given);
    Iterator<String> fresh =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> k == 1 ? "(unnamed)" : "(unnamed " + k + ")")
            .filter(name -> !taken.contains(name))
            .iterator();
    List<String> names = new ArrayList<>(given);
    names.replaceAll(name -> name.isBlank() ? fresh.next() : name);
    return names;
  }

  /** Returns the zone of times that all fall on its midnights, and so stand for days. */
  private static Optional<ZoneId> zoneOfWholeDays(RValue times) {
    String name = times.attribute("tzone").string(0);
    if (name.matches("UTC|GMT") || !ZoneId.getAvailableZoneIds().contains(name)) {
      return Optional.empty();
    }
    ZoneId zone = ZoneId.of(name);
    DoubleStream seconds = IntStream.range(0, times.length()).mapToDouble(times::number);
    boolean whole = seconds.filter(Double::isFinite).allMatch(value -> isMidnight(value, zone));
    return whole ? Optional.of(zone) : Optional.empty();
  }

  private static boolean isMidnight(double seconds, ZoneId zone) {
    return Math.abs(seconds) < MAX_DAYS * 86_400
        && seconds == (double) day(seconds, zone).atStartOfDay(zone).toEpochSecond();
  }

  private static LocalDate day(double seconds, ZoneId zone) {
    return LocalDate.ofInstant(Instant.ofEpochSecond((long) seconds), zone);
  }

  /** Goes through columns of one length by rows. */
  static Format.Cursor rows(List<List<String>> columns) {
    Iterator<List<String>> rows =
        IntStream.range(0, columns.get(0).size())
            .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
            .iterator();
    return () -> rows.hasNext() ? rows.next() : null;
  }

  static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e18
        ? Long.toString((long) value)
        : Numbers.exact(value);
  }

  /**
   * Spells numbers as as.character does: 15 digits, with an exponent where that is shorter by more
   * than the penalty.
   */
  static List<String> asCharacter(RValue numbers, int penalty) {
    return view(
        numbers.length(),
        k -> {
          double value = numbers.number(k);
          if (!numbers.real || !Double.isFinite(value) || value == 0) {
            return plain(value);
          }
          BigDecimal rounded = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
          int exponent = rounded.precision() - rounded.scale() - 1;
          String fixed = rounded.toPlainString();
          String scientific =
              rounded.scaleByPowerOfTen(-exponent).toPlainString()
                  + String.format(Locale.ROOT, "e%+03d", exponent);
          return fixed.length() - scientific.length() > penalty ? scientific : fixed;
        });
  }

  static List<String> view(int size, IntFunction<String> element) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
