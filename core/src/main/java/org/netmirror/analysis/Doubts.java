package org.netmirror.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.Graph;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;

/** Reasons to distrust a localizer's answer, whichever localizer gave it. */
final class Doubts {
  /** A flat line misses no curve by more than half its range. */
  private static final double BAD_MISS = 0.3;

  private Doubts() {}

  /** Looks for what in the graphs themselves misleads a search for every change. */
  static List<Message> about(NetworkSeries series) {
    int last = series.snapshots() - 1;
    boolean cumulative =
        IntStream.range(0, last).allMatch(t -> holds(series.graph(t + 1), series.graph(t)))
            && IntStream.range(0, last)
                    .filter(t -> !series.graph(t).equals(series.graph(t + 1)))
                    .count()
                > last / 2;
    return cumulative
        ? List.of(
            Message.of(
                "each snapshot holds all of the one before, so the series looks cumulative, and its"
                    + " slow bends can pose as changes; give only the edges that are new at each"
                    + " time"))
        : List.of();
  }

  private static boolean holds(Graph later, Graph earlier) {
    for (int i = 0; i < earlier.vertices(); i++) {
      for (int e = earlier.firstEdge(i); e < earlier.firstEdge(i + 1); e++) {
        if (Math.abs(later.weight(i, earlier.targetAt(e))) < Math.abs(earlier.weightAt(e))) {
          return false;
        }
      }
    }
    return true;
  }

  static List<Message> about(Localization answer, Timeline times) {
    List<Message> doubts = new ArrayList<>();
    if (answer.changepoints().size() != 1 || answer.survey().isPresent()) {
      return doubts;
    }
    if (answer.fitted().isPresent()) {
      Curve fitted = answer.fitted().get();
      Curve curve = answer.curve().orElseThrow();
      // A whitened fit may be off by a constant, which says nothing against its shape.
      double[] residuals = Vectors.of(curve.size(), t -> curve.value(t) - fitted.value(t));
      double miss = new Curve(times, residuals).range() / 2 / curve.range();
      if (miss > BAD_MISS) {
        doubts.add(
            Message.of(
                "one %s describes the curve badly: the fit misses it by up to %s%% of its range."
                    + " There may be several changes, a cycle or only noise; %s tells those apart",
                answer.fit().containsKey("leftSlope") ? "kink" : "change",
                Math.round(100 * miss),
                Command.DETECT));
      }
    }
    Changepoint change = answer.changepoints().get(0);
    if (times.size() == 3 && change.index() == 1 && answer.objective().length <= 1) {
      doubts.add(
          Message.of(
              "with 3 snapshots the middle one is the only possible answer, whatever the data"));
    }
    if (times.size() > 8 && (change.index() <= 1 || change.index() >= times.size() - 2)) {
      doubts.add(
          Message.of(
              "the changepoint lies at the edge of the series, so it may rest on one odd snapshot;"
                  + " %s tells those from lasting changes",
              Command.DETECT));
    }
    if (!change.confidenceSet().isEmpty() && !change.confidenceSet().contains(change.index())) {
      doubts.add(
          Message.of(
              "the localizer's changepoint lies outside the test's confidence set; %s gives the"
                  + " test's own estimate",
              Option.LOCALIZER.with("gls")));
    }
    return doubts;
  }
}
