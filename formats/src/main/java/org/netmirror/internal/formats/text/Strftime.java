package org.netmirror.internal.formats.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads times by a pattern such as %d/%m/%Y, with the meaning that Python's strptime gives it. A
 * DateTimeFormatter cannot do that: it never backtracks, so %Y%m%d would need fixed widths.
 */
final class Strftime implements ToDoubleFunction<String> {
  private static final Pattern TOKEN = Pattern.compile("(?s)%(?:OS\\d?|[-_0^#:EO]?(.))|\\s+|.");
  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "F", "%Y-%m-%d",
          "T", "%H:%M:%S",
          "X", "%H:%M:%S",
          "R", "%H:%M",
          "r", "%I:%M:%S %p",
          "D", "%m/%d/%y",
          "x", "%m/%d/%y",
          "c", "%a %b %d %H:%M:%S %Y",
          "n", " ",
          "t", " ");
  private static final Map<String, String> SYNONYMS =
      Map.of("e", "d", "k", "H", "l", "I", "B", "b", "h", "b", "A", "a", "P", "p");

  private final List<String> directives = new ArrayList<>();
  private final Pattern form;

  /** Throws an IllegalArgumentException if the pattern cannot fix a time. */
  Strftime(String pattern) {
    form = Pattern.compile(regex(pattern), Pattern.CASE_INSENSITIVE);
    if (directives.stream().noneMatch("YyGmbdjHIMSs"::contains)) {
      throw new IllegalArgumentException("it has no part of a date or clock");
    }
    if (directives.stream().anyMatch("auw"::contains)
        && directives.stream().noneMatch("djUWVs"::contains)) {
      throw new IllegalArgumentException("a weekday needs a week or a date beside it");
    }
    if (directives.contains("G") != directives.contains("V")) {
      throw new IllegalArgumentException("the ISO week %V and its year %G go together");
    }
  }

  private String regex(String pattern) {
    StringBuilder regex = new StringBuilder();
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      String letter = token.group(1);
      if (token.group().startsWith("%OS")) {
        regex.append(regex("%S")).append("(?:[.,]").append(regex("%f")).append(")?");
      } else if (letter == null) {
        regex.append(token.group().isBlank() ? "\\s++" : Pattern.quote(token.group()));
      } else if (letter.equals("%")) {
        regex.append('%');
      } else if (SHORTHANDS.containsKey(letter)) {
        regex.append(regex(SHORTHANDS.get(letter)));
      } else {
        String directive = SYNONYMS.getOrDefault(letter, letter);
        if (directives.contains(directive)) {
          throw new IllegalArgumentException("%" + letter + " stands twice; minutes are %M");
        }
        directives.add(directive);
        regex.append('(').append(values(directive)).append(')');
      }
    }
    return regex.toString();
  }

  private static String values(String directive) {
    return switch (directive) {
      case "Y", "G" -> "\\d{4}";
      case "y" -> "\\d\\d";
      case "m", "I" -> "1[0-2]|[0 ]?[1-9]";
      case "d" -> "3[01]|[12]\\d|[0 ]?[1-9]";
      case "H" -> "2[0-3]|[01 ]?\\d";
      case "M" -> "[0-5]?\\d";
      case "S" -> "6[01]|[0-5]?\\d";
      case "f" -> "\\d{1,9}";
      case "j" -> "\\d{1,3}";
      case "U", "W", "V" -> "5[0-3]|[0-4]?\\d";
      case "u" -> "[1-7]";
      case "w" -> "[0-6]";
      case "q" -> "[1-4]";
      case "s" -> "-?\\d{1,12}";
      case "a", "b" -> "[a-z]{3,9}";
      case "p" -> "[ap]m";
      case "z" -> "Z|[-+]\\d\\d(?::?\\d\\d){0,2}";
      case "Z" -> Zones.NAME + "|[-+]\\d\\d(?::?\\d\\d)?";
      default -> throw new IllegalArgumentException("%" + directive + " is no known directive");
    };
  }

  @Override
  public double applyAsDouble(String text) {
    Matcher match = form.matcher(text);
    if (!match.matches()) {
      return Double.NaN;
    }
    Map<String, String> fields = new HashMap<>();
    for (int k = 0; k < directives.size(); k++) {
      fields.put(directives.get(k), match.group(k + 1).strip());
    }
    double fraction = Double.parseDouble("0." + fields.getOrDefault("f", "0"));
    if (fields.containsKey("s")) {
      return Double.parseDouble(fields.get("s") + "." + fields.getOrDefault("f", "0"));
    }
    try {
      LocalDateTime local = day(fields).atTime(hour(fields), number(fields, "M", 0));
      return (double) local.toEpochSecond(ZoneOffset.UTC)
          + number(fields, "S", 0)
          + fraction
          - Zones.offset(fields.getOrDefault("z", fields.getOrDefault("Z", "Z")), local);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static int hour(Map<String, String> fields) {
    int hour = number(fields, "H", number(fields, "I", 0) % 12);
    // Python ignores %p beside %H, which would merge morning and evening.
    return fields.containsKey("p") && hour <= 12
        ? hour % 12 + (fields.get("p").equalsIgnoreCase("pm") ? 12 : 0)
        : hour;
  }

  private static LocalDate day(Map<String, String> fields) {
    int weekday =
        fields.containsKey("a")
            ? ChronoField.DAY_OF_WEEK.checkValidIntValue(
                Dates.weekday(fields.get("a").toLowerCase(Locale.ROOT)))
            : number(
                fields, "u", (number(fields, "w", fields.containsKey("U") ? 0 : 1) + 6) % 7 + 1);
    if (fields.containsKey("V")) {
      return Dates.isoWeek(number(fields, "G", 0), number(fields, "V", 0), weekday);
    }
    int year =
        number(fields, "Y", fields.containsKey("y") ? Dates.year(number(fields, "y", 0)) : 1970);
    if (fields.containsKey("j")) {
      return LocalDate.ofYearDay(year, number(fields, "j", 0));
    }
    if ((fields.containsKey("U") || fields.containsKey("W")) && !fields.containsKey("d")) {
      // Week 1 starts on the year's first Sunday (%U) or Monday (%W).
      int first = fields.containsKey("U") ? 7 : 1;
      LocalDate newYear = LocalDate.of(year, 1, 1);
      return newYear
          .plusDays(Math.floorMod(first - newYear.getDayOfWeek().getValue(), 7))
          .plusWeeks(number(fields, "U", number(fields, "W", 0)) - 1L)
          .plusDays(Math.floorMod(weekday - first, 7));
    }
    int month =
        fields.containsKey("b")
            ? Dates.month(fields.get("b").toLowerCase(Locale.ROOT))
            : number(fields, "m", 3 * number(fields, "q", 1) - 2);
    return LocalDate.of(year, month, number(fields, "d", 1));
  }

  private static int number(Map<String, String> fields, String directive, int absent) {
    String text = fields.get(directive);
    return text == null ? absent : Integer.parseInt(text);
  }
}
