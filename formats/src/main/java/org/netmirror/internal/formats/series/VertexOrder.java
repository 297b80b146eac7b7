package org.netmirror.internal.formats.series;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.table.TimeSlices;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Spelling;

/**
 * The vertices of a series sorted by name, so that neither the order of rows nor that of files
 * changes a result.
 */
final class VertexOrder {
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private static final Set<String> MISSING =
      Set.of("NA", "NaN", "nan", "NULL", "null", "None", "#N/A");
  private static final Pattern UNSEEN = Pattern.compile("['\"\\p{Pi}\\p{Pf}\\p{Cf}\\s]|[.,;]$");
  private static final CharMatcher ORDINARY = CharMatcher.inRange('(', '~');

  private final List<String> names = new ArrayList<>();
  private final int[] positions;

  private VertexOrder(List<String> ids, BitSet used) {
    positions = new int[ids.size()];
    // Two ids can be one name, if they differ only in their encoding or as 2 and 2.0 do.
    roughlySorted(ids, used)
        .boxed()
        .sorted(Comparator.comparing(ids::get, NaturalOrder::compare))
        .forEachOrdered(
            vertex -> {
              if (names.isEmpty() || !names.get(names.size() - 1).equals(ids.get(vertex))) {
                names.add(ids.get(vertex));
              }
              positions[vertex] = names.size() - 1;
            });
  }

  /** Sorts by numeric value, which is cheap and leaves the full sort one pass over numbered ids. */
  private static IntStream roughlySorted(List<String> ids, BitSet used) {
    return used.stream()
        .mapToLong(
            vertex -> (long) requireNonNullElse(Ints.tryParse(ids.get(vertex)), 0) << 32 | vertex)
        .sorted()
        .mapToInt(key -> (int) key);
  }

  static VertexOrder of(List<RawSnapshot> snapshots, ReadContext reading) {
    RawSnapshot first = snapshots.get(0);
    for (RawSnapshot other : snapshots) {
      if ((other.unnamed > 0) != (first.unnamed > 0)) {
        throw new BadInputException(
            "only one of "
                + first.origin
                + " and "
                + other.origin
                + " names its vertices, so they cannot be lined up");
      }
      if (other.unnamed != first.unnamed && !reading.options().match()) {
        throw new BadInputException(
            other.origin
                + " has "
                + Numbers.count(other.unnamed, "vertex")
                + " and "
                + first.origin
                + " has "
                + first.unnamed
                + "; give the matrices row names, or line them up with --match faq");
      }
    }
    int unnamed = snapshots.stream().mapToInt(snapshot -> snapshot.unnamed).max().orElseThrow();
    List<String> ids =
        unnamed > 0
            ? IntStream.rangeClosed(1, unnamed).mapToObj(Integer::toString).toList()
            : reading.ids().names(reading.log());
    BitSet used = new BitSet();
    if (unnamed > 0 || first.origin.equals(TimeSlices.ORIGIN)) {
      used.set(0, ids.size());
    } else {
      // Files outside --from and --to were read too.
      snapshots.forEach(
          snapshot -> {
            used.or(snapshot.listed);
            snapshot.forEach(
                (source, target, weight) -> {
                  used.set(source);
                  used.set(target);
                });
          });
    }
    VertexOrder order = new VertexOrder(ids, used);
    order.warnOfOddNames(reading.log());
    return order;
  }

  List<String> names() {
    return names;
  }

  int position(int vertex) {
    return positions[vertex];
  }

  private void warnOfOddNames(ReadingLog log) {
    Map<String, String> byFolded = new HashMap<>();
    Optional<String> twins = Optional.empty();
    for (String name : names) {
      if (DIGIT.matchesAllOf(name)) {
        continue;
      }
      if (name.contains("\n")) {
        throw new BadInputException(
            "the vertex id "
                + Spelling.quote(name)
                + " spans several lines; a stray quote has probably swallowed rows");
      }
      if (MISSING.contains(name)) {
        log.warn(
            Spelling.quote(name)
                + " is read as a vertex, not as a missing value; in a table, --missing "
                + name
                + " passes over its rows");
      }
      String other = byFolded.put(folded(name), name);
      if (other != null && twins.isEmpty()) {
        twins = Optional.of(Spelling.quote(other) + " and " + Spelling.quote(name));
      }
    }
    twins.ifPresent(
        pair ->
            log.warn(
                "ids that differ only in letter case, quotes or spacing are different vertices,"
                    + " such as "
                    + pair));
  }

  private static String folded(String name) {
    return ORDINARY.matchesAllOf(name) && ".,;".indexOf(name.charAt(name.length() - 1)) < 0
        ? name.toLowerCase(Locale.ROOT)
        : UNSEEN
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
            .replaceAll("");
  }
}
