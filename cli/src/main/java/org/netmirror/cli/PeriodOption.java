package org.netmirror.cli;

import java.util.OptionalInt;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;
import picocli.CommandLine.Option;

/** The option that says which cycle to allow for. */
final class PeriodOption {
  @Option(
      names = "--period",
      paramLabel = "auto|none|N",
      order = 41,
      description = "The cycle to allow for, in snapshots. Default: auto.")
  private String period = "auto";

  /** Returns the snapshots of the cycle, where 1 is none, unless it is to be found. */
  OptionalInt snapshots() {
    if (!period.matches("auto|none|\\d{1,9}")) {
      throw new BadInputException(
          "--period must be auto, none or a number of snapshots, not " + Spelling.quote(period));
    }
    return period.equals("auto")
        ? OptionalInt.empty()
        : OptionalInt.of(period.equals("none") ? 1 : Integer.parseInt(period));
  }
}
