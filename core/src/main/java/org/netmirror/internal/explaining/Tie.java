package org.netmirror.internal.explaining;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;

/** A pair of vertices, with its mean weight on both sides of a finding. */
record Tie(int source, int target, double before, double after) {
  /**
   * So many are listed of the whole network, and as many of the vertices that the search singled
   * out.
   */
  private static final int LISTED = 25;

  private static final Comparator<Tie> LARGEST_FIRST =
      Comparator.comparingDouble((Tie tie) -> -tie.change())
          .thenComparingInt(Tie::source)
          .thenComparingInt(Tie::target);

  /** Tells whether it changed by a tenth of itself. */
  boolean large() {
    return change() > 0.1 * Math.max(Math.abs(before), Math.abs(after));
  }

  /** Tells whether that is also clear beside its changes from snapshot to snapshot. */
  boolean clear(NetworkSeries series, Compared compared) {
    return large()
        && compared.isClear(
            change(),
            scatter(series, compared.before(), before) + scatter(series, compared.after(), after));
  }

  private double scatter(NetworkSeries series, List<Integer> side, double mean) {
    return side.stream()
        .mapToDouble(t -> Math.pow(series.graph(t).weight(source, target) - mean, 2))
        .sum();
  }

  double change() {
    return Math.abs(after - before);
  }

  /** Returns those that changed most, the largest change first. */
  static List<Tie> mostChanged(NetworkSeries series, Compared compared, List<Integer> singledOut) {
    BitSet among = new BitSet();
    singledOut.forEach(among::set);
    PriorityQueue<Tie> ofAll = new PriorityQueue<>(LARGEST_FIRST.reversed());
    PriorityQueue<Tie> ofSome = new PriorityQueue<>(LARGEST_FIRST.reversed());
    compared.forEachTie(
        series,
        (i, j, a, b) -> {
          offer(i, j, a, b, ofAll);
          if (among.get(i) || among.get(j)) {
            offer(i, j, a, b, ofSome);
          }
        });
    return Stream.concat(ofAll.stream(), ofSome.stream()).distinct().sorted(LARGEST_FIRST).toList();
  }

  /** Of equal changes the first stay. */
  private static void offer(
      int source, int target, double before, double after, PriorityQueue<Tie> largest) {
    // Means of equal weights differ by round-off.
    double least =
        Math.max(
            1e-12 * Math.abs(before), largest.size() < LISTED ? 0 : largest.element().change());
    if (Math.abs(after - before) > least) {
      largest.add(new Tie(source, target, before, after));
      if (largest.size() > LISTED) {
        largest.remove();
      }
    }
  }
}
