package org.netmirror.internal.formats.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/** Finds a column of +1 and -1. Were it passed over, each removal would be read as an edge. */
public record ChangeColumn(Layout layout, Header header, ReadOptions options) {

  private static final Pattern NAMES =
      Pattern.compile("(edge|tie|link)?(increments?|incr?|changes?|delta|diff|addremove)");
  private static final Pattern ONE = Pattern.compile("[-+\\u2212]?1([.,]0{1,2})?");

  /**
   * A column of another name can only get a warning, which is not worth a pass over a large file.
   */
  private static final int ROWS_FOR_A_WARNING = 100_000;

  /** Returns 1 or -1 for a cell that says so, and else 0. */
  public static int sign(String cell) {
    return !ONE.matcher(cell).matches()
        ? 0
        : cell.charAt(0) == '1' || cell.charAt(0) == '+' ? 1 : -1;
  }

  static boolean isCalled(String header) {
    return NAMES.matcher(Role.folded(header)).matches();
  }

  /** Gives the role to the same column of those files that happen to remove nothing. */
  public static List<Layout> inAll(List<Layout> tables) {
    Optional<Layout> first = tables.stream().filter(Layout::changes).findFirst();
    if (first.isEmpty()) {
      return tables;
    }
    int column = first.get().column(Role.CHANGE);
    String name = first.get().name(column);
    Predicate<Layout> lacksIt =
        table -> !name.isEmpty() && !table.lasting() && table.name(column).equals(name);
    return tables.stream()
        .map(table -> lacksIt.test(table) ? table.withChange(column) : table)
        .toList();
  }

  /** Returns the layout with the role change, if a column clearly has it, and tells of others. */
  Layout settle(ReadingLog log) {
    if (layout.column(Role.TIME) < 0 || layout.changes()) {
      return layout;
    }
    int weight = layout.column(Role.WEIGHT);
    if (weight >= 0 && layout.sample().konect().contains("dynamic")) {
      return layout.withChange(weight);
    }
    String given = options.text(Option.COLUMNS);
    boolean inOrder = !given.isEmpty() && !given.contains("=");
    List<Integer> found =
        IntStream.range(0, layout.width())
            .filter(
                k ->
                    !layout.uses(k) || (k == weight && given.isEmpty() && isCalled(header.name(k))))
            .filter(this::addsAndRemoves)
            .boxed()
            .toList();
    List<Integer> named = found.stream().filter(k -> isCalled(header.name(k))).toList();
    if (named.size() == 1 && !inOrder) {
      log.warn(
          "the column %s holds only +1 and -1, taken to add and remove an edge; to confirm that,"
              + " give it the role change with %s, or weight if it is a sign",
          label(named.get(0)), Option.COLUMNS);
      return layout.withChange(named.get(0));
    }
    for (int column : found) {
      Message text =
          Message.of(
              "the unused column %s holds only +1 and -1, and all its rows count as edges; if -1"
                  + " removes an edge, give it the role change with %s, or weight if it is a sign",
              label(column), Option.COLUMNS);
      if (inOrder && column < given.split(",", -1).length) {
        log.note(text);
      } else {
        log.warn(text);
      }
    }
    return layout;
  }

  /** Tells whether a column holds only +1 and -1, with some -1, also beyond the sample. */
  private boolean addsAndRemoves(int column) {
    MissingCells missing = new MissingCells(options);
    List<String> top = layout.sample().column(column, layout.afterLine());
    if (options.where.isEmpty()
        && !top.stream().allMatch(cell -> missing.isAbsent(cell) || sign(cell) != 0)) {
      return false;
    }
    RowFilter filter = new RowFilter(layout, options.where);
    long last = isCalled(header.name(column)) ? Long.MAX_VALUE : ROWS_FOR_A_WARNING;
    Set<Integer> signs = new HashSet<>();
    filter.scan(
        rows -> {
          if (!rows.marked()
              && column < rows.count()
              && filter.keeps(rows)
              && !missing.isAbsent(rows.text(column))) {
            signs.add(sign(rows.text(column)));
          }
          return signs.contains(0) || rows.line() > last;
        });
    return signs.contains(-1)
        && !signs.contains(0)
        && (signs.contains(1) || (options.where.isEmpty() && isCalled(header.name(column))));
  }

  private String label(int column) {
    return header.isUnnamed(column)
        ? Integer.toString(column + 1)
        : Spelling.quote(header.name(column));
  }
}
