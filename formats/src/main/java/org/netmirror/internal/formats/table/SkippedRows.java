package org.netmirror.internal.formats.table;

import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.BadRow;

/** The rows of one table that cannot be read: refused, or under --skip-bad-rows counted. */
final class SkippedRows {
  private static final int FEW = 5;

  private final boolean allowed;
  private long count;
  private @Nullable BadInputException first;

  SkippedRows(boolean allowed) {
    this.allowed = allowed;
  }

  /** Counts the row of an error, or throws if it may not be passed over. */
  void add(BadInputException error) {
    if (!BadRow.caused(error)) {
      throw error;
    }
    if (!allowed) {
      throw new BadInputException(
          error.getMessage() + " (--skip-bad-rows passes over such rows)", error);
    }
    first = first == null ? error : first;
    count++;
  }

  /** Tells of them. If they are most of the rows tried, the fault lies with the flags. */
  void report(long tried, ReadingLog log) {
    if (first == null) {
      return;
    }
    if (count > FEW && 2 * count > tried) {
      throw new BadInputException(
          first.getMessage()
              + ". "
              + Numbers.grouped(count)
              + " of "
              + Numbers.count(tried, "row")
              + " cannot be read, too many for --skip-bad-rows",
          first);
    }
    log.drop("rows dropped by --skip-bad-rows: #", count);
    log.warn(
        "passed over "
            + Numbers.count(count, "row")
            + " that cannot be read, first at "
            + first.getMessage());
  }
}
