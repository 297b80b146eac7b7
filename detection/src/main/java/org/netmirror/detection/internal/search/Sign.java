package org.netmirror.detection.internal.search;

import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.views.Blocks;

/**
 * A jump, kink or odd snapshot in one view.
 *
 * @param interval the indices that hold it with about 95% confidence
 * @param extent its index, and for an episode the other end too
 * @param logChances the log of how often noise alone would give as much evidence in the search that
 *     found it
 */
public record Sign(Finding.Kind kind, int index, Span interval, Span extent, double logChances) {
  public boolean lasting() {
    return kind != Finding.Kind.EVENT;
  }

  public double pValue() {
    return Math.max(Double.MIN_NORMAL, -StrictMath.expm1(-StrictMath.exp(logChances)));
  }

  /** Returns this sign of some blocks as one of the series, and as one of so many such searches. */
  Sign inSeries(Blocks blocks, double searches) {
    int slack = blocks.length() - 1;
    return new Sign(
        kind,
        blocks.last(index),
        new Span(blocks.last(interval.from()) - slack, blocks.last(interval.to()) + slack),
        new Span(blocks.last(extent.from()), blocks.last(extent.to())),
        logChances + StrictMath.log(searches));
  }
}
