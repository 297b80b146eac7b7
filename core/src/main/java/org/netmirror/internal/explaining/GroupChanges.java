package org.netmirror.internal.explaining;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.internal.explaining.GroupVolumes.Pair;

/** How the volumes within and between groups differ across a finding. */
public final class GroupChanges {
  /** So many pairs of groups are put into words. */
  private static final int SAID = 3;

  /** A pair's volume is mentioned only if it changes by this share of itself. */
  private static final double LEAST_CHANGE = 0.2;

  /** The share between groups must move by this much. */
  private static final double LEAST_MIXING = 0.03;

  /** A pair or group is among the most concerned if its change is this share of the largest. */
  private static final double OF_THE_LARGEST = 0.4;

  public final GroupVolumes before;
  public final GroupVolumes after;
  private final Compared compared;

  /** The pairs that are put into words, the largest change first. */
  private final List<Pair> said;

  private final Optional<Observation> mixing;

  GroupChanges(NetworkSeries series, Compared compared) {
    this.compared = compared;
    before = new GroupVolumes(series, compared.before());
    after = new GroupVolumes(series, compared.after());
    mixing = before.mixing().flatMap(a -> after.mixing().flatMap(b -> mixing(a, b)));
    double way = mixing.map(share -> share.after() - share.before()).orElse(0.0);
    // Where groups begin or cease to mix, the question is which; the changes within them may be
    // larger.
    List<Pair> mixed =
        largest(
            before.pairs().filter(pair -> pair.mixed() && change(pair) * way > 0 && large(pair)));
    said =
        mixed.isEmpty()
            ? largest(
                before.pairs().filter(pair -> large(pair) && clear(pair) && unlikeTheRest(pair)))
            : mixed;
  }

  private Optional<Observation> mixing(Stats a, Stats b) {
    double change = Math.abs(b.mean() - a.mean());
    double scatter =
        a.populationVariance() * (double) a.count() + b.populationVariance() * (double) b.count();
    String subject = "the share of the traffic between " + Sentences.plural(before.groups.kind());
    return change >= LEAST_MIXING && compared.isClear(change, scatter)
        ? Optional.of(
            new Observation(Observation.Form.SHARE, subject, a.mean(), b.mean(), List.of()))
        : Optional.empty();
  }

  private double change(Pair pair) {
    return after.mean(pair) - before.mean(pair);
  }

  private boolean large(Pair pair) {
    return Math.abs(change(pair)) > LEAST_CHANGE * Math.max(before.mean(pair), after.mean(pair));
  }

  /** Where all groups grow alike, none is concerned more than another. */
  private boolean unlikeTheRest(Pair pair) {
    double own = after.mean(pair) * (before.total - before.mean(pair));
    double rest = before.mean(pair) * (after.total - after.mean(pair));
    return Math.abs(own - rest) > LEAST_CHANGE * Math.max(own, rest);
  }

  private boolean clear(Pair pair) {
    return compared.isClear(change(pair), before.scatter(pair) + after.scatter(pair));
  }

  private List<Pair> largest(Stream<Pair> pairs) {
    List<Pair> sorted =
        pairs
            .sorted(Comparator.comparingDouble(pair -> -Math.abs(change(pair))))
            .limit(SAID)
            .toList();
    return sorted.stream()
        .filter(pair -> Math.abs(change(pair)) >= OF_THE_LARGEST * Math.abs(change(sorted.get(0))))
        .toList();
  }

  List<Clause> clauses() {
    return Stream.concat(
            mixing.map(Clause::new).stream(),
            said.stream()
                .map(
                    pair ->
                        new Clause(
                            new Observation(
                                Observation.Form.AMOUNT,
                                "the traffic",
                                before.mean(pair),
                                after.mean(pair),
                                List.of()),
                            before.names(pair))))
        .toList();
  }

  /**
   * Returns the groups most concerned: those of the vertices that the search singled out; or else
   * those that the clauses name; or else those of the vertices that are named; or else those whose
   * volumes changed most.
   */
  List<String> concerned(List<Integer> named, boolean singledOut) {
    if (!said.isEmpty() && !singledOut) {
      return said.stream().flatMap(pair -> before.names(pair).stream()).distinct().toList();
    }
    List<String> names = before.groups.names();
    double[] weights = new double[names.size()];
    named.forEach(vertex -> weights[before.groups.of(vertex)]++);
    if (named.isEmpty()) {
      before
          .pairs()
          .forEach(
              pair -> {
                weights[pair.source()] += Math.abs(change(pair));
                weights[pair.target()] += Math.abs(change(pair));
              });
    }
    double most = Arrays.stream(weights).max().orElseThrow();
    return IntStream.range(0, weights.length)
        .filter(group -> weights[group] > 0 && weights[group] >= OF_THE_LARGEST * most)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> -weights[group]))
        .limit(2 * SAID)
        .map(names::get)
        .toList();
  }
}
