package org.netmirror.internal.formats.gml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;

/** The brackets, words and strings of a GML file. */
final class GmlTokens {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#x\\p{XDigit}{1,6}|quot|amp|lt|gt|apos);");
  private static final Map<String, String> NAMED =
      Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");

  enum Kind {
    OPEN,
    CLOSE,
    WORD,
    STRING,
    END
  }

  private final InputFile file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private final ByteArrayOutputStream token = new ByteArrayOutputStream();
  private int at;
  private int filled;
  private long line = 1;
  private int current = ' ';

  GmlTokens(InputFile file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  Kind next() throws IOException {
    token.reset();
    for (boolean comment = false;
        current >= 0 && (comment || current <= ' ' || current == '#');
        advance()) {
      comment = current == '#' || (comment && current != '\n' && current != '\r');
    }
    int first = current;
    if (first < 0) {
      return Kind.END;
    }
    if (first == '[' || first == ']') {
      advance();
      return first == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    if (first != '"') {
      while (current > ' ' && current != '[' && current != ']' && current != '"') {
        keep();
      }
      return Kind.WORD;
    }
    advance();
    while (current != '"') {
      if (current < 0) {
        throw error("the file ends inside a string; it is cut off");
      }
      keep();
    }
    advance();
    return Kind.STRING;
  }

  /** Returns the latest word or string, with its entities spelled out. */
  String text() {
    String text = Decoding.narrow(token.toByteArray(), 0, token.size()).strip();
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
  }

  BadInputException error(String problem) {
    return file.error(line, "not valid GML: " + problem);
  }

  private String character(String entity) {
    if (!entity.startsWith("#")) {
      return NAMED.getOrDefault(entity, entity);
    }
    int code =
        entity.startsWith("#x")
            ? Integer.parseInt(entity.substring(2), 16)
            : Integer.parseInt(entity.substring(1));
    if (!Character.isValidCodePoint(code)) {
      throw error("&" + entity + "; is no character");
    }
    return Character.toString(code);
  }

  private void keep() throws IOException {
    if (token.size() == Limits.LINE) {
      throw error("a word or string is longer than the limit of " + (Limits.LINE >> 20) + " MB");
    }
    token.write(current);
    advance();
  }

  private void advance() throws IOException {
    line += current == '\n' ? 1 : 0;
    if (at == filled) {
      filled = in.readNBytes(buffer, 0, buffer.length);
      at = 0;
    }
    current = filled == 0 ? -1 : buffer[at++] & 0xff;
  }
}
