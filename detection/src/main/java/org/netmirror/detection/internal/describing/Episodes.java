package org.netmirror.detection.internal.describing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.views.Source;
import org.netmirror.plugin.Context;

/** Finds the departures that end in a return. */
public final class Episodes {
  /**
   * A return takes back at least this share of the departure's squared size, in its clearest view.
   */
  private static final double TAKEN_BACK = 0.5;

  private Episodes() {}

  /** Returns each odd snapshot, and each stretch from a jump to a later one that undoes it. */
  public static List<Span> of(List<Finding> findings, Source source, Context context) {
    // Two jumps may be dated alike.
    Map<Integer, Finding> byIndex = new TreeMap<>();
    findings.stream()
        .filter(found -> found.kind() == Finding.Kind.JUMP)
        .forEachOrdered(jump -> byIndex.putIfAbsent(jump.index(), jump));
    List<Finding> jumps = List.copyOf(byIndex.values());
    int[] bounds =
        Stream.of(
                Stream.of(0),
                jumps.stream().map(jump -> jump.index() + 1),
                Stream.of(source.timeline().size()))
            .flatMapToInt(each -> each.mapToInt(Integer::intValue))
            .toArray();
    List<Span> episodes = new ArrayList<>();
    for (int k = 1; k + 2 < bounds.length; k++) {
      // The departure may itself change once before it ends.
      for (int end = k + 1; end <= k + 2 && end + 1 < bounds.length; end++) {
        Span away = new Span(bounds[k], bounds[end] - 1);
        int reach =
            Math.min(
                Sides.SNAPSHOTS,
                IntStream.of(k, k + 1, end + 1)
                    .map(b -> bounds[b] - bounds[b - 1])
                    .min()
                    .orElseThrow());
        Finding departure = jumps.get(k - 1);
        boolean sameOnes =
            departure.scope() == Finding.Scope.NETWORK
                || !Collections.disjoint(departure.vertices(), jumps.get(end - 1).vertices());
        if (sameOnes && returns(departure, away, reach, source, context)) {
          episodes.add(away);
          k = end;
          break;
        }
      }
    }
    findings.stream()
        .filter(found -> found.kind() == Finding.Kind.EVENT)
        .filter(odd -> episodes.stream().noneMatch(longer -> longer.contains(odd.index())))
        .forEachOrdered(odd -> episodes.add(new Span(odd.index(), odd.index())));
    episodes.sort(Comparator.comparingInt(Span::from));
    return episodes;
  }

  /**
   * Compares the means of equally many snapshots: before, at the start of the stretch, and after.
   */
  private static boolean returns(
      Finding departure, Span away, int reach, Source source, Context context) {
    List<Span> singles =
        IntStream.of(away.from() - reach, away.from(), away.to() + 1)
            .flatMap(first -> IntStream.range(first, first + reach))
            .mapToObj(t -> new Span(t, t))
            .toList();

    DissimilarityMatrix d = source.distances(departure.views().get(0), singles, context);
    // Less the distances within each of the two, that between them is free of noise.
    Matrix.Entries between =
        (a, b) ->
            IntStream.range(0, reach * reach)
                .filter(k -> a != b || k / reach != k % reach)
                .mapToDouble(k -> Math.pow(d.get(a * reach + k / reach, b * reach + k % reach), 2))
                .average()
                .orElse(0);
    double gone = between.at(0, 1) - (between.at(0, 0) + between.at(1, 1)) / 2;
    double left = between.at(0, 2) - (between.at(0, 0) + between.at(2, 2)) / 2;
    return gone > 0 && left < (1 - TAKEN_BACK) * gone;
  }
}
