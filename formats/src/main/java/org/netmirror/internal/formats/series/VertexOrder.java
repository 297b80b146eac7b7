package org.netmirror.internal.formats.series;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.data.Progress;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.time.Slice;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.work.Workers;

/**
 * The vertices of a series sorted by name, so that neither the order of rows nor that of files
 * changes a result.
 */
final class VertexOrder {
  /** Threads sort runs of so many names, which leaves the last sort only to merge them. */
  private static final int RUN = 1 << 14;

  private final List<String> names = new ArrayList<>();
  private final int[] positions;

  private VertexOrder(List<String> ids, BitSet used, int threads) {
    positions = new int[ids.size()];
    Comparator<Integer> byName = Comparator.comparing(ids::get, NaturalOrder::compare);
    List<List<Integer>> runs = Lists.partition(roughlySorted(ids, used).boxed().toList(), RUN);
    Workers workers = new Workers(threads, Progress.NONE);
    List<Integer> sorted = new ArrayList<>();
    workers
        .map("", runs.size(), k -> runs.get(k).stream().sorted(byName).toList())
        .forEach(sorted::addAll);
    sorted.sort(byName);
    for (int vertex : sorted) {
      // Two ids can be one name, if they differ only in their encoding or as 2 and 2.0 do.
      if (names.isEmpty() || !names.get(names.size() - 1).equals(ids.get(vertex))) {
        names.add(ids.get(vertex));
      }
      positions[vertex] = names.size() - 1;
    }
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
        throw new Refusal(
            "only one of %s and %s names its vertices, so they cannot be lined up",
            first.origin, other.origin);
      }
      if (other.unnamed != first.unnamed && !reading.options.match()) {
        throw new Refusal(
            "%s has %s and %s has %s; give the matrices row names, or line them up with %s",
            other.origin,
            Numbers.count(other.unnamed, "vertex"),
            first.origin,
            first.unnamed,
            Option.MATCH.with("faq"));
      }
    }
    int unnamed = snapshots.stream().mapToInt(snapshot -> snapshot.unnamed).max().orElseThrow();
    List<String> ids =
        unnamed > 0
            ? IntStream.rangeClosed(1, unnamed).mapToObj(Integer::toString).toList()
            : reading.ids.names(reading.log);
    BitSet used = new BitSet();
    if (unnamed > 0 || first.origin.equals(Slice.EDGE_LIST)) {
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
    VertexOrder order = new VertexOrder(ids, used, reading.options.workers.threads());
    OddNames.check(order.names, reading.log);
    return order;
  }

  List<String> names() {
    return names;
  }

  int position(int vertex) {
    return positions[vertex];
  }
}
