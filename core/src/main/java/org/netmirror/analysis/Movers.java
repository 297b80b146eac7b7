package org.netmirror.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;

/** Which vertices changed at a finding: in how active they are, and in who their partners are. */
final class Movers {
  /**
   * A vertex whose ties are this much less alike across the change than beside it has changed
   * partners.
   */
  private static final double LOST = 0.25;

  /** That must also be this many times what chance gives for so few ties. */
  private static final double CLEAR = 1.5;

  /** Partners are compared within this many snapshots on each side. */
  private static final int NEAR = 14;

  /**
   * One vertex.
   *
   * @param before its mean degree before
   * @param activity how far the root of its degree moved beyond what the volume did
   * @param partners by how much the cosine of its ties is lower across the change than beside it
   * @param certainty that, times the root of its number of ties
   */
  record Mover(
      int vertex, double before, double after, double activity, double partners, double certainty) {
    boolean changedPartners() {
      return partners > LOST && certainty > CLEAR;
    }
  }

  private final List<Mover> all;

  Movers(Sides sides, boolean withPartners) {
    double[] before = degrees(sides.series(), sides.before());
    double[] after = degrees(sides.series(), sides.after());
    double growth =
        Vectors.sum(before) > 0 && Vectors.sum(after) > 0
            ? Vectors.sum(after) / Vectors.sum(before)
            : 1;
    double[] lost = withPartners ? likenessLost(sides) : new double[before.length];
    all =
        IntStream.range(0, before.length)
            .filter(i -> before[i] + after[i] > 0)
            .mapToObj(
                i -> {
                  double ties =
                      Math.min(before[i] * sides.before().size(), after[i] * sides.after().size());
                  return new Mover(
                      i,
                      before[i],
                      after[i],
                      Math.sqrt(after[i]) - Math.sqrt(growth * before[i]),
                      ties > 0 ? lost[i] : 0,
                      lost[i] * Math.sqrt(ties));
                })
            .toList();
  }

  private static double[] degrees(NetworkSeries series, List<Integer> snapshots) {
    double[] degrees = new double[series.vertices()];
    snapshots.forEach(
        t ->
            series
                .graph(t)
                .forEachEdge(
                    (i, j, weight) -> {
                      degrees[i] += Math.abs(weight);
                      degrees[j] += Math.abs(weight);
                    }));
    return Vectors.scale(1.0 / snapshots.size(), degrees);
  }

  /** Halves each side, and compares the two halves at the change with the two of each side. */
  private static double[] likenessLost(Sides sides) {
    List<Integer> before =
        sides.before().subList(Math.max(0, sides.before().size() - NEAR), sides.before().size());
    List<Graph> runs =
        Stream.of(before, sides.after().stream().limit(NEAR).toList())
            .flatMap(
                side ->
                    Stream.of(
                        side.subList(0, side.size() / 2),
                        side.subList(side.size() / 2, side.size())))
            .filter(run -> !run.isEmpty())
            .map(sides::mean)
            .toList();
    int across = Math.min(2, before.size()) - 1;
    double[] lost = new double[sides.series().vertices()];
    for (int k = 0; k + 1 < runs.size(); k++) {
      Vectors.addScaled(
          k == across ? -1 : 1.0 / (runs.size() - 2), cosines(runs.get(k), runs.get(k + 1)), lost);
    }
    return lost;
  }

  /** Returns the cosine of each vertex's ties in two graphs, with the roots of their weights. */
  private static double[] cosines(Graph a, Graph b) {
    double[] products = new double[a.vertices()];
    a.forEachEdge(
        (i, j, weight) -> {
          double product = Math.sqrt(weight * b.weight(i, j));
          products[i] += product;
          products[j] += product;
        });
    double[] degreesA = a.degrees();
    double[] degreesB = b.degrees();
    return Vectors.of(
        products.length,
        i -> products[i] > 0 ? products[i] / Math.sqrt(degreesA[i] * degreesB[i]) : 0);
  }

  /** Returns the vertices with any edge, those whose activity moved most first. */
  List<Mover> byActivity() {
    return all.stream()
        .sorted(Comparator.comparingDouble(mover -> -Math.abs(mover.activity)))
        .toList();
  }

  /** Returns those that changed partners, the most certain first. */
  List<Mover> withNewPartners() {
    return all.stream()
        .filter(Mover::changedPartners)
        .sorted(Comparator.comparingDouble(mover -> -mover.certainty))
        .toList();
  }
}
