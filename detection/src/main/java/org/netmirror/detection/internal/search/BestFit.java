package org.netmirror.detection.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Candidates;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.Fit;
import org.netmirror.detection.internal.noise.Noise;
import org.netmirror.detection.internal.noise.NoiseScales;
import org.netmirror.detection.internal.noise.Points;
import org.netmirror.detection.internal.noise.Spread;

/** The terms, the noise and the scale that explain the points of one view best. */
final class BestFit {
  /**
   * The noises on offer: by memory, the variances of the white part. With half of them the false
   * alarms of detect-nulls.yaml rise fivefold.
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

  /** The search starts from the two ends: white noise, and a random walk. */
  private static final List<Noise.Kind> STARTS =
      List.of(new Noise.Kind(0, 0), new Noise.Kind(0, 1));

  private record Setting(int scale, Noise.Kind noise) {}

  private record Choice(Setting setting, Fit fit) {}

  final Candidates candidates;
  final Spread spread;
  private final Map<Setting, Fit> bases = new LinkedHashMap<>();
  private final Set<List<Integer>> longSteps = new LinkedHashSet<>();
  private final Choice best;

  BestFit(List<double[][]> scales, Clock clock, boolean kinks) {
    candidates = new Candidates(clock.times(), kinks);
    double dimensions = Spread.byAngles(clock.steps(scales.get(0)));
    for (int k = 0; k < scales.size(); k++) {
      double[][] y = scales.get(k);
      double[][] columns = Points.transposed(y);
      double[][] steps = clock.steps(y);
      double[] sizes =
          NoiseScales.of(steps, dimensions, kinks ? clock.expectedVolumes() : clock.volumes());
      longSteps.add(longSteps(steps, sizes, dimensions));
      for (Noise.Kind noise : NOISES) {
        bases.put(
            new Setting(k, noise),
            clock.addCycle(Fit.of(y, columns, candidates, new Noise(noise, clock.times(), sizes))));
      }
    }
    // Changes that are not yet fitted would lower the count of coordinates, so it starts high.
    Choice first = search(new TermSearch(candidates, dimensions));
    spread = Spread.of(first.fit);
    best =
        spread.dimensions() > 0.75 * dimensions
            ? first
            : search(new TermSearch(candidates, spread.dimensions()));
  }

  private static Stream<Noise.Kind> kinds(double memory, double... whites) {
    return Arrays.stream(whites).mapToObj(white -> new Noise.Kind(white, memory));
  }

  /**
   * Returns a jump for each step that is far longer than the usual one. Many equal jumps pose as
   * noise for each other, so that a search which adds one at a time never starts.
   */
  private List<Integer> longSteps(double[][] steps, double[] sizes, double dimensions) {
    double[] squares =
        Vectors.of(steps.length, t -> Vectors.dot(steps[t], steps[t]) / (sizes[t] + sizes[t + 1]));
    // Chance passes this in one step of 200 at most.
    double limit =
        Quantiles.median().compute(squares) * (1 + 6 * Math.sqrt(2 / dimensions) + 8 / dimensions);
    return IntStream.range(0, steps.length)
        .filter(t -> squares[t] > limit && candidates.allowed(t))
        .boxed()
        .toList();
  }

  List<Integer> terms() {
    return best.fit.terms();
  }

  /** Returns the fit of the terms under each noise and scale. */
  List<Fit> fits() {
    return bases.values().stream().map(base -> holding(base, terms())).toList();
  }

  /** Finds terms under a few noises, and then turns between the best noise and the best terms. */
  private Choice search(TermSearch search) {
    Choice choice =
        cheapest(
            bases.entrySet().stream()
                .filter(base -> STARTS.contains(base.getKey().noise))
                .map(base -> new Choice(base.getKey(), search.from(base.getValue()))),
            search);
    for (List<Integer> terms : longSteps) {
      if (!choice.fit.terms().containsAll(terms) && terms.size() < choice.fit.free() / 3) {
        choice =
            cheapest(Stream.of(choice, improved(underBestNoise(terms, search), search)), search);
      }
    }
    for (Set<Setting> tried = new HashSet<>(); tried.add(choice.setting); ) {
      Choice other = underBestNoise(choice.fit.terms(), search);
      if (!other.setting.equals(choice.setting)) {
        choice = cheapest(Stream.of(choice, improved(other, search)), search);
      }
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
                            > search.cost(choice.fit) + search.price(term))
            .toList();
    int episode =
        holding(requireNonNull(bases.get(new Setting(choice.setting.scale, STARTS.get(0)))), firm)
            .bestEpisode(2 * Candidates.SHORTEST_REGIME);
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
