package org.netmirror.internal.formats.snapshots;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;

/** What the user is told about the reading. */
public final class ReadingLog {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();

  public void note(String text) {
    notes.add(text);
  }

  public void warn(String text) {
    warnings.add(text);
  }

  /** Adds to the number that stands for # in a note, which is shown unless that stays 0. */
  public void count(String template, long count) {
    if (count > 0) {
      counts.merge(template, count, Long::sum);
    }
  }

  /** Forgets a first attempt at reading. */
  public void clear() {
    notes.clear();
    warnings.clear();
    counts.clear();
  }

  /** Returns what was read, chosen, merged and dropped. */
  public List<String> notes() {
    return Stream.concat(
            notes.stream(),
            counts.entrySet().stream()
                .map(count -> count.getKey().replaceFirst("#", Numbers.grouped(count.getValue()))))
        .toList();
  }

  /** Returns the reasons for doubt. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
