package org.netmirror.internal.formats.text;

import com.google.common.base.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Tells the encoding of text from its bytes. */
public final class Decoding {
  /** What text that is not valid UTF-8 is taken to be. */
  public static final Charset LEGACY = Charset.forName("windows-1252");

  private Decoding() {}

  /** Returns UTF-16 or UTF-32 if the first bytes are a mark of it or alternate with zeros. */
  public static Optional<Charset> wide(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.matches("fffe0000|0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.matches("(fffe|feff).*")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (start.matches("((?!00)..00){2}")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return start.matches("(00(?!00)..){2}")
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** Returns the text of some bytes if they are valid UTF-8. */
  public static Optional<String> utf8(byte[] bytes, int from, int to) {
    // This is far cheaper than a decoder, and leaves a replacement character for anything invalid.
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 || Utf8.isWellFormed(bytes, from, to - from)
        ? Optional.of(text)
        : Optional.empty();
  }

  /** Returns the text of some bytes: as UTF-8 if they are that, else as Windows-1252. */
  public static String narrow(byte[] bytes, int from, int to) {
    return utf8(bytes, from, to).orElseGet(() -> new String(bytes, from, to - from, LEGACY));
  }

  /** Returns UTF-8 text in which each stray byte is read as Windows-1252. */
  public static String mixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, LEGACY));
    }
    return out.flip().toString();
  }

  /** Returns the text of a whole file, without its byte-order mark. */
  public static String text(byte[] bytes) {
    String text =
        wide(bytes)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> narrow(bytes, 0, bytes.length));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
