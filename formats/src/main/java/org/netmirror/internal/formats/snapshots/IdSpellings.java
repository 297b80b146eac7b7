package org.netmirror.internal.formats.snapshots;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.words.Spelling;

/**
 * Gives one name to ids that differ only in their encoding, or in how a program printed a number.
 */
final class IdSpellings {
  /** How pandas and R print whole numbers. Without its sign, 1e5 may be a code. */
  private static final Pattern FLOAT =
      Pattern.compile(
          "("
              + VertexIds.SECOND_MODE
              + ")?(-?(?:(?:0|[1-9]\\d{0,19})\\.0{1,20}|[1-9](?:\\.\\d{1,20})?[eE]\\+\\d\\d?))");

  /** More ids than this in Windows-1252 show the encoding of the file, not an accident. */
  private static final int STRAYS = 3;

  private IdSpellings() {}

  static List<String> names(List<byte[]> ids, ReadingLog log) {
    return joinNumbers(decode(ids, log), log);
  }

  private static List<String> decode(List<byte[]> ids, ReadingLog log) {
    List<String> names = new ArrayList<>();
    List<Integer> legacy = new ArrayList<>();
    boolean utf8 = false;
    for (byte[] id : ids) {
      Optional<String> text = Decoding.utf8(id, 0, id.length);
      if (text.isEmpty()) {
        legacy.add(names.size());
      }
      utf8 |= text.isPresent() && text.get().length() < id.length;
      names.add(VertexIds.canonical(text.orElse("")));
    }
    if (legacy.isEmpty()) {
      return names;
    }
    Set<String> valid = new HashSet<>(names);
    for (int vertex : legacy) {
      byte[] id = ids.get(vertex);
      String name =
          VertexIds.canonical(utf8 ? Decoding.mixed(id) : new String(id, Decoding.LEGACY));
      names.set(vertex, name);
      String without = new String(id, StandardCharsets.UTF_8).replace("\uFFFD", "");
      if (legacy.size() <= STRAYS
          && !valid.contains(name)
          && !without.isEmpty()
          && valid.contains(without)) {
        log.warn(
            "%s and %s are different vertices, but differ only in a byte that is not UTF-8; if they"
                + " are one, mend the id",
            Spelling.quote(name), Spelling.quote(without));
      }
    }
    String example = Spelling.quote(names.get(legacy.get(0)));
    if (utf8) {
      log.warn(
          "the text mixes UTF-8 with other bytes, which were read as Windows-1252, as in %s; check"
              + " that such ids name the right vertices",
          example);
    } else {
      log.note("the text is not UTF-8; read as Windows-1252, as in %s", example);
    }
    return names;
  }

  /** Ids stay as written unless some number is spelled in two ways. */
  private static List<String> joinNumbers(List<String> names, ReadingLog log) {
    List<String> whole = names.stream().map(IdSpellings::whole).toList();
    if (whole.equals(names)) {
      return names;
    }
    Map<String, String> spellings = new HashMap<>();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      String other = spellings.putIfAbsent(whole.get(vertex), names.get(vertex));
      if (other != null && !other.equals(names.get(vertex))) {
        log.note(
            "ids that spell the same whole number are one vertex, such as %s and %s",
            Spelling.quote(other), Spelling.quote(names.get(vertex)));
        return whole;
      }
    }
    return names;
  }

  static String whole(String name) {
    if (name.indexOf('.') < 0 && name.indexOf('+') < 0) {
      return name;
    }
    Matcher printed = FLOAT.matcher(name);
    if (!printed.matches()) {
      return name;
    }
    BigDecimal number = new BigDecimal(printed.group(2)).stripTrailingZeros();
    return number.scale() > 0 ? name : name.substring(0, printed.start(2)) + number.toPlainString();
  }
}
