package org.netmirror.detection.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.detection.internal.noise.Candidates;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.FewTerms;
import org.netmirror.detection.internal.noise.Fit;
import org.netmirror.detection.internal.noise.Points;
import org.netmirror.detection.internal.noise.Spread;

/**
 * Judges the terms of a view's best fit. The evidence for one is the drop in deviance from the best
 * fit without it, under any noise: what a wandering series could have done anyway does not count.
 */
final class FittedSigns {

  private final List<double[][]> scales;
  private final Clock clock;

  private final BestFit best;
  private final Candidates candidates;
  private final double dimensions;
  private final List<FewTerms> fits;
  private final FewTerms likeliest;
  private final Fit fit;

  FittedSigns(List<double[][]> scales, Clock clock, boolean expectedVolumes) {
    this.scales = scales;
    this.clock = clock;
    best = new BestFit(scales, clock, expectedVolumes ? clock.expectedVolumes() : clock.volumes());
    candidates = best.candidates;
    dimensions = best.spread.dimensions();
    fits = best.fits();
    likeliest = Collections.min(fits, Comparator.comparingDouble(FewTerms::deviance));
    fit = likeliest.fit();
  }

  /** Returns a sign for each term, and two for an episode. */
  List<Sign> signs(Search search) {
    List<Sign> signs = new ArrayList<>();
    for (int term : best.terms()) {
      Finding.Kind kind = candidates.kind(term);
      double logChances =
          best.spread.logTail(Math.max(0, evidence(term)), fit.free())
              + StrictMath.log(chances(term));
      List<Integer> ends = candidates.indices(term);
      Span extent = new Span(ends.get(0), ends.get(ends.size() - 1));
      if (candidates.isRamp(term)) {
        int middle = (extent.from() + extent.to() - 1) / 2;
        signs.add(
            new Sign(
                search,
                kind,
                middle,
                new Span(extent.from(), extent.to() - 1),
                logChances,
                extent,
                true,
                OptionalInt.empty()));
        continue;
      }
      for (int end : ends) {
        Span interval =
            kind == Finding.Kind.EVENT
                ? new Span(end, end)
                : new Span(reach(term, end, -1), reach(term, end, 1));
        signs.add(
            new Sign(search, kind, end, interval, logChances, extent, false, OptionalInt.empty()));
      }
    }
    return signs;
  }

  /** Returns the abrupt steps of a single number, on the scale that fits it best. */
  List<Sign> abruptSigns(double leastNoise) {
    return AbruptSigns.of(
        Points.transposed(scales.get(best.scale()))[0], best.noiseSizes(), clock, leastNoise);
  }

  /** Returns the evidence for a shape at each place, beside the other terms of the fit. */
  double[] profile(Finding.Kind kind) {
    double[] profile =
        Vectors.of(candidates.size(), t -> dimensions * fit.gain(candidates.of(kind, t)));
    best.terms().stream()
        .filter(term -> candidates.kind(term) == kind)
        .forEach(
            term ->
                candidates
                    .indices(term)
                    .forEach(t -> profile[t] = dimensions * fit.without(term).gain(term)));
    return profile;
  }

  private double evidence(int term) {
    Finding.Kind kind = candidates.kind(term);
    double without =
        (kind == Finding.Kind.EVENT ? List.of(likeliest) : fits)
            .stream().mapToDouble(each -> each.devianceWithout(term)).min().orElseThrow();
    return dimensions * (without - likeliest.deviance());
  }

  /**
   * Returns for how many independent chances a term stands, which shares out the level.
   * Neighbouring kinks and episodes are nearly the same shape. Set by detect-nulls.yaml.
   */
  private double chances(int term) {
    double m = candidates.size() * (dimensions > 1 && dimensions < Spread.FEW ? 2.0 : 1.0);
    return switch (candidates.kind(term)) {
      case JUMP -> candidates.isPair(term) ? m * m / (candidates.isRamp(term) ? 4 : 2) : 1.5 * m;
      case KINK -> 2 * Math.sqrt(m);
      case EVENT -> m;
    };
  }

  /** Returns how far one end of a term can move, by steps of -1 or 1, and fit nearly as well. */
  private int reach(int term, int end, int step) {
    Fit rest = fit.without(term);
    double least = rest.gain(term) - VertexStep.CONFIDENCE_DROP / dimensions;
    int reach = end;
    for (int t = end + step; candidates.moved(term, end, t) >= 0; t += step) {
      double gain = rest.gain(candidates.moved(term, end, t));
      if (gain <= 0) {
        break;
      }
      reach = gain >= least ? t : reach;
    }
    return reach;
  }
}
