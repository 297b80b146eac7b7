package org.netmirror.internal.formats.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.words.Place;
import org.netmirror.plugin.Format;

/** The rows of {@link Cells}, with the header as the first. Blank ones are passed over. */
final class CellRows extends Rows {
  private final Cells table;
  private Format.@Nullable Cursor cursor;
  private int part = -1;
  private long row;

  CellRows(InputFile file, Cells table) {
    super(file);
    this.table = table;
  }

  @Override
  public boolean next() throws IOException {
    if (line == 0) {
      line++;
      take(table.header());
      filled = fields;
      return true;
    }
    for (List<String> cells = nextCells(); cells != null; cells = nextCells()) {
      line++;
      row++;
      take(cells);
      if (filled > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Place place() {
    return part < 0 ? file.place() : new Place(table.parts().get(part).name()).within("row " + row);
  }

  @Override
  public void close() throws IOException {
    if (cursor != null) {
      cursor.close();
      cursor = null;
    }
  }

  private @Nullable List<String> nextCells() throws IOException {
    while (true) {
      List<String> cells = cursor == null ? null : cursor.next();
      if (cells != null || part + 1 == table.parts().size()) {
        return cells;
      }
      close();
      cursor = table.parts().get(++part).source().open();
      row = 0;
    }
  }

  private void take(List<String> cells) {
    fields = cells.size();
    filled = 0;
    bounds = bounds.length < 2 * fields ? new int[2 * fields] : bounds;
    for (int field = 0, at = 0; field < fields; field++) {
      byte[] text = cells.get(field).strip().getBytes(StandardCharsets.UTF_8);
      if (text.length > Limits.LINE - at) {
        throw error("the row is longer than the limit of %s MB", Limits.LINE >> 20);
      }
      buffer =
          buffer.length < at + text.length + PADDING
              ? Arrays.copyOf(buffer, 2 * (at + text.length) + PADDING)
              : buffer;
      bounds[2 * field] = at;
      for (byte b : text) {
        buffer[at++] = b == 0 || b == '\n' || b == '\r' ? (byte) ' ' : b;
      }
      bounds[2 * field + 1] = at;
      filled = text.length > 0 ? field + 1 : filled;
    }
  }
}
