package org.netmirror.detection.internal.search;

import java.util.OptionalInt;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.views.Blocks;

/**
 * A jump, kink or odd snapshot in one view.
 *
 * @param interval the indices that hold it with about 95% confidence
 * @param logChances the log of how often noise alone would give as much evidence
 * @param extent its index, and for an episode or a slow move both ends
 * @param slow whether the move takes all of its extent: from the last snapshot before it to the
 *     first after
 * @param vertex the one that it is about, if any
 */
public record Sign(
    Search search,
    Finding.Kind kind,
    int index,
    Span interval,
    double logChances,
    Span extent,
    boolean slow,
    OptionalInt vertex) {
  /** Returns a plain jump. */
  public static Sign jump(
      Search search, int index, Span interval, double logChances, OptionalInt vertex) {
    return new Sign(
        search,
        Finding.Kind.JUMP,
        index,
        interval,
        logChances,
        new Span(index, index),
        false,
        vertex);
  }

  public boolean lasting() {
    return kind != Finding.Kind.EVENT;
  }

  public double pValue() {
    return Math.max(Double.MIN_NORMAL, -StrictMath.expm1(-StrictMath.exp(logChances)));
  }

  /** Returns this sign of some blocks as one of the series, with so many times its chances. */
  Sign inSeries(Blocks blocks, double factor) {
    return new Sign(
        search,
        kind,
        blocks.last(index),
        new Span(
            blocks.first(interval.from()),
            blocks.last(interval.to()) + (lasting() ? blocks.length() - 1 : 0)),
        logChances + StrictMath.log(factor),
        new Span(blocks.last(extent.from()), blocks.last(extent.to())),
        slow,
        vertex);
  }
}
