package org.netmirror.detection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netmirror.data.Finding;
import org.netmirror.data.Vectors;

/**
 * Judges the terms of a view. The evidence for one is the drop in deviance from the best fit
 * without it, under any noise: what a wandering series could have done anyway does not count.
 */
final class ViewScan {
  /** Terms with a larger p-value are dropped, lest several explain lasting noise away together. */
  private static final double KEPT = 0.3;

  /** From this length on a kink can be told from a smooth curve, and so must be. */
  private static final int LONG_ENOUGH_FOR_CURVES = 30;

  /** What such a curve costs, in deviance, as a rival of kinks. */
  private static final double CURVE_PRICE = 6;

  private final ViewFit view;
  private final Candidates candidates;
  private final Search search;
  private final List<Hit> hits = new ArrayList<>();
  private Fit fit;

  ViewScan(List<double[][]> scalings, Clock clock, boolean kinks, Search search) {
    this.view = new ViewFit(scalings, clock, kinks);
    this.candidates = view.candidates;
    this.search = search;
    List<Integer> terms = new ArrayList<>(view.terms());
    while (true) {
      List<Fit> fits = view.fits(terms);
      fit = Collections.min(fits, Comparator.comparingDouble(Fit::deviance));
      double[] chances = Vectors.of(terms.size(), k -> logChances(terms.get(k), terms, fits));
      double[] ofLasting =
          Vectors.of(
              terms.size(),
              k ->
                  candidates.kind(terms.get(k)) == Finding.Kind.EVENT
                      ? Double.NEGATIVE_INFINITY
                      : chances[k]);
      if (terms.isEmpty() || ofLasting[Points.largest(ofLasting)] <= StrictMath.log(KEPT)) {
        IntStream.range(0, terms.size()).forEach(k -> addHits(terms.get(k), chances[k]));
        return;
      }
      terms.remove(Points.largest(ofLasting));
    }
  }

  List<Hit> hits() {
    return hits;
  }

  /**
   * Returns the root of the evidence that a snapshot starts a regime or, if that counts, is odd.
   */
  double score(int index, boolean events) {
    double evidence =
        Math.max(
            index == 0 ? 0 : evidence(Finding.Kind.JUMP, index - 1),
            events ? evidence(Finding.Kind.EVENT, index) : 0);
    return Math.sqrt(Math.max(0, evidence));
  }

  /** Returns the evidence for a term at a given place, beside those of the fit. */
  double evidence(Finding.Kind kind, int index) {
    return hits.stream()
        .filter(hit -> hit.kind() == kind && hit.index() == index)
        .mapToDouble(hit -> hit.profile()[index])
        .findAny()
        .orElseGet(() -> view.dimensions() * fit.gain(candidates.of(kind, index)));
  }

  private double logChances(int term, List<Integer> terms, List<Fit> fits) {
    Finding.Kind kind = candidates.kind(term);
    double without =
        (kind == Finding.Kind.EVENT ? List.of(fit) : fits)
            .stream()
                .mapToDouble(each -> each.without(term).refitted(candidates.trend()).deviance())
                .min()
                .orElseThrow();
    double evidence = view.dimensions() * (without - fit.deviance());
    if (kind == Finding.Kind.KINK && candidates.size() >= LONG_ENOUGH_FOR_CURVES) {
      List<Integer> others = terms.stream().filter(each -> candidates.kind(each) != kind).toList();
      double otherKinks =
          (terms.size() - others.size() - 1) * new TermSearch(candidates, 1).penalty(term);
      evidence =
          Math.min(
              evidence,
              view.dimensions() * (view.smoothDeviance(others) - fit.deviance())
                  - otherKinks
                  + CURVE_PRICE);
    }
    return logTail(Math.max(0, evidence))
        + search.logChances(kind, candidates.isEpisode(term), view.dimensions());
  }

  /**
   * Returns the log of the chance of so much evidence at one place: if the noise is spread evenly
   * over its coordinates, or if its largest direction alone brings it, whichever is likelier.
   */
  private double logTail(double evidence) {
    double excess = excess(evidence / view.dimensions());
    double alone = excess / view.leadingShare();
    double even = saddlePoint(evidence, excess, view.dimensions());
    return view.leadingShare() > 0
        ? Math.max(even, saddlePoint(alone - StrictMath.log1p(alone), alone, 1))
        : even;
  }

  /** Solves x - log(1 + x) = evidence, for the F ratio less 1, by Newton's method from above. */
  private static double excess(double evidence) {
    double x = Math.sqrt(2 * evidence) + evidence;
    for (int step = 0; step < 4 && x > 1e-6; step++) {
      x -= (x - StrictMath.log1p(x) - evidence) * (1 + x) / x;
    }
    return x;
  }

  /** Returns the log of the tail of an F ratio. */
  private double saddlePoint(double evidence, double excess, double dimensions) {
    double score = Math.sqrt(dimensions / 2) * excess / (1 + excess / fit.free());
    return Math.min(0, -evidence / 2 - StrictMath.log(Math.sqrt(2 * Math.PI) * score));
  }

  private void addHits(int term, double logChances) {
    Fit rest = fit.without(term);
    Finding.Kind kind = candidates.kind(term);
    List<Integer> ends = candidates.indices(term);
    for (int end : ends) {
      IntUnaryOperator moved =
          t ->
              !candidates.allowed(candidates.of(kind, t))
                  ? -1
                  : ends.size() == 1
                      ? candidates.of(kind, t)
                      : end == ends.get(0)
                          ? (t < ends.get(1) ? candidates.episode(t, ends.get(1)) : -1)
                          : t > ends.get(0) ? candidates.episode(ends.get(0), t) : -1;
      hits.add(
          new Hit(
              kind,
              end,
              logChances,
              Vectors.of(
                  candidates.size(),
                  t ->
                      moved.applyAsInt(t) < 0
                          ? 0
                          : view.dimensions() * rest.gain(moved.applyAsInt(t)))));
    }
  }
}
