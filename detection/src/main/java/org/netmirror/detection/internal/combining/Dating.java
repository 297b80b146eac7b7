package org.netmirror.detection.internal.combining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.noise.Points;
import org.netmirror.detection.internal.search.Sign;
import org.netmirror.detection.internal.search.ViewScan;
import org.netmirror.detection.internal.views.Source;
import org.netmirror.plugin.Context;

/**
 * Dates to the snapshot a jump that was found in blocks. Each snapshot near it is compared with the
 * old regime and with the new, and the jump lies where the sum of those votes turns.
 *
 * @param round the length of the cycle, or 1
 */
public record Dating(Source source, int round, Context context) {
  /** Returns the last snapshot of the old regime; the sign's own if the series has no room. */
  int index(Sign sign, ViewScan scan) {
    int length = scan.blocks().length();
    int m = source.timeline().size();
    int from = Math.max(sign.interval().from() - length, sign.index() - 2 * length) + 1;
    int to = Math.min(sign.interval().to() + length, sign.index() + 2 * length);
    int count = to + 1 - from;
    int shift = (count + round - 1) / round * round;
    if (length == 1
        || sign.kind() != Finding.Kind.JUMP
        || sign.slow()
        || sign.interval().from() == sign.interval().to()
        || from < 1
        || to + 1 >= m) {
      return sign.index();
    }
    // One number is compared with its like a round away; a pattern, with the sum of a whole round.
    boolean like = scan.trace().oneNumber();
    if (like && (from < shift || to + shift >= m)) {
      return sign.index();
    }
    List<Span> runs =
        Stream.of(
                like
                    ? singles(from - shift, count)
                    : Stream.of(new Span(Math.max(0, from - shift), from - 1)),
                singles(from, count),
                like
                    ? singles(from + shift, count)
                    : Stream.of(new Span(to + 1, Math.min(m - 1, to + shift))))
            .flatMap(each -> each)
            .toList();
    DissimilarityMatrix d = source.distances(scan.trace().view(), runs, context);
    double[] oldness = new double[count];
    for (int k = 0; k < count; k++) {
      int own = (like ? count : 1) + k;
      double toOld = d.get(own, like ? k : 0);
      double toNew = d.get(own, like ? own + count : count + 1);
      oldness[k] = (k == 0 ? 0 : oldness[k - 1]) + toNew * toNew - toOld * toOld;
    }
    return from + Points.largest(oldness);
  }

  private static Stream<Span> singles(int from, int count) {
    return IntStream.range(from, from + count).mapToObj(t -> new Span(t, t));
  }
}
