package org.netmirror.internal.formats.time;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.internal.formats.text.Dates;

/** Times such as 2001-02 that look like months, but are weeks or seasons. */
public final class YearLabels {
  private static final Pattern SEASON = Pattern.compile("(\\d{4})[-/\u2013](\\d\\d|\\d{4})");

  private YearLabels() {}

  /** Returns their scale, if the folded header or the first values show that they are no months. */
  public static Optional<TimeScale> scale(String name, List<String> values) {
    if (values.isEmpty()) {
      return Optional.empty();
    }
    if (name.matches("(iso|year)?week")) {
      for (String joint : List.of("-", "")) {
        if (values.stream()
            .allMatch(value -> value.matches("(19|20)\\d\\d" + joint + "[0-5]\\d"))) {
          return Optional.of(
              TimeForms.written(Dates.pattern("%G" + joint + "%V"), "ISO weeks, by their header"));
        }
      }
    }
    boolean seasons =
        values.stream().noneMatch(value -> Double.isNaN(startOfSeason(value)))
            && (name.matches("(?!.*month).*(season|year)|fy")
                || values.stream().distinct().count() > 1);
    return seasons
        ? Optional.of(
            TimeForms.written(YearLabels::startOfSeason, "seasons, each at its first year"))
        : Optional.empty();
  }

  private static double startOfSeason(String text) {
    Matcher years = SEASON.matcher(text);
    return years.matches()
            && Integer.toString(Integer.parseInt(years.group(1)) + 1).endsWith(years.group(2))
        ? Dates.parse(years.group(1) + "-01", Dates.Order.YMD)
        : Double.NaN;
  }
}
