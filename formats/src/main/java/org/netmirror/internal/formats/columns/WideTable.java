package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/** Recognises a table that has a column for each time, target or source. */
final class WideTable {

  private static final int FEWEST_COLUMNS = 3;

  /** Without headers that recur as values, fewer numbers than this may well be attributes. */
  private static final int FEWEST_UNMATCHED = 5;

  private static final String RESHAPE =
      "reshape it to a row for each time and edge, as pandas' melt and tidyr's pivot_longer do";

  private final Header header;
  private final ColumnKinship kinship;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Integer> labels = new ArrayList<>();

  WideTable(ColumnValues values, Header header) {
    this.header = header;
    this.kinship = new ColumnKinship(values.sample(), header);
    int width = EndNames.in(header).complete() ? 0 : header.names().size();
    for (int k = 0; k < width; k++) {
      if (!Role.TIME.isCalled(header.name(k))
          && !values.all(k, Dates::looksLikeDate)
          && !kinship.distinct(k).isEmpty()) {
        (kinship.isNumeric(k) ? numbers : labels).add(k);
      }
    }
  }

  /** Returns what to say if the headers are times, or the values of a column. */
  Optional<Message> evident() {
    List<Integer> times = header.columns(Dates::looksLikeTime);
    if (times.size() >= FEWEST_COLUMNS) {
      String first = Spelling.quote(header.name(times.get(0)));
      return Optional.of(
          Message.of("it seems to have a column for each time, from %s on; %s", first, RESHAPE));
    }
    for (int label : numbers.size() < FEWEST_COLUMNS ? List.<Integer>of() : labels) {
      Set<String> names = kinship.distinct(label);
      List<String> recurring = numbers.stream().map(header::name).filter(names::contains).toList();
      if (recurring.size() >= Math.min(2, names.size())) {
        return Optional.of(
            Message.of(
                "it is a wide table, with a column for each %s, such as %s, beside the column %s;"
                    + " %s",
                otherEnd(label),
                Spelling.quote(recurring.get(0)),
                Spelling.quote(header.name(label)),
                RESHAPE));
      }
    }
    return Optional.empty();
  }

  /** Returns what to add to a question if one column of names stands beside many of numbers. */
  Message possible() {
    return numbers.size() >= FEWEST_UNMATCHED
            && !labels.isEmpty()
            && labels.stream().skip(1).allMatch(k -> kinship.sayTheSame(labels.get(0), k))
        ? Message.of(
            "\nIf it is a wide table, with a column for each %s, %s.",
            otherEnd(labels.get(0)), RESHAPE)
        : Message.NONE;
  }

  private String otherEnd(int label) {
    String name = header.name(label);
    return Role.TARGET.isCalled(name) || Role.folded(name).matches(".*(dest|target|importer).*")
        ? "source"
        : "target";
  }
}
