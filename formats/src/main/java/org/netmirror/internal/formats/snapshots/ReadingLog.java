package org.netmirror.internal.formats.snapshots;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.words.Phrase;

/** What the user is told about the reading. */
public final class ReadingLog {
  /** More dropped rows than this are a warning. */
  private static final int FEW = 5;

  private final Set<Message> drops = new LinkedHashSet<>();
  private final Set<Message> notes = new LinkedHashSet<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final Map<Message, Long> counts = new LinkedHashMap<>();

  private @Nullable String firstTable;
  private List<Column> columns = List.of();

  /**
   * A column of a table.
   *
   * @param samples up to three of its distinct values
   * @param role empty if it has none, or none is known yet
   */
  public record Column(String name, List<String> samples, String role) {}

  /** Keeps the columns of the first table, and what is later learned of them. */
  public void see(String file, List<Column> seen) {
    if (firstTable == null || firstTable.equals(file)) {
      firstTable = file;
      columns = seen;
    }
  }

  /** Returns the columns of the first table, if there was one, even if reading it failed. */
  public List<Column> columns() {
    return columns;
  }

  public void note(Message message) {
    notes.add(message);
  }

  @FormatMethod
  public void note(String template, Object... values) {
    note(Message.of(template, values));
  }

  public void warn(Message message) {
    warnings.add(message);
  }

  @FormatMethod
  public void warn(String template, Object... values) {
    warn(Message.of(template, values));
  }

  /** Adds to the number that stands for # in a note, which is shown unless that stays 0. */
  public void count(Message template, long count) {
    if (count > 0) {
      counts.merge(template, count, Long::sum);
    }
  }

  public void count(String template, long count) {
    count(Message.plain(template), count);
  }

  /** Counts the rows, spells or the like that --from and --to leave out. */
  public void countOutside(String things, long count) {
    count(Message.of("%s dropped outside %s and %s: #", things, Option.FROM, Option.TO), count);
  }

  /** Counts rows that give no edge, as count does; more than a few in all are a warning. */
  public void drop(Message template, long rows) {
    count(template, rows);
    if (rows > 0) {
      drops.add(template);
    }
  }

  public void drop(String template, long rows) {
    drop(Message.plain(template), rows);
  }

  /** Forgets a first attempt at reading. */
  public void clear() {
    notes.clear();
    warnings.clear();
    counts.clear();
    drops.clear();
    firstTable = null;
    columns = List.of();
  }

  /** Returns what was read, chosen, merged and dropped. */
  public Messages notes() {
    return new Messages(
        Stream.concat(notes.stream(), counts.keySet().stream().map(this::filled)).toList());
  }

  /** Returns the reasons for doubt. */
  public Messages warnings() {
    List<Message> all = new ArrayList<>(warnings);
    long dropped = drops.stream().mapToLong(template -> counts.getOrDefault(template, 0L)).sum();
    if (dropped > FEW) {
      Message reasons = Message.join("; ", drops.stream().map(this::filled));
      all.add(Message.of("%s gave no edge (%s)", Numbers.count(dropped, "row"), reasons));
    }
    return new Messages(all);
  }

  private Message filled(Message template) {
    String count = Numbers.grouped(counts.getOrDefault(template, 0L));
    return Message.of("%s", (Phrase) dialect -> template.in(dialect).replaceFirst("#", count));
  }
}
