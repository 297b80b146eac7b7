package org.netmirror.internal.formats.time;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/** Rules out orders of day, month and year as dates go by. */
public final class DateOrder {
  private static final Pattern DAY_AND_MONTH_NAME = Pattern.compile("\\d\\d?\\W*\\p{L}{3}");

  private final Set<Dates.Order> possible = EnumSet.allOf(Dates.Order.class);
  private final Map<Dates.Order, DoubleSummaryStatistics> ranges = new EnumMap<>(Dates.Order.class);
  private boolean hyphens;
  private String previous = "";
  private @Nullable BadInputException doubt;

  /** Looks at a date, and tells whether it leaves no doubt. */
  public boolean see(String text, Function<Message, BadInputException> error) {
    if (text.equals(previous)) {
      return false;
    }
    previous = text;
    List<Dates.Order> fitting =
        possible.stream().filter(order -> !Double.isNaN(Dates.parse(text, order))).toList();
    if (fitting.size() > 1 && DAY_AND_MONTH_NAME.matcher(text).lookingAt()) {
      // Nearly everyone who writes 01-Mar-24 means the first of March.
      fitting = fitting.stream().filter(order -> order != Dates.Order.YMD).toList();
    }
    hyphens |= text.matches("\\d\\d-.*");
    for (Dates.Order order : fitting) {
      ranges
          .computeIfAbsent(order, unused -> new DoubleSummaryStatistics())
          .accept(Dates.parse(text, order));
    }
    // A value that fits no order is reported when it is read.
    if (!fitting.isEmpty()) {
      possible.retainAll(fitting);
    }
    if (doubt == null
        && fitting.stream().map(order -> Dates.parse(text, order)).distinct().count() > 1) {
      List<Object> choices = new ArrayList<>(possible.stream().map(Spelling::of).toList());
      choices.set(0, Option.TIME_FORMAT.with(choices.get(0)));
      Message problem =
          Message.of(
              "the order of day and month in %s is ambiguous, and no other date settles it; give"
                  + " %s",
              Spelling.quote(text), Message.join(" or ", choices.stream()));
      doubt = error.apply(problem);
    }
    return possible.size() == 1
        || (doubt == null && !fitting.isEmpty() && !text.matches("\\d\\d?\\D+\\d.*"));
  }

  private double span(Dates.Order order) {
    DoubleSummaryStatistics range = ranges.get(order);
    return range == null ? 0 : range.getMax() - range.getMin();
  }

  public Dates.Order settled() {
    // With dots or slashes the year is rarely first, unless that brings the dates closer together.
    if (!hyphens
        && possible.stream()
            .anyMatch(order -> order != Dates.Order.YMD && span(order) <= span(Dates.Order.YMD))) {
      possible.remove(Dates.Order.YMD);
    }
    if (possible.size() > 1 && doubt != null) {
      throw doubt;
    }
    return possible.iterator().next();
  }
}
