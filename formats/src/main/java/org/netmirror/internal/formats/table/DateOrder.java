package org.netmirror.internal.formats.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.words.Spelling;

/** Rules out orders of day, month and year as dates go by. */
final class DateOrder {
  private final Set<Dates.Order> possible = EnumSet.allOf(Dates.Order.class);
  private @Nullable BadInputException doubt;

  /** Looks at a date, and tells whether it leaves no doubt. */
  boolean see(String text, Function<String, BadInputException> error) {
    List<Dates.Order> fitting =
        possible.stream().filter(order -> !Double.isNaN(Dates.parse(text, order))).toList();
    // A value that fits no order is reported when it is read.
    if (!fitting.isEmpty()) {
      possible.retainAll(fitting);
    }
    if (doubt == null
        && fitting.stream().map(order -> Dates.parse(text, order)).distinct().count() > 1) {
      doubt =
          error.apply(
              "the order of day and month in "
                  + Spelling.quote(text)
                  + " is ambiguous, and no other date settles it; give --time-format "
                  + possible.stream()
                      .map(order -> order.name().toLowerCase(Locale.ROOT))
                      .collect(Collectors.joining(" or ")));
    }
    return possible.size() == 1
        || (doubt == null && !fitting.isEmpty() && !text.matches("\\d\\d?\\D+\\d.*"));
  }

  Dates.Order settled() {
    if (possible.size() > 1 && doubt != null) {
      throw doubt;
    }
    return possible.iterator().next();
  }
}
