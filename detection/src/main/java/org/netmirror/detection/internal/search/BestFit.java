package org.netmirror.detection.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Candidates;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.FewTerms;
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
  private final List<double[]> noiseSizes = new ArrayList<>();
  private final Choice best;

  BestFit(List<double[][]> scales, Clock clock, double[] volumes) {
    candidates = new Candidates(clock.times());
    double dimensions = Spread.byAngles(clock.steps(scales.get(0)));
    for (int k = 0; k < scales.size(); k++) {
      double[][] y = clock.affordable(scales.get(k));
      double[][] columns = Points.transposed(y);
      double[][] steps = clock.steps(y);
      double[] sizes = NoiseScales.of(steps, dimensions, volumes);
      noiseSizes.add(sizes);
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

  /** Returns the number of the scale that fits best. */
  int scale() {
    return best.setting.scale;
  }

  /** Returns the factor on the variance of each time, on that scale. */
  double[] noiseSizes() {
    return noiseSizes.get(scale());
  }

  /** Returns the fit of the terms under each noise and scale. */
  List<FewTerms> fits() {
    return bases.values().stream().map(base -> base.holding(terms())).toList();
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
    return withRamps(withEpisode(choice, search), search);
  }

  private static Choice improved(Choice start, TermSearch search) {
    return new Choice(start.setting, search.from(search.polished(start.fit)));
  }

  /**
   * Tries one episode in place of the jumps that barely pay, and one that may end at any jump. Its
   * two steps share one direction, so it is found where neither would be alone.
   */
  private Choice withEpisode(Choice choice, TermSearch search) {
    List<Integer> firm =
        choice.fit.terms().stream()
            .filter(
                term ->
                    term >= candidates.size()
                        || search.cost(choice.fit.without(term))
                            > search.cost(choice.fit) + search.price(term))
            .toList();
    int m = candidates.size();
    Span all = new Span(0, m - 1);
    Span lengths = new Span(Math.min(m, 2 * Candidates.SHORTEST_REGIME), m);
    Fit white = requireNonNull(bases.get(new Setting(choice.setting.scale, STARTS.get(0))));
    Set<Integer> episodes = new LinkedHashSet<>();
    for (List<Integer> held :
        Stream.of(firm, firm.stream().filter(term -> term >= m).toList()).distinct().toList()) {
      episodes.add(white.holding(held).fit().bestPair(Finding.Kind.JUMP, all, all, lengths));
    }
    Stream<Choice> tried =
        episodes.stream()
            .filter(episode -> episode >= 0)
            .map(episode -> with(episode, firm, candidates.indices(episode)::contains))
            .map(terms -> underBestNoise(terms, search));
    return cheapest(Stream.concat(Stream.of(choice), tried), search);
  }

  /** Tries a ramp in place of each jump and those that the ramp covers, and then one anywhere. */
  private Choice withRamps(Choice start, TermSearch search) {
    int m = candidates.size();
    int longest = Math.max(Candidates.SHORTEST_REGIME, m / 4);
    Span lengths = new Span(Candidates.SHORTEST_REGIME, longest);
    Choice choice = start;
    for (int jump :
        Stream.concat(start.fit.terms().stream().filter(term -> term < m), Stream.of(-1))
            .toList()) {
      if (jump < 0 || choice.fit.has(jump)) {
        Span all = new Span(0, m - 1);
        Fit rest = choice.fit.without(jump);

        for (int other : rest.terms()) {
          rest =
              jump >= 0 && other < m && Math.abs(other - jump) < longest / 2
                  ? rest.without(other)
                  : rest;
        }
        int ramp =
            jump < 0
                ? rest.bestPair(Finding.Kind.KINK, all, all, lengths)
                : rest.bestPair(
                    Finding.Kind.KINK,
                    new Span(jump - longest, jump),
                    new Span(jump + 1, m - 1),
                    lengths);
        if (ramp >= 0) {
          Span covered =
              new Span(candidates.indices(ramp).get(0) - 1, candidates.indices(ramp).get(1));
          Predicate<Integer> single =
              term -> !candidates.isPair(term) && candidates.kind(term) != Finding.Kind.EVENT;
          List<Integer> terms =
              with(ramp, choice.fit.terms(), single.and(term -> covered.contains(term % m)));
          Choice ramped =
              jump < 0
                  ? underBestNoise(terms, search)
                  : new Choice(choice.setting, choice.fit.holding(terms).fit());
          choice = cheapest(Stream.of(choice, ramped), search);
        }
      }
    }
    return choice;
  }

  /** Adds a term in place of those that it replaces. */
  private static List<Integer> with(int term, List<Integer> terms, Predicate<Integer> replaced) {
    return Stream.concat(terms.stream().filter(replaced.negate()), Stream.of(term))
        .distinct()
        .toList();
  }

  private Choice underBestNoise(List<Integer> terms, TermSearch search) {
    Map.Entry<Setting, FewTerms> cheapest =
        cheapest(
            bases.entrySet().stream()
                .map(base -> Map.entry(base.getKey(), base.getValue().holding(terms))),
            each -> search.cost(each.getValue().deviance(), each.getValue().terms()));
    return new Choice(cheapest.getKey(), cheapest.getValue().fit());
  }

  private static Choice cheapest(Stream<Choice> choices, TermSearch search) {
    return cheapest(choices, (Choice choice) -> search.cost(choice.fit));
  }

  /** Of choices that cost the same up to round-off, takes the first. */
  private static <T> T cheapest(Stream<T> choices, ToDoubleFunction<T> cost) {
    return choices
        .map(choice -> Map.entry(choice, cost.applyAsDouble(choice)))
        .reduce((a, b) -> b.getValue() < a.getValue() - 1e-6 ? b : a)
        .orElseThrow()
        .getKey();
  }
}
