package org.netmirror.internal.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Place;

/**
 * Splits delimited text into rows.
 *
 * <p>It passes over blank rows, and over lines that start with # or % followed by no word. Other
 * lines with such a start are {@link #marked}, since an id may begin so. Fields are trimmed and
 * unquoted.
 */
final class TextRows extends Rows {

  private static final int INCOMPLETE = -1;
  private static final int MOST_FIELDS = 200_000;

  private final InputStream in;
  private final FieldEdits edits;

  private final byte mark;
  private final @Nullable List<String> keys;
  private final boolean general;

  private int position;
  private int limit;
  private boolean exhausted;

  private boolean quoted;

  /** Whether the current row stands in the buffer as it does in the file. */
  private boolean plain;

  private boolean broken;
  private int breaksInQuotes;

  TextRows(InputFile file, Separator separator, InputStream in) {
    super(file);
    this.edits = new FieldEdits(this, separator);
    this.in = in;
    this.mark = separator.mark();
    this.keys = separator.keys();
    this.general = separator.clocks() || keys != null;
  }

  @Override
  public boolean next() throws IOException {
    if (broken) {
      leaveLine();
    }
    line += breaksInQuotes;
    breaksInQuotes = 0;
    plain = nextPlain();
    return plain || nextInGeneral();
  }

  @Override
  public int takeAlike(int field, FieldPair pairs) {
    if (!plain) {
      return 0;
    }
    byte[] bytes = buffer;
    int head = start(0);
    int headLength = start(field) - head;
    int tail = end(field + 1);
    int tailLength = position - tail;
    int lastStart = limit - (headLength + 2 * Long.BYTES + 1 + tailLength);
    int at = position;
    int taken = 0;
    while (at < lastStart && !isMark(at) && EightBytes.same(bytes, head, at, headLength)) {
      int from = at + headLength;
      int middle = from + EightBytes.ordinary(bytes, from, mark);
      int to = middle + 1 + EightBytes.ordinary(bytes, middle + 1, mark);
      if (middle == from
          || bytes[middle] != mark
          || to == middle + 1
          || !EightBytes.same(bytes, tail, to, tailLength)) {
        break;
      }
      pairs.take(bytes, from, middle, to);
      at = to + tailLength;
      taken++;
    }
    position = at;
    line += taken;
    plain = false;
    return taken;
  }

  /**
   * Takes the next row if it has only fields with nothing to trim or unquote, as nearly all rows of
   * a large file have.
   */
  private boolean nextPlain() {
    if (position >= limit || isMark(position) || general) {
      return false;
    }
    byte[] bytes = buffer;
    int start = position;
    int at = start;
    for (int slot = 0; slot < bounds.length; slot += 2) {
      int run;
      do {
        run = EightBytes.ordinary(bytes, at, mark);
        at += run;
      } while (run == 8);
      if (at == start || at + 1 >= limit) {
        return false;
      }
      bounds[slot] = start;
      bounds[slot + 1] = at;
      if (bytes[at] != mark) {
        int last = bytes[at] == '\r' ? at + 1 : at;
        if (bytes[last] != '\n') {
          return false;
        }
        position = last + 1;
        fields = slot / 2 + 1;
        filled = fields;
        marked = false;
        line++;
        return true;
      }
      start = ++at;
    }
    return false;
  }

  private boolean nextInGeneral() throws IOException {
    while (position < limit || !exhausted) {
      boolean comment =
          position + 1 < limit
              && isMark(position)
              && ((buffer[position + 1] >= 0 && buffer[position + 1] <= ' ')
                  || isMark(position + 1));
      int end =
          position + 2 > limit && !exhausted ? INCOMPLETE : comment ? lineEnd(position) : split();
      // A carriage return at the end of the buffer may be half of a line break.
      if (end == INCOMPLETE || (end + 1 >= limit && !exhausted)) {
        refill();
        continue;
      }
      marked = isMark(position);
      position = end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1);
      line++;
      if (comment) {
        comments++;
      } else if (edits.finish(quoted)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private BadInputException unsplittable(String problem) {
    broken = true;
    return new BadRow(new Place(file.name(), line + 1), "%s", problem);
  }

  /** Gives up one line only, since a stray quote would take good rows with it. */
  private void leaveLine() throws IOException {
    position = lineEnd(position);
    while (position + 1 >= limit && !exhausted) {
      refill();
      position = lineEnd(position);
    }
    position += buffer[position] == '\r' && buffer[position + 1] == '\n' ? 2 : 1;
    line++;
    breaksInQuotes = 0;
    broken = false;
  }

  private boolean isMark(int at) {
    return buffer[at] == '#' || buffer[at] == '%';
  }

  private boolean isBlank(int at) {
    return buffer[at] == ' ' || (buffer[at] == '\t' && mark != '\t');
  }

  private int lineEnd(int from) {
    int at = from;
    while (buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
  }

  /**
   * Finds the fields of the row, and returns the position of its line break. One always stands at
   * the limit.
   */
  private int split() {
    byte[] bytes = buffer;
    fields = 0;
    quoted = false;
    breaksInQuotes = 0;
    int at = position;
    while (true) {
      while (isBlank(at)) {
        at++;
      }
      int start = at;
      if (bytes[at] == '"') {
        at = closingQuote(at);
        if (at == INCOMPLETE) {
          return INCOMPLETE;
        }
      }
      int content = at;
      if (keys != null && fields == 2) {
        at = lineEnd(at);
      }

      for (byte b = bytes[at]; b != mark && (b > '\r' || b < 0 || !endsField(b)); b = bytes[at]) {
        at++;
      }
      int end = at;
      while (end > content && isBlank(end - 1)) {
        end--;
      }
      if (content > start && end > content) {
        throw unsplittable(
            "text follows a closing quote; a quote inside a quoted field must be doubled");
      }
      if (fields == MOST_FIELDS) {
        throw file.error(
            line + 1, "the row has more fields than the limit of " + Numbers.grouped(MOST_FIELDS));
      }
      if (2 * fields == bounds.length) {
        bounds = Arrays.copyOf(bounds, 4 * fields);
      }
      bounds[2 * fields] = start;
      bounds[2 * fields++ + 1] = end;
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        return at;
      }
      at++;
    }
  }

  private boolean endsField(byte control) {
    if (control == 0) {
      throw unsplittable("it holds a zero byte, so it is damaged or not text");
    }
    return control == '\n' || control == '\r' || (control == '\t' && mark == ' ');
  }

  /** Returns the position after the quote that closes the one at {@code open}. */
  private int closingQuote(int open) {
    quoted = true;
    for (int at = open + 1; at < limit; at++) {
      if (buffer[at] == '"' && buffer[++at] != '"') {
        return at;
      }
      breaksInQuotes += endsField(buffer[at]) && buffer[at] == '\n' ? 1 : 0;
    }
    if (exhausted) {
      throw unsplittable("a quote is opened and never closed");
    }
    return INCOMPLETE;
  }

  private void refill() throws IOException {
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit + PADDING == buffer.length) {
      if (limit >= Limits.LINE) {
        String problem = "the line is longer than the limit of " + (Limits.LINE >> 20) + " MB";
        throw quoted
            ? unsplittable(problem + "; is a quote left open?")
            : file.error(line + 1, problem);
      }
      buffer = Arrays.copyOf(buffer, 2 * limit + PADDING);
    }
    limit += in.readNBytes(buffer, limit, buffer.length - PADDING - limit);
    exhausted = limit + PADDING < buffer.length;
    buffer[limit] = '\n';
    buffer[limit + 1] = '\n';
  }
}
