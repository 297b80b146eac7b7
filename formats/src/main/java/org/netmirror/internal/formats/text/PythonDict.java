package org.netmirror.internal.formats.text;

import com.google.common.base.Splitter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes that end a row of networkx's edge list, as in {@code a b {'weight': 2}}. */
final class PythonDict {
  private static final int MOST_KEYS = 50;
  private static final Pattern ROW =
      Pattern.compile("[^{\"]{1,999}?([ \\t,;|])(\\{(?:'.*)?\\})\\s*");

  /** NumPy 2 prints its numbers as calls. */
  private static final Pattern WRAPPED = Pattern.compile("(?:np\\.\\w+\\()?['\"]?(.*?)['\"]?\\)?");

  private PythonDict() {}

  /** Where a value stands in the bytes. */
  record Span(int start, int end) {}

  /** Returns the separator, with the keys in use, if all these lines end in a dict. */
  static Optional<Separator> separator(List<String> lines) {
    Set<String> keys = new LinkedHashSet<>();
    String mark = "";
    for (String line : lines) {
      Matcher row = ROW.matcher(line);
      if (!row.matches()) {
        return Optional.empty();
      }
      mark = row.group(1);
      if (Splitter.on(mark).omitEmptyStrings().splitToList(line.substring(0, row.start(1))).size()
          != 2) {
        return Optional.empty();
      }
      byte[] dict = row.group(2).getBytes(StandardCharsets.UTF_8);
      entries(dict, 0, dict.length).ifPresent(found -> keys.addAll(found.keySet()));
    }
    return mark.isEmpty()
        ? Optional.empty()
        : Optional.of(Separator.named(mark).withKeys(keys.stream().limit(MOST_KEYS).toList()));
  }

  /** Returns the values by key, without their quotes; or nothing if the bytes are no dict. */
  static Optional<Map<String, Span>> entries(byte[] bytes, int from, int to) {
    if (to - from < 2 || bytes[from] != '{' || bytes[to - 1] != '}') {
      return Optional.empty();
    }
    Map<String, Span> entries = new LinkedHashMap<>();
    int start = from + 1;
    int colon = -1;
    int depth = 0;
    byte quote = 0;
    for (int at = start; at < to; at++) {
      byte b = bytes[at];
      if (quote != 0) {
        at += b == '\\' ? 1 : 0;
        quote = b == quote ? 0 : quote;
      } else if (b == '\'' || b == '"') {
        quote = b;
      } else if (depth == 0 && b == ':' && colon < 0) {
        colon = at;
      } else if (depth == 0 && (b == ',' || at == to - 1)) {
        if (colon >= 0 && entries.size() < 10 * MOST_KEYS) {
          Span key = bare(bytes, start, colon);
          entries.put(Decoding.narrow(bytes, key.start, key.end), bare(bytes, colon + 1, at));
        }
        start = at + 1;
        colon = -1;
      } else {
        depth += "([{".indexOf(b) >= 0 ? 1 : ")]}".indexOf(b) >= 0 ? -1 : 0;
      }
    }
    return start == to ? Optional.of(entries) : Optional.empty();
  }

  private static Span bare(byte[] bytes, int from, int to) {
    int start = from;
    while (start < to && bytes[start] == ' ') {
      start++;
    }
    // One character a byte keeps the positions.
    Matcher value =
        WRAPPED.matcher(new String(bytes, start, to - start, StandardCharsets.ISO_8859_1));
    return value.matches()
        ? new Span(start + value.start(1), start + value.end(1))
        : new Span(start, to);
  }
}
