package org.netmirror.internal.formats.nodes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.plugin.Format;

/** The comments that may stand before the first keyword of a file. */
public final class Preamble {
  private static final int LONGEST = 1 << 16;

  private Preamble() {}

  /** Returns the start of the text after the lines that a mark opens, in lower case. */
  public static String textAfter(Format.Input file, char mark) throws IOException {
    if (Texts.head(file).indexOf(mark) != 0) {
      return Texts.head(file);
    }
    try (InputStream in = Texts.open(file)) {
      return new String(in.readNBytes(LONGEST), StandardCharsets.ISO_8859_1)
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && line.charAt(0) != mark)
          .limit(20)
          .collect(Collectors.joining("\n", "", "\n"))
          .toLowerCase(Locale.ROOT);
    } catch (CharacterCodingException e) {
      // The reader of delimited text reports damaged UTF-16.
      return "";
    }
  }
}
