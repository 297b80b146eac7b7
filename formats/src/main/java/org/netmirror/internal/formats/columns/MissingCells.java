package org.netmirror.internal.formats.columns;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;

/**
 * Finds blank cells and the values of --missing, without making a String. A code such as 9 is also
 * a good id or time, so a number that is not negative counts among the weights only.
 */
public final class MissingCells {
  private final List<String> texts;
  private final byte[][] words;
  private final double[] codes;

  public MissingCells(ReadOptions options) {
    List<String> values = options.texts(Option.MISSING).stream().map(String::strip).toList();
    texts = values.stream().filter(value -> !(NumberColumn.plain(value) >= 0)).toList();
    words = utf8(texts);
    codes = values.stream().mapToDouble(NumberColumn::plain).filter(Double::isFinite).toArray();
  }

  /** Returns texts as the bytes that cells are compared with. */
  static byte[][] utf8(List<String> texts) {
    return texts.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toArray(byte[][]::new);
  }

  /** Tells whether a cell is empty; the column -1 has no cells. */
  public static boolean isBlank(Rows rows, int column) {
    return column >= 0 && rows.start(column) == rows.end(column);
  }

  public boolean isWord(Rows rows, int column) {
    for (byte[] word : words) {
      if (column >= 0
          && Arrays.equals(
              word, 0, word.length, rows.bytes(), rows.start(column), rows.end(column))) {
        return true;
      }
    }
    return false;
  }

  public boolean isCode(double weight) {
    for (double code : codes) {
      if (code == weight) {
        return true;
      }
    }
    return false;
  }

  public boolean isAbsent(String cell) {
    return cell.isEmpty() || texts.contains(cell);
  }
}
