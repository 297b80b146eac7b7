package org.netmirror.internal.formats.series;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Looks among the names of the vertices for signs that the input was misread. */
final class OddNames {
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private static final Set<String> MISSING =
      Set.of("NA", "NaN", "nan", "NULL", "null", "None", "#N/A");
  private static final Pattern UNSEEN = Pattern.compile("['\"\\p{Pi}\\p{Pf}\\p{Cf}\\s]|[.,;]$");
  private static final CharMatcher ORDINARY = CharMatcher.inRange('(', '~');

  private static final CharMatcher BETWEEN_ITEMS = CharMatcher.anyOf(";,|");
  private static final Splitter ITEMS =
      Splitter.on(BETWEEN_ITEMS).trimResults(CharMatcher.anyOf(" '\"[]{}()")).omitEmptyStrings();

  /** So many lists of other names are no accident. */
  private static final int LISTS = 3;

  /** More ids than this that look like measurements are no accident. */
  private static final int FRACTIONS = 20;

  private static final Pattern FRACTION = Pattern.compile("-?\\d+\\.\\d*[1-9]\\d*([eE][-+]?\\d+)?");

  private OddNames() {}

  static void check(List<String> names, ReadingLog log) {
    spellings(names, log);
    lists(names, log);
    List<String> first = names.subList(0, Math.min(1000, names.size()));
    long fractions = first.stream().filter(FRACTION.asMatchPredicate()).count();
    if (names.size() > FRACTIONS && 10 * fractions > 8L * first.size()) {
      log.warn(
          "the ids are fractions such as %s; if each column is a vertex and each row a reading,"
              + " give %s",
          Spelling.quote(names.get(names.size() / 2)), Option.SIGNALS.with("correlation"));
    }
  }

  private static void lists(List<String> names, ReadingLog log) {
    List<String> suspects = names.stream().filter(BETWEEN_ITEMS::matchesAnyOf).toList();
    Set<String> known = new HashSet<>(suspects.isEmpty() ? List.of() : names);
    List<String> lists =
        suspects.stream()
            .filter(name -> ITEMS.splitToStream(name).filter(known::contains).count() > 1)
            .toList();
    if (lists.size() >= LISTS) {
      log.warn(
          "%s such as %s look like lists of vertices, but each is read as one vertex; give every"
              + " pair a row of its own, as pandas' explode and tidyr's separate_rows do",
          Numbers.count(lists.size(), "id"), Spelling.quote(lists.get(0)));
    }
  }

  private static void spellings(List<String> names, ReadingLog log) {
    Map<String, String> byFolded = new HashMap<>();
    String twins = "";
    for (String name : names) {
      if (DIGIT.matchesAllOf(name)) {
        continue;
      }
      if (name.contains("\n")) {
        throw new Refusal(
            "the vertex id %s spans several lines; a stray quote has probably swallowed rows",
            Spelling.quote(name));
      }
      if (MISSING.contains(name)) {
        log.warn(
            "%s is read as a vertex, not as a missing value; in a table, %s passes over its rows",
            Spelling.quote(name), Option.MISSING.with(name));
      }
      String other = byFolded.put(folded(name), name);
      if (other != null && twins.isEmpty()) {
        twins = Spelling.quote(other) + " and " + Spelling.quote(name);
      }
    }
    if (!twins.isEmpty()) {
      log.warn(
          "ids that differ only in letter case, quotes or spacing are different vertices, such as"
              + " %s",
          twins);
    }
  }

  private static String folded(String name) {
    return ORDINARY.matchesAllOf(name) && ".,;".indexOf(name.charAt(name.length() - 1)) < 0
        ? name.toLowerCase(Locale.ROOT)
        : UNSEEN
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
            .replaceAll("");
  }
}
