package org.netmirror.internal.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;

/**
 * Streams the rows of delimited text as ranges of bytes, without a String for each field.
 *
 * <p>It passes over blank rows, and over lines that start with # or % followed by no word. Other
 * lines with such a start are {@link #marked}, since an id may begin so. Fields are trimmed and
 * unquoted.
 */
public final class Rows implements Closeable {
  /** Room after the data, so that eight bytes can be loaded at any field. */
  private static final int PADDING = 8;

  private static final int INCOMPLETE = -1;
  private static final int MOST_FIELDS = 200_000;

  private final InputFile file;
  private final InputStream in;
  private final Separator separator;
  private final byte mark;
  private final @Nullable List<String> keys;
  private final boolean general;
  private byte[] buffer = new byte[(1 << 16) + PADDING];
  private int[] bounds = new int[32];
  private int position;
  private int limit;
  private boolean exhausted;
  private int fields;
  private int filled;
  private boolean quoted;
  private boolean marked;
  private boolean broken;
  private int breaksInQuotes;
  private long line;
  private long comments;

  /** Opens a file. */
  public Rows(InputFile file, Separator separator) throws IOException {
    this(file, separator, file.openText());
  }

  Rows(InputFile file, Separator separator, InputStream in) {
    this.file = file;
    this.in = in;
    this.separator = separator;
    this.mark = separator.mark();
    this.keys = separator.keys();
    this.general = separator.clocks() || keys != null;
  }

  /**
   * Moves to the next row, and tells whether there is one. After a {@link BadRow}, it goes on with
   * the line below.
   */
  public boolean next() throws IOException {
    if (broken) {
      leaveLine();
    }
    line += breaksInQuotes;
    breaksInQuotes = 0;
    return nextPlain() || nextInGeneral();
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
      } else if (finishFields()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of fields up to the last that is not empty. */
  public int count() {
    return filled;
  }

  /** Returns the number of fields, empty ones at the end too. */
  public int width() {
    return fields;
  }

  /** Tells whether the line starts with # or %. */
  public boolean marked() {
    return marked;
  }

  /** Returns the line on which the row starts, from 1. */
  public long line() {
    return line;
  }

  /** Returns how many comment lines were passed over. */
  public long comments() {
    return comments;
  }

  /** Returns the buffer that holds the fields, until the next row. */
  public byte[] bytes() {
    return buffer;
  }

  /** Returns where a field starts in the buffer. */
  public int start(int field) {
    return bounds[2 * field];
  }

  /** Returns where a field ends in the buffer. */
  public int end(int field) {
    return bounds[2 * field + 1];
  }

  /** Returns a field as text. */
  public String text(int field) {
    return Decoding.narrow(buffer, start(field), end(field));
  }

  /** Returns all fields as text, empty ones at the end too. */
  public List<String> texts() {
    return IntStream.range(0, fields).mapToObj(this::text).toList();
  }

  /** Returns an error about this row. */
  public BadInputException error(String problem) {
    return file.error(line, problem);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private BadInputException unsplittable(String problem) {
    broken = true;
    return BadRow.of(file.error(line + 1, problem));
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

  /**
   * Edits the fields in place, which is safe once the row is whole, and tells whether any has
   * content.
   */
  private boolean finishFields() {
    if (separator.clocks()) {
      joinClocks();
    }
    for (int field = 0; quoted && field < fields; field++) {
      if (buffer[start(field)] == '"') {
        unquote(field);
      }
    }
    filled = fields;
    while (filled > 0 && start(filled - 1) == end(filled - 1)) {
      filled--;
    }
    fields = mark == ' ' ? filled : fields;
    if (keys != null && filled == 3 && !marked) {
      spread(keys);
    }
    return filled > 0;
  }

  /** Replaces the dict by a field for each key. */
  private void spread(List<String> names) {
    Map<String, PythonDict.Span> entries =
        PythonDict.entries(buffer, start(2), end(2))
            .orElseThrow(
                () ->
                    BadRow.of(
                        this, "expected attributes as in {'weight': 2}, like the rows above"));
    fields = 2 + names.size();
    filled = 2;
    bounds = bounds.length < 2 * fields ? Arrays.copyOf(bounds, 2 * fields) : bounds;
    for (int field = 2; field < fields; field++) {
      PythonDict.Span value = entries.get(names.get(field - 2));
      bounds[2 * field] = value == null ? 0 : value.start();
      bounds[2 * field + 1] = value == null ? 0 : value.end();
      filled = value == null ? filled : field + 1;
    }
  }

  private void unquote(int field) {
    int to = start(field);
    for (int from = start(field) + 1; from < end(field) - 1; from += buffer[from] == '"' ? 2 : 1) {
      buffer[to++] = buffer[from];
    }
    while (to > start(field) && buffer[to - 1] == ' ') {
      to--;
    }
    bounds[2 * field + 1] = to;
    while (start(field) < to && buffer[start(field)] == ' ') {
      bounds[2 * field]++;
    }
  }

  private void joinClocks() {
    for (int field = fields - 1; field > 0; field--) {
      String text = text(field);
      if (Dates.CLOCK_AT_START.matcher(text).lookingAt()
          || (text.matches("[AP]M|UTC") && text(field - 1).contains(":"))) {
        bounds[2 * field - 1] = end(field);
        System.arraycopy(bounds, 2 * field + 2, bounds, 2 * field, 2 * (--fields - field));
      }
    }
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
