package org.netmirror.internal.explaining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.internal.text.Json;

/**
 * How far the network came back from an episode.
 *
 * @param compared the snapshots before the departure, and those after the return
 * @param during the first snapshots of the episode, which describe the departure
 * @param away the share of the traffic that moved from before to those
 * @param left the share that differs between before and after
 * @param usual the share that differs between such sets within the regimes on either side
 * @param vertices those whose traffic these are shares of; none stands for all
 */
public record Comeback(
    NetworkSeries series,
    Compared compared,
    List<Integer> during,
    double away,
    double left,
    double usual,
    List<Integer> vertices) {
  /**
   * Half of all exact returns leave more than the median, but few leave this many times as much.
   */
  private static final double AS_USUAL = 1.15;

  /** The volume has departed if it changed by this share of itself. */
  private static final double DEPARTED = 0.1;

  /**
   * Takes the findings at its two ends, which for an odd snapshot are one. Nothing, if a side has
   * no snapshot.
   */
  static Optional<Comeback> of(
      NetworkSeries series, Span span, UsualMove usual, Explanation start, Explanation end) {
    List<Integer> before = start.compared.before().stream().filter(t -> t < span.from()).toList();
    List<Integer> after =
        Stream.concat(end.compared.before().stream(), end.compared.after().stream())
            .filter(t -> t > span.to())
            .toList();
    if (before.isEmpty() || after.isEmpty()) {
      return Optional.empty();
    }
    Compared ends = new Compared(before, after);
    int between = start.equals(end) ? 0 : after.get(0) - before.get(before.size() - 1) - 1;
    Compared joined = new Compared(before, after.stream().map(t -> t - between).toList());
    List<Integer> few = start.followedTo(end);
    return Optional.of(
        new Comeback(
            series,
            ends,
            start.compared.after(),
            orZero(new Compared(before, start.compared.after()).moved(series, few)),
            orZero(ends.moved(series, few)),
            orZero(usual.of(joined, 0, ends.innerEnds(), few)),
            few));
  }

  private static double orZero(double share) {
    return Double.isNaN(share) ? 0 : share;
  }

  /** A view may see a return where neither the ties nor the volume came back, as in a collapse. */
  boolean refuted() {
    return left >= away && Math.abs(volumeBack() - 1) > 0.5;
  }

  /** Returns the share of the way that the ties came back. */
  double cameBack() {
    return left <= AS_USUAL * usual ? 1 : left < away ? (away - left) / (away - usual) : 0;
  }

  /**
   * Returns the same of the volume, which is over 1 past its old level, and 0 if it did not depart.
   */
  double volumeBack() {
    double[] volumes = volumes();
    double gone = volumes[1] - volumes[0];
    return Math.abs(gone) > DEPARTED * volumes[0] ? (volumes[1] - volumes[2]) / gone : 0;
  }

  /** Returns the mean volumes before, during and after. */
  double[] volumes() {
    return Stream.of(compared.before(), during, compared.after())
        .mapToDouble(side -> Compared.volume(series, side))
        .toArray();
  }

  /** Says it in words. */
  public String text() {
    return Sentences.comeback(this);
  }

  /** Returns its keys in a result. */
  public Map<String, Object> tree() {
    double[] volumes = volumes();
    return Json.object(
        "compared",
        Json.object("before", compared.before(), "during", during, "after", compared.after()),
        "vertices",
        vertices.stream().map(series::name).toList(),
        "away",
        away,
        "left",
        left,
        "usual",
        usual,
        "cameBack",
        cameBack(),
        "volumeBefore",
        volumes[0],
        "volume",
        volumes[1],
        "volumeAfter",
        volumes[2],
        "description",
        text());
  }
}
