package org.netmirror.internal.formats.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.words.Spelling;

/**
 * Asks what the columns hold. It shows their values and the readings that fit, and favours none: a
 * sorted column may be a source, and a spare number need not be a weight.
 */
final class ColumnQuestion {
  private static final int MOST_COLUMNS = 20;

  private final ColumnValues values;
  private final Optional<Header> found;
  private final Header header;

  ColumnQuestion(ColumnValues values, Optional<Header> found) {
    this.values = values;
    this.found = found;
    this.header = found.orElse(new Header(0, List.of()));
  }

  BadInputException ask(String why, boolean needsTime, boolean weighted) {
    WideTable wide = new WideTable(values, header);
    Optional<String> evident = wide.evident();
    if (evident.isPresent()) {
      return values.sample().file().error(evident.get());
    }
    ReadingLog.TableSeen table = values.describe(found, Map.of(), null);
    int width = table.names().size();
    StringBuilder text =
        new StringBuilder("cannot tell what its columns hold: " + why + ". They are");
    for (int k = 0; k < Math.min(width, MOST_COLUMNS); k++) {
      text.append("\n  ")
          .append(k + 1)
          .append(header.name(k).isEmpty() ? "" : " " + Spelling.quote(header.name(k)))
          .append(": ")
          .append(
              table.samples().get(k).stream()
                  .map(Spelling::quote)
                  .collect(Collectors.joining(", ")));
    }
    text.append(width > MOST_COLUMNS ? "\n  and " + (width - MOST_COLUMNS) + " more" : "");
    text.append(
        "\n"
            + "Give their roles in order with --columns: time (or start and end), source, target,"
            + " weight, or _ to skip one.");
    List<String> offers = new ColumnOffers(values, header).list(needsTime, weighted);
    text.append(offers.isEmpty() ? "" : " Check these candidates against the values:");
    offers.forEach(offer -> text.append("\n  --columns ").append(offer));
    wide.possible().ifPresent(hint -> text.append("\n").append(hint));
    return values.sample().file().error(text.toString());
  }
}
