package org.netmirror.internal.formats.text;

import com.google.errorprone.annotations.FormatMethod;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** Streams the rows of a table as ranges of bytes, without a String for each field. */
public abstract class Rows implements Closeable {
  /** Room after the data, so that eight bytes can be loaded at any field. */
  static final int PADDING = 8;

  final InputFile file;
  byte[] buffer = new byte[(1 << 16) + PADDING];
  int[] bounds = new int[32];
  int fields;
  int filled;
  boolean marked;
  long line;
  long comments;

  /** Receives two neighbouring fields, with one byte between them at {@code middle}. */
  @FunctionalInterface
  public interface FieldPair {
    void take(byte[] bytes, int from, int middle, int to);
  }

  Rows(InputFile file) {
    this.file = file;
  }

  /** Opens a file at its first row. */
  public static Rows open(InputFile file, Separator separator) throws IOException {
    Cells cells = file.cells();
    return cells != null
        ? new CellRows(file, cells)
        : new TextRows(file, separator, Texts.open(file));
  }

  /**
   * Moves to the next row, and tells whether there is one. After a {@link BadRow}, it goes on with
   * the line below.
   */
  public abstract boolean next() throws IOException;

  /**
   * Passes over some of the next rows that differ from this one only in a field and its right
   * neighbour, both of one to eight bytes, and hands out those two. Returns the number of rows,
   * which may always be 0. Call {@link #next} before asking for a field again.
   */
  public int takeAlike(int field, FieldPair pairs) {
    return 0;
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

  /** Tells whether a field ends in a digit, which no sign for a missing value does. */
  public boolean endsInDigit(int field) {
    return end(field) > start(field) && Character.isDigit(buffer[end(field) - 1]);
  }

  /** Returns a field as text. */
  public String text(int field) {
    return Decoding.narrow(buffer, start(field), end(field));
  }

  /** Returns all fields as text, empty ones at the end too. */
  public List<String> texts() {
    return IntStream.range(0, fields).mapToObj(this::text).toList();
  }

  /** Returns where this row stands. */
  public Place place() {
    return new Place(file.name(), line);
  }

  /** Returns an error about this row. */
  public BadInputException error(Message problem) {
    return new Refusal("%s: %s", place(), problem);
  }

  @FormatMethod
  public BadInputException error(String template, Object... values) {
    return error(Message.of(template, values));
  }

  /** Returns an error that this row alone is to blame for. */
  @FormatMethod
  public BadRow badRow(String template, Object... values) {
    return new BadRow(place(), template, values);
  }
}
