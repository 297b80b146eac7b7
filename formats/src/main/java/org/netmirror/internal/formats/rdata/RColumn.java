package org.netmirror.internal.formats.rdata;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;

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
          if (days.isPresent() && Double.isFinite(value)) {
            return day(value, days.get()).toString();
          }
          if (factor) {
            return value >= 1 ? levels.string((int) value - 1) : "";
          }
          if (date && Math.abs(value) < MAX_DAYS) {
            return LocalDate.ofEpochDay((long) Math.floor(value)).toString();
          }
          return time && Math.abs(value) < MAX_DAYS * 86_400
              ? Instant.ofEpochMilli(Math.round(1000 * value)).toString()
              : plain(value);
        });
  }

  /** Returns the zone of times that all fall on its midnights, and so stand for days. */
  private static Optional<ZoneId> zoneOfWholeDays(RValue times) {
    return Optional.of(times.attribute("tzone").string(0))
        .filter(name -> !name.matches("UTC|GMT") && ZoneId.getAvailableZoneIds().contains(name))
        .map(ZoneId::of)
        .filter(
            zone ->
                IntStream.range(0, times.length())
                    .mapToDouble(times::number)
                    .filter(Double::isFinite)
                    .allMatch(value -> isMidnight(value, zone)));
  }

  private static boolean isMidnight(double seconds, ZoneId zone) {
    return Math.abs(seconds) < MAX_DAYS * 86_400
        && seconds == (double) day(seconds, zone).atStartOfDay(zone).toEpochSecond();
  }

  private static LocalDate day(double seconds, ZoneId zone) {
    return LocalDate.ofInstant(Instant.ofEpochSecond((long) seconds), zone);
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

  private static List<String> view(int size, IntFunction<String> element) {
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
