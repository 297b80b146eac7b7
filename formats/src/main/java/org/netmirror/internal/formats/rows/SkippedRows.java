package org.netmirror.internal.formats.rows;

import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.BadRow;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;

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
    if (!(error instanceof BadRow)) {
      throw error;
    }
    if (!allowed) {
      throw new Refusal(
          error, "%s (%s passes over such rows)", Message.from(error), Option.SKIP_BAD_ROWS);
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
      throw new Refusal(
          first,
          "%s. %s of %s cannot be read, too many for %s",
          Message.from(first),
          Numbers.grouped(count),
          Numbers.count(tried, "row"),
          Option.SKIP_BAD_ROWS);
    }
    log.drop(Message.of("rows dropped by %s: #", Option.SKIP_BAD_ROWS), count);
    log.warn(
        "passed over %s that cannot be read, first at %s",
        Numbers.count(count, "row"), Message.from(first));
  }
}
