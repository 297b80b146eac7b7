package org.netmirror.internal.metrics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code covering}. */
@PluginInfo(
    name = "covering",
    summary =
        "How well the estimated regimes overlap the true ones, from 0 to 1; 0 if changes go"
            + " unreported altogether.")
public record Covering() implements Scale.Share {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.score(trial, each -> covering(each, trial));
  }

  private static double covering(Estimates each, Trial trial) {
    List<Integer> trueEvents = trial.truth().events();
    int m = each.snapshots();
    List<Integer> truth = bounds(each.truth(), trueEvents, m);
    List<Integer> found =
        bounds(each.found(), trueEvents.isEmpty() ? List.of() : trial.events(), m);
    if (found.size() == 2 && truth.size() > 2) {
      return 0;
    }
    return IntStream.range(1, truth.size())
            .mapToDouble(k -> covered(truth.get(k - 1), truth.get(k), found))
            .sum()
        / m;
  }

  /** Returns 0, the first index of each later regime, and m. An odd snapshot starts a regime. */
  private static List<Integer> bounds(
      List<Integer> changepoints, List<Integer> events, int snapshots) {
    return Stream.of(
            Stream.of(0, snapshots), changepoints.stream().map(index -> index + 1), events.stream())
        .flatMap(each -> each)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the length of a regime times its best Jaccard overlap with an estimated one. */
  private static double covered(int from, int to, List<Integer> found) {
    return (to - from)
        * IntStream.range(1, found.size())
            .mapToDouble(
                k ->
                    (Math.min(to, found.get(k)) - Math.max(from, found.get(k - 1)))
                        / (double) (Math.max(to, found.get(k)) - Math.min(from, found.get(k - 1))))
            .max()
            .orElseThrow();
  }
}
