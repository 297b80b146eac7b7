package org.netmirror.detection.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Survey;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.combining.Findings;
import org.netmirror.detection.internal.describing.Division;
import org.netmirror.detection.internal.noise.Cycles;
import org.netmirror.detection.internal.search.ViewScan;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Source;
import org.netmirror.detection.internal.views.Trace;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;

/**
 * The way from a series to its survey.
 *
 * @param describe whether to divide a series without a change into regimes, and to give distances
 */
public record Detector(
    double level, @Nullable Integer period, @Nullable Integer regimes, boolean describe) {
  public static final String LEVEL =
      "the chance of reporting any lasting change where there is none; the same for odd snapshots";
  public static final String PERIOD =
      "the length of a cycle to allow for, in snapshots; 1: none; auto: found from the series";
  public static final String REGIMES =
      "into how many stretches the description divides the series; auto: at the significant"
          + " changes, or else at the clearest places";

  public static void check(double level, @Nullable Integer period, @Nullable Integer regimes) {
    new Checks()
        .between("level", level, 1e-12, 0.25)
        .atLeast("period", period, 1)
        .atLeast("regimes", regimes, 1)
        .verify();
  }

  public Survey survey(Source source, Context context) {
    int m = source.timeline().size();
    requireRoom(m);
    Passes passes = new Passes(source, period, context);
    if (period == null) {
      context.chose("period", passes.period);
    }
    List<ViewScan> scans = passes.scans();
    Map<Boolean, List<Finding>> byOddness =
        Findings.of(scans, level).stream()
            .collect(Collectors.partitioningBy(found -> found.kind() == Finding.Kind.EVENT));
    List<Finding> changes = requireNonNull(byOddness.get(false));
    List<Integer> starts =
        Stream.concat(Stream.of(0), changes.stream().map(change -> change.index() + 1)).toList();
    Blocks blocks = passes.overview();
    List<DissimilarityMatrix> distances =
        regimes == null && !describe
            ? List.of()
            : passes.traces(blocks).stream()
                .filter(trace -> trace.shows(Finding.Kind.EVENT))
                .map(Trace::distances)
                .toList();
    if (regimes != null || (describe && changes.isEmpty())) {
      starts =
          new Division(
                  Stream.concat(distances.stream(), source.descriptive(blocks, context).stream())
                      .toList(),
                  blocks.count())
              .starts(regimes, blocks, changes);
    }
    return new Survey(
        changes,
        requireNonNull(byOddness.get(true)),
        starts,
        new Curve(source.timeline(), Vectors.of(m, t -> score(scans, t))),
        passes.period > 1 ? OptionalInt.of(passes.period) : OptionalInt.empty(),
        passes.period > 1 ? List.of(passes.period) : List.of(),
        List.of(),
        Division.together(distances));
  }

  private void requireRoom(int m) {
    new Checks()
        .that(
            m >= Passes.FEWEST_BLOCKS,
            "telling a change from noise needs at least "
                + Passes.FEWEST_BLOCKS
                + " snapshots, but the series has "
                + m
                + "; use a narrower bin, or 'netmirror analyze'")
        .verify();
    new Checks()
        .between(
            "with " + m + " snapshots, the period",
            period == null ? 1 : period,
            1,
            Math.min(m / 2 - 1, 4 * Cycles.LONGEST))
        .between(
            "with " + m + " snapshots, the number of regimes",
            regimes == null ? 1 : regimes,
            1,
            Math.floor(Math.min(m, 120) / 2.0))
        .verify();
  }

  /** Returns the root of the most evidence that a snapshot starts a regime or is odd. */
  private static double score(List<ViewScan> scans, int t) {
    return Math.sqrt(
        scans.stream()
            .filter(scan -> scan.blocks().length() == 1)
            .mapToDouble(
                scan ->
                    Math.max(
                        scan.evidence(Finding.Kind.JUMP, t - 1),
                        scan.evidence(Finding.Kind.EVENT, t)))
            .reduce(0, Math::max));
  }
}
