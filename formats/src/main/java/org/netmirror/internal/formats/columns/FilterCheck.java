package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.RowCondition;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * Finds the values of --where that no row has, which are mostly slips of the pen. It reads only as
 * far as it takes to meet them all.
 */
public final class FilterCheck {
  private static final int MOST_SHOWN = 12;

  /** The values of a condition that no row had so far, and the first few that rows did have. */
  private record Search(RowCondition condition, Set<String> unmet, Set<String> seen) {
    void see(String cell) {
      unmet.remove(cell);
      if (seen.size() <= MOST_SHOWN) {
        seen.add(cell);
      }
    }

    Message complaint() {
      return Message.of(
          "%s: no row has %s in the column %s%s%s%s",
          Option.WHERE,
          unmet.stream().map(Spelling::quote).collect(Collectors.joining(" or ")),
          Spelling.quote(condition.column()),
          seen.isEmpty() ? "" : "; it holds ",
          seen.stream().limit(MOST_SHOWN).map(Spelling::quote).collect(Collectors.joining(", ")),
          seen.size() > MOST_SHOWN ? " and more" : "");
    }
  }

  private final List<Search> searches = new ArrayList<>();
  private boolean anyKept;

  private FilterCheck(List<RowCondition> conditions) {
    for (RowCondition each : conditions) {
      searches.add(new Search(each, new LinkedHashSet<>(each.values()), new LinkedHashSet<>()));
    }
  }

  /** Warns of each value that is in none of the tables, and refuses if no row at all is kept. */
  public static void run(Collection<Layout> tables, ReadContext reading) {
    List<RowCondition> conditions = reading.options.where;
    if (conditions.isEmpty()) {
      return;
    }
    FilterCheck check = new FilterCheck(conditions);
    for (Layout table : tables) {
      RowFilter filter = new RowFilter(table, conditions);
      if (filter.scan(rows -> check.see(rows, filter))) {
        return;
      }
    }
    List<Message> complaints =
        check.searches.stream()
            .filter(search -> !search.unmet.isEmpty())
            .map(Search::complaint)
            .toList();
    if (!check.anyKept) {
      throw complaints.isEmpty()
          ? new Refusal(
              "%s: no row meets all the conditions at once; to allow several values in one column,"
                  + " write COLUMN=A,B",
              Option.WHERE)
          : new Refusal(Message.join("\n", complaints.stream()));
    }
    complaints.forEach(reading.log::warn);
  }

  /** Looks at a row, and tells whether all is found. */
  private boolean see(Rows rows, RowFilter filter) {
    anyKept |= filter.keeps(rows);
    boolean done = anyKept;
    for (int k = 0; k < searches.size(); k++) {
      searches.get(k).see(filter.cell(rows, k));
      done &= searches.get(k).unmet.isEmpty();
    }
    return done;
  }
}
