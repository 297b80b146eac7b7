package org.netmirror.data;

/**
 * How large a change is.
 *
 * @param moved the share of the traffic that moved: Σ|a − b| / (Σ|a| + Σ|b|) over the edges of the
 *     mean graphs a and b of the snapshots that are compared
 * @param usual the median of the same at other times, within regimes; NaN if there are none
 * @param excess the traffic of a snapshot that moved beyond the usual: {@code moved} less {@code
 *     usual}, times the mean volume of the two sides. Findings are ranked by it
 */
public record ChangeSize(double moved, double usual, double excess) {}
