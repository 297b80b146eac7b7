package org.netmirror.internal.formats.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/**
 * Asks what the columns hold. It shows their values and the readings that fit, and favours none: a
 * sorted column may be a source, and a spare number need not be a weight.
 */
record ColumnQuestion(Sample sample, ColumnValues values, Header header) {
  private static final int MOST_COLUMNS = 20;

  BadInputException ask(String why, boolean needsTime, boolean weighted) {
    WideTable wide = new WideTable(values, header);
    Optional<Message> evident = wide.evident();
    if (evident.isPresent()) {
      return sample.file().error(evident.get());
    }
    List<ReadingLog.Column> table = values.describe(header, Map.of(), null);
    int width = table.size();
    StringBuilder columns = new StringBuilder();
    for (int k = 0; k < Math.min(width, MOST_COLUMNS); k++) {
      String name = header.name(k).isEmpty() ? "" : " " + Spelling.quote(header.name(k));
      List<String> samples = table.get(k).samples().stream().map(Spelling::quote).toList();
      columns.append("\n  " + (k + 1) + name + ": " + String.join(", ", samples));
    }
    columns.append(width > MOST_COLUMNS ? "\n  and " + (width - MOST_COLUMNS) + " more" : "");
    List<String> offers = new ColumnOffers(values, header).list(needsTime, weighted);
    Message candidates = Message.join("\n  ", offers.stream().map(Option.COLUMNS::with));
    return sample.error(
        "cannot tell what its columns hold: %s. They are%s\n"
            + "Give their roles in order with %s: time (or start and end), source, target,"
            + " weight, or _ to skip one.%s%s",
        why,
        columns,
        Option.COLUMNS,
        Message.of(" Check these candidates against the values:\n  %s", candidates)
            .onlyIf(!offers.isEmpty()),
        wide.possible());
  }
}
