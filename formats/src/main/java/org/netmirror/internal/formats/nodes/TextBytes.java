package org.netmirror.internal.formats.nodes;

import com.google.errorprone.annotations.FormatMethod;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** Steps through the bytes of a text, counts its lines, and collects one word or line at a time. */
public final class TextBytes {
  private final Format.Input file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private int at;
  private int filled;
  private long line = 1;
  private int current;

  /** Starts at the first byte of a stream, which the caller closes. */
  public TextBytes(Format.Input file, InputStream in) throws IOException {
    this.file = file;
    this.in = in;
    skip();
  }

  /** Returns the current byte, or -1 at the end. */
  public int current() {
    return current;
  }

  /** Tells whether the current byte ends a line. */
  public boolean atBreak() {
    return current == '\n' || current == '\r';
  }

  /** Moves to the next byte. */
  public void skip() throws IOException {
    if (at == filled) {
      filled = in.readNBytes(buffer, 0, buffer.length);
      at = 0;
    }
    int next = filled == 0 ? -1 : buffer[at++] & 0xff;
    line += current == '\n' || (current == '\r' && next != '\n') ? 1 : 0;
    current = next;
  }

  /** Collects the current byte, and moves on. */
  public void keep() throws IOException {
    if (kept.size() == Limits.LINE) {
      throw error("a line, word or string is longer than the limit of %s MB", Limits.LINE >> 20);
    }
    kept.write(current);
    skip();
  }

  /** Returns what was collected since the last call, without surrounding space. */
  public String take() {
    String text = Decoding.narrow(kept.toByteArray(), 0, kept.size()).strip();
    kept.reset();
    return text;
  }

  /** Returns an error about the current line. */
  @FormatMethod
  public BadInputException error(String template, Object... values) {
    return new Refusal(new Place(file.name(), line), template, values);
  }
}
