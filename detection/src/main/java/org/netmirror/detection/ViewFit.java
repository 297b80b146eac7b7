package org.netmirror.detection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.netmirror.data.Finding;

/**
 * The terms and the noise that explain one view best, and its number of independent coordinates.
 */
final class ViewFit {
  /**
   * The noises on offer: by memory, the variances of the white part. Without memory all is white.
   */
  private static final List<Noise.Kind> NOISES =
      Stream.of(
              kinds(0, 0),
              kinds(0.35, 0),
              kinds(0.55, 0, 1),
              kinds(0.7, 0, 0.5, 2, 8),
              kinds(0.9, 0, 0.5, 2, 8, 40),
              kinds(1, 0, 0.5, 2, 8, 40, 200, 1000))
          .flatMap(kinds -> kinds)
          .toList();

  /** The search for terms starts under each of these, which span the others. */
  private static final List<Noise.Kind> STARTS =
      List.of(
          new Noise.Kind(0, 0), new Noise.Kind(0, 0.7), new Noise.Kind(8, 1), new Noise.Kind(0, 1));

  /** No noise on offer is exactly right. Its error counts like that of this many coordinates. */
  private static final double MOST_DIMENSIONS = 100;

  /** Shorter stretches are two jumps or a few odd snapshots, and gain nothing as one term. */
  private static final int SHORTEST_EPISODE = 6;

  /** A smooth curve bends a little at this many places. */
  private static final int BENDS = 12;

  private record Setting(int scaling, Noise.Kind noise) {}

  private record Choice(Setting setting, Fit fit) {}

  final Candidates candidates;
  private final Map<Setting, Fit> bases = new LinkedHashMap<>();
  private final Set<List<Integer>> abrupt = new LinkedHashSet<>();
  private final double dimensions;
  private final double leadingShare;
  private final Choice best;

  ViewFit(List<double[][]> scalings, Clock clock, boolean kinks) {
    candidates = new Candidates(clock.times(), kinks);
    Cycle cycle = Cycle.of(clock.period(), clock.times());
    double angles = NoiseProfile.byAngles(cycle.steps(scalings.get(0)), 3);
    for (int k = 0; k < scalings.size(); k++) {
      double[][] y = cycle.affordable(scalings.get(k));
      double[][] columns = Points.transposed(y);
      double[][] steps = cycle.steps(y);
      double[] scales =
          NoiseProfile.scales(
              steps, angles, kinks ? clock.expectedLogVolumes() : clock.logVolumes());
      abrupt.add(AbruptSteps.terms(steps, scales, capped(angles), candidates));
      for (Noise.Kind noise : NOISES) {
        bases.put(
            new Setting(k, noise),
            cycle.addTo(Fit.of(y, columns, candidates, new Noise(noise, clock.times(), scales))));
      }
    }
    // Changes that are not yet fitted would lower the count of coordinates, so it starts high.
    Choice first = search(capped(angles));
    Spread spread = Spread.of(first.fit);
    dimensions = capped(spread.dimensions());
    leadingShare = spread.leadingShare();
    best = dimensions > 0.75 * capped(angles) ? first : search(dimensions);
  }

  private static Stream<Noise.Kind> kinds(double memory, double... whites) {
    return Arrays.stream(whites).mapToObj(white -> new Noise.Kind(white, memory));
  }

  /** Returns ν, the factor that turns the deviance of one coordinate into that of the view. */
  double dimensions() {
    return dimensions;
  }

  /** Returns the share of the noise that its largest direction may hold. */
  double leadingShare() {
    return leadingShare;
  }

  List<Integer> terms() {
    return best.fit.terms();
  }

  /** Returns the fit of some terms under each noise and scaling. */
  List<Fit> fits(List<Integer> terms) {
    return bases.values().stream().map(base -> holding(base, terms)).toList();
  }

  /** Returns the lowest deviance of some terms beside a smooth curve. */
  double smoothDeviance(List<Integer> terms) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Noise.Kind noise :
        Stream.concat(STARTS.stream(), Stream.of(best.setting.noise)).distinct().toList()) {
      for (double variance = 10; variance < 1e7; variance *= 5) {
        Fit curved = requireNonNull(bases.get(new Setting(best.setting.scaling, noise)));
        for (int k = 1; k < BENDS; k++) {
          curved =
              curved.beside(
                  candidates.shape(candidates.of(Finding.Kind.KINK, k * candidates.size() / BENDS)),
                  variance);
        }
        lowest = Math.min(lowest, holding(curved, terms).deviance());
      }
    }
    return lowest;
  }

  private static double capped(double dimensions) {
    return Math.max(1, 1 / (1 / dimensions + 1 / MOST_DIMENSIONS));
  }

  /** Finds terms under a few noises, and then turns between the best noise and the best terms. */
  private Choice search(double coordinates) {
    TermSearch search = new TermSearch(candidates, coordinates);
    Choice choice =
        cheapest(
            bases.entrySet().stream()
                .filter(base -> STARTS.contains(base.getKey().noise))
                .map(base -> new Choice(base.getKey(), search.from(base.getValue()))),
            search);
    for (List<Integer> terms : abrupt) {
      if (!choice.fit.terms().containsAll(terms)) {
        Choice other = underBestNoise(terms, search);
        choice = cheapest(Stream.of(choice, improved(other, search)), search);
      }
    }
    for (int round = 0; round < 3; round++) {
      Choice other = underBestNoise(choice.fit.terms(), search);
      if (other.setting.equals(choice.setting)) {
        break;
      }
      choice = cheapest(Stream.of(choice, improved(other, search)), search);
    }
    return withEpisode(choice, search);
  }

  private static Choice improved(Choice start, TermSearch search) {
    return new Choice(start.setting, search.from(search.polished(start.fit)));
  }

  /**
   * Tries one episode in place of the jumps that barely pay. Its two steps share one direction, so
   * it is found where neither would be alone.
   */
  private Choice withEpisode(Choice choice, TermSearch search) {
    List<Integer> firm =
        choice.fit.terms().stream()
            .filter(
                term ->
                    candidates.kind(term) != Finding.Kind.JUMP
                        || search.cost(choice.fit.without(term))
                            > search.cost(choice.fit) + search.penalty(term))
            .toList();
    int episode =
        holding(requireNonNull(bases.get(new Setting(choice.setting.scaling, STARTS.get(0)))), firm)
            .bestEpisode(SHORTEST_EPISODE);
    return episode < 0
        ? choice
        : cheapest(
            Stream.of(
                choice,
                underBestNoise(Stream.concat(firm.stream(), Stream.of(episode)).toList(), search)),
            search);
  }

  private Choice underBestNoise(List<Integer> terms, TermSearch search) {
    return cheapest(
        bases.entrySet().stream()
            .map(base -> new Choice(base.getKey(), holding(base.getValue(), terms))),
        search);
  }

  /** Of choices that cost the same up to round-off, takes the first. */
  private static Choice cheapest(Stream<Choice> choices, TermSearch search) {
    return choices
        .reduce((a, b) -> search.cost(b.fit) < search.cost(a.fit) - 1e-6 ? b : a)
        .orElseThrow();
  }

  private Fit holding(Fit base, List<Integer> terms) {
    Fit fit = base;
    for (int term : terms) {
      fit = fit.withFree(term);
    }
    fit = fit.with(candidates.trend());
    for (int term : terms) {
      fit = fit.refitted(term);
    }
    return terms.isEmpty() ? fit : fit.refitted(candidates.trend());
  }
}
