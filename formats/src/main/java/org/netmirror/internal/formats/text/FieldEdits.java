package org.netmirror.internal.formats.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What is done to the fields of a line once it is split: quotes, clock times and dicts. */
record FieldEdits(Rows row, Separator separator) {
  /**
   * Edits the fields in place, which is safe once the row is whole, and tells whether any has
   * content.
   */
  boolean finish(boolean quoted) {
    if (separator.clocks()) {
      joinClocks();
    }
    for (int field = 0; quoted && field < row.fields; field++) {
      if (row.buffer[row.start(field)] == '"') {
        unquote(field);
      }
    }
    row.filled = row.fields;
    while (row.filled > 0 && row.start(row.filled - 1) == row.end(row.filled - 1)) {
      row.filled--;
    }
    row.fields = separator.mark() == ' ' ? row.filled : row.fields;
    List<String> keys = separator.keys();
    if (keys != null && row.filled == 3 && !row.marked) {
      spread(keys);
    }
    return row.filled > 0;
  }

  /** Replaces the dict by a field for each key. */
  private void spread(List<String> names) {
    Map<String, PythonDict.Span> entries =
        PythonDict.entries(row.buffer, row.start(2), row.end(2))
            .orElseThrow(
                () -> row.badRow("expected attributes as in {'weight': 2}, like the rows above"));
    row.fields = 2 + names.size();
    row.filled = 2;
    row.bounds =
        row.bounds.length < 2 * row.fields ? Arrays.copyOf(row.bounds, 2 * row.fields) : row.bounds;
    for (int field = 2; field < row.fields; field++) {
      PythonDict.Span value = entries.get(names.get(field - 2));
      row.bounds[2 * field] = value == null ? 0 : value.start();
      row.bounds[2 * field + 1] = value == null ? 0 : value.end();
      row.filled = value == null ? row.filled : field + 1;
    }
  }

  private void unquote(int field) {
    int to = row.start(field);
    for (int from = row.start(field) + 1;
        from < row.end(field) - 1;
        from += row.buffer[from] == '"' ? 2 : 1) {
      row.buffer[to++] = row.buffer[from];
    }
    while (to > row.start(field) && row.buffer[to - 1] == ' ') {
      to--;
    }
    row.bounds[2 * field + 1] = to;
    while (row.start(field) < to && row.buffer[row.start(field)] == ' ') {
      row.bounds[2 * field]++;
    }
  }

  private void joinClocks() {
    for (int field = row.fields - 1; field > 0; field--) {
      String text = row.text(field);
      if (Dates.CLOCK_AT_START.matcher(text).lookingAt()
          || (text.matches("[AP]M|UTC") && row.text(field - 1).contains(":"))) {
        row.bounds[2 * field - 1] = row.end(field);
        System.arraycopy(
            row.bounds, 2 * field + 2, row.bounds, 2 * field, 2 * (--row.fields - field));
      }
    }
  }
}
