package org.netmirror.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmirror.internal.study.StudyRunner;
import org.netmirror.internal.study.Tally;

/** The summary of a finished {@link Study}. */
public final class StudyResult {
  private final List<Row> rows = new ArrayList<>();
  private final List<String> warnings;
  private final List<String> notes;
  private final List<String> broken;
  private final long resumed;

  /**
   * A row of {@code summary.csv}.
   *
   * @param cell the value of each grid key
   * @param lower with {@code upper}, the mean's 95% interval; NaN with fewer than two replicates
   * @param replicates those that the mean is taken over, which failures are not
   */
  public record Row(
      Map<String, String> cell,
      String method,
      String metric,
      double mean,
      double lower,
      double upper,
      long replicates,
      long failures) {}

  StudyResult(StudyRunner.Finished finished) {
    Set<String> working = new HashSet<>();
    for (Tally tally : finished.tallies()) {
      if (tally.failures() < tally.replicates()) {
        working.add(tally.method());
      }
      Map<String, String> cell = new LinkedHashMap<>();
      IntStream.range(0, tally.labels().size())
          .forEach(k -> cell.put(finished.gridKeys().get(k), tally.labels().get(k)));
      for (Tally.Summary each : tally.summaries()) {
        rows.add(
            new Row(
                Collections.unmodifiableMap(cell),
                tally.method(),
                each.metric(),
                each.mean(),
                each.lower(),
                each.upper(),
                each.replicates(),
                tally.failures()));
      }
    }
    notes = finished.notes();
    broken =
        finished.tallies().stream()
            .map(Tally::method)
            .distinct()
            .filter(method -> !working.contains(method))
            .toList();
    warnings = finished.warnings();
    resumed = finished.resumed();
  }

  /** Returns the rows, sorted by cell and method; a shard has none. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the failures of methods, and what in the file may not do what was meant. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns what the plugins warned of and chose, with counts, and the stages that had no effect.
   */
  public List<String> notes() {
    return notes;
  }

  /** Returns the methods that failed on every replicate of every cell. */
  public List<String> brokenMethods() {
    return broken;
  }

  /** Returns on how many series results were taken from an earlier run in the folder. */
  public long resumed() {
    return resumed;
  }
}
