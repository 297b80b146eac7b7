package org.netmirror.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Problems;

/** The real series of a study: those of its file, and those that the user adds. */
final class DataList {
  private record Placed(String place, DataEntry entry) {}

  private final Problems problems;
  private final Map<String, Placed> entries = new TreeMap<>(NaturalOrder::compare);

  DataList(Problems problems) {
    this.problems = problems;
  }

  /** Adds an entry whose paths are relative to a folder. */
  void add(String place, String name, Object written, String folder) {
    if (entries.containsKey(name)) {
      problems.add(place, "the study has a series of this name already");
    }
    problems
        .attempt(place, () -> DataEntry.of(name, written, Path.of(folder)))
        .ifPresent(entry -> entries.put(name, new Placed(place, entry)));
  }

  /** Returns the series that can be read, sorted by name. */
  List<DataCell> read(DataCells cells) {
    // Fetching and reading may take long, and the other errors should not wait for them.
    problems.verify();
    cells.gather(entries.values().stream().map(Placed::entry).toList());
    return entries.values().stream()
        .flatMap(each -> problems.attempt(each.place, () -> cells.read(each.entry)).stream())
        .toList();
  }
}
