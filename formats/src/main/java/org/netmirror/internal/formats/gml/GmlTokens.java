package org.netmirror.internal.formats.gml;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.nodes.TextBytes;
import org.netmirror.internal.words.Message;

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

  private final TextBytes bytes;
  private String text = "";

  GmlTokens(TextBytes bytes) {
    this.bytes = bytes;
  }

  Kind next() throws IOException {
    for (boolean comment = false;
        bytes.current() >= 0 && (comment || bytes.current() <= ' ' || bytes.current() == '#');
        bytes.skip()) {
      comment = bytes.current() == '#' || (comment && !bytes.atBreak());
    }
    text = "";
    int first = bytes.current();
    if (first < 0) {
      return Kind.END;
    }
    if (first == '[' || first == ']') {
      bytes.skip();
      return first == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    if (first != '"') {
      while (bytes.current() > ' ' && "[]\"".indexOf(bytes.current()) < 0) {
        bytes.keep();
      }
      text = bytes.take();
      return Kind.WORD;
    }
    bytes.skip();
    while (bytes.current() != '"') {
      if (bytes.current() < 0) {
        throw error("the file ends inside a string; it is cut off");
      }
      bytes.keep();
    }
    bytes.skip();
    text = bytes.take();
    return Kind.STRING;
  }

  /** Returns the latest word or string, with its entities spelled out. */
  String text() {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
  }

  @FormatMethod
  BadInputException error(String template, Object... values) {
    return bytes.error("not valid GML: %s", Message.of(template, values));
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
      throw error("&%s; is no character", entity);
    }
    return Character.toString(code);
  }
}
