package org.netmirror.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Vectors;

/**
 * Hangs each method from its mean rank, and joins those that cannot be told apart. All names are on
 * one side, so that twenty long ones fit a phone.
 */
final class CriticalDifferenceDiagram {
  private static final int BARS_PER_ROW = 3;

  private final Ranking ranking;
  private final double[] ranks;
  private final double difference;
  private final double pValue;

  CriticalDifferenceDiagram(Ranking ranking) {
    this.ranking = ranking;
    ranks = ranking.ranked().stream().mapToDouble(entry -> entry.rank().mean()).toArray();
    difference = Friedman.criticalDifference(ranks.length, ranking.cells.size());
    pValue = ranking.pValue();
  }

  String caption() {
    String shown = "(p " + (pValue < 0.001 ? "< 0.001" : "= " + Table.number(pValue)) + ")";
    return pValue <= Friedman.LEVEL
        ? "Friedman's test finds that the ranks differ "
            + shown
            + ". A black bar joins methods whose mean ranks are closer than the critical difference"
            + " of Nemenyi's test at 5%, "
            + Table.number(difference)
            + ": these cells do not tell them apart."
        : "Friedman's test finds no difference in rank over these cells "
            + shown
            + ", so one black bar joins all methods.";
  }

  Figure figure() {
    List<Friedman.Group> groups =
        Friedman.groups(ranks, pValue <= Friedman.LEVEL ? difference : Double.POSITIVE_INFINITY);
    List<String> rows = new ArrayList<>(List.of("critical difference"));
    rows.addAll(Collections.nCopies((groups.size() + BARS_PER_ROW - 1) / BARS_PER_ROW, ""));
    int top = rows.size();
    ranking.ranked().forEach(entry -> rows.add(entry.method()));
    ValueAxis axis = Axis.wholeNumbers("Mean rank");
    double end = Math.ceil(Math.max(ranks[ranks.length - 1], 1 + difference));
    double pad = 0.015 * (end - 1);
    axis.setRange(1 - 3 * pad, end + 3 * pad);
    Figure figure = Figure.ofRows("Mean rank on " + ranking.metric, axis, rows).hanging();
    for (int k = 0; k < ranks.length; k++) {
      figure.stroke(
          Style.colour(0),
          0.8f,
          new double[] {axis.getLowerBound(), ranks[k], ranks[k]},
          new double[] {top + k, top + k, -0.5});
    }
    figure.points("", 0, ranks, Vectors.of(ranks.length, k -> top + k));
    figure.stroke(Style.ACCENT, 3, new double[] {1, 1 + difference}, new double[] {0, 0});
    for (int k = 0; k < groups.size(); k++) {
      double row = 0.5 + (k + 0.5) / BARS_PER_ROW;
      figure.stroke(
          Style.INK,
          3,
          new double[] {ranks[groups.get(k).first()] - pad, ranks[groups.get(k).last()] + pad},
          new double[] {row, row});
    }
    return figure;
  }
}
