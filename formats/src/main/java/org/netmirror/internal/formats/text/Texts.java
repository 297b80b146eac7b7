package org.netmirror.internal.formats.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.netmirror.plugin.Format;

/** Opens a file as text, whatever its encoding. */
public final class Texts {
  private static final int HEAD = 1024;

  private Texts() {}

  /** Opens the content as UTF-8 or a legacy code page, without a byte-order mark. */
  public static InputStream open(Format.Input file) throws IOException {
    InputStream in = new BufferedInputStream(file.open());
    try {
      Optional<Charset> wide = Decoding.wide(peek(in, 4));
      if (wide.isPresent()) {
        return ReaderInputStream.builder()
            .setReader(new InputStreamReader(in, wide.get().newDecoder()))
            .setCharset(StandardCharsets.UTF_8)
            .get();
      }
      return withoutMark(in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the start of the text in lower case, without leading space. */
  public static String head(Format.Input file) throws IOException {
    String head = file.head();
    if (Decoding.wide(head.getBytes(StandardCharsets.ISO_8859_1)).isPresent()) {
      try (InputStream text = open(file)) {
        head = new String(text.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
      } catch (CharacterCodingException e) {
        // A binary file may start like UTF-16; the reader of text reports one that is damaged.
        return "";
      }
    }
    return head.replaceFirst("^\u00ef\u00bb\u00bf", "").stripLeading().toLowerCase(Locale.ROOT);
  }

  static InputStream withoutMark(InputStream in) throws IOException {
    in.skipNBytes(HexFormat.of().formatHex(peek(in, 3)).equals("efbbbf") ? 3 : 0);
    return in;
  }

  static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }
}
