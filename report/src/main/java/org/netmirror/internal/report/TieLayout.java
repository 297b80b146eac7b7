package org.netmirror.internal.report;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places named vertices on an inner ring and their partners on an outer one, around the origin.
 * Each half of a ring is cut into rows, so that no two labels meet; a layout by forces cannot
 * promise that.
 */
final class TieLayout {
  private static final double ROW = 22;
  private static final double INNER = 88;
  private static final double OUTER = 176;

  /** With more named vertices, the inner ring is too tall for the outer to bend over it. */
  private static final int FEW = 8;

  private final double[][] before;
  private final double[][] after;
  private final Point2D[] places;
  private final double height;

  /** Takes a row for each named vertex, with its ties to those and then to the partners. */
  TieLayout(double[][] before, double[][] after) {
    this.before = before;
    this.after = after;
    int named = before.length;
    places = new Point2D[before[0].length];
    int partners = places.length - named;
    double inner = Math.max(150, 1.5 * ROW * Math.ceil(named / 2.0));
    ring(chain(), (named + 1) / 2, named == 1 ? 0 : INNER, 0.64, inner);
    List<Integer> around =
        IntStream.range(named, places.length)
            .boxed()
            .sorted(Comparator.comparingDouble(this::bearing).thenComparingDouble(this::loss))
            .toList();
    // A partner stays in the half of its closest vertex, so that few ties cross the middle.
    int right =
        named == 1
            ? (partners + 1) / 2
            : (int) around.stream().filter(partner -> bearing(partner) < Math.PI).count();
    height = Math.max(inner + 50, 0.8 * ROW * Math.max(right, partners - right));
    ring(around, right, OUTER, named > FEW ? 0.8 : 0.45, height);
  }

  Point2D place(int vertex) {
    return places[vertex];
  }

  double height() {
    return height;
  }

  /** Returns the largest weight on either side. */
  double heaviest() {
    return Stream.of(before, after)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .max()
        .orElse(0);
  }

  /** Follows the strongest ties, so that a ring of ties is drawn as a ring. */
  private List<Integer> chain() {
    List<Integer> left = new ArrayList<>(IntStream.range(1, before.length).boxed().toList());
    List<Integer> chain = new ArrayList<>(List.of(0));
    while (!left.isEmpty()) {
      int last = chain.get(chain.size() - 1);
      Integer next = Collections.max(left, Comparator.comparingDouble(j -> both(last, j)));
      left.remove(next);
      chain.add(next);
    }
    return chain;
  }

  /**
   * Returns the clockwise angle, from the top, of the named vertex that a partner is closest to.
   */
  private double bearing(int partner) {
    List<Integer> named = IntStream.range(0, before.length).boxed().toList();
    Point2D closest =
        places[Collections.max(named, Comparator.comparingDouble(k -> both(k, partner)))];
    return before.length == 1 ? 0 : Math.PI - Math.atan2(closest.getX(), closest.getY());
  }

  /** Runs from -1 for a new partner to 1 for a lost one, which thus ends up on the left. */
  private double loss(int partner) {
    double was = Arrays.stream(before).mapToDouble(row -> row[partner]).sum();
    double is = Arrays.stream(after).mapToDouble(row -> row[partner]).sum();
    return (was - is) / (was + is);
  }

  private double both(int named, int other) {
    return before[named][other] + after[named][other];
  }

  /** Goes down the right half and up the left, no nearer the middle than a share of the radius. */
  private void ring(List<Integer> vertices, int right, double radius, double nearest, double tall) {
    for (int k = 0; k < vertices.size(); k++) {
      double side = k < right ? 1 : -1;
      double along = k < right ? (k + 0.5) / right : (k - right + 0.5) / (vertices.size() - right);
      double y = side * (2 * along - 1);
      places[vertices.get(k)] =
          new Point2D.Double(
              side * radius * (nearest + (1 - nearest) * Math.sqrt(1 - y * y)), y * tall / 2);
    }
  }
}
