package org.netmirror.internal.explaining;

import java.nio.file.Path;
import java.util.List;
import org.netmirror.internal.files.Csv;
import org.netmirror.internal.files.ResultTable;

/** Writes the ties and the groups of some findings, each named by its time and kind. */
public final class FindingTables {
  private FindingTables() {}

  public static void save(Path folder, List<Explanation> all, boolean withGroups) {
    ResultTable.EDGES.write(folder, rows -> all.forEach(found -> addTies(found, rows)));
    if (withGroups) {
      ResultTable.GROUPS.write(folder, rows -> all.forEach(found -> addGroups(found, rows)));
    }
  }

  private static void addTies(Explanation found, Csv.Rows rows) {
    for (Tie tie : found.ties) {
      rows.add(
          key(found),
          found.series.name(tie.source()),
          found.series.name(tie.target()),
          tie.before(),
          tie.after());
    }
  }

  private static void addGroups(Explanation found, Csv.Rows rows) {
    GroupChanges changes = found.groupChanges.orElseThrow();
    List<String> names = changes.before.groups.names();
    for (GroupVolumes.Pair pair : changes.before.pairs().toList()) {
      rows.add(
          key(found),
          names.get(pair.source()),
          names.get(pair.target()),
          changes.before.mean(pair),
          changes.after.mean(pair));
    }
  }

  private static List<String> key(Explanation found) {
    return List.of(found.series.timeline().label(found.subject.index()), found.subject.kind());
  }
}
