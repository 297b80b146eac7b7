package org.netmirror.detection.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;
import org.netmirror.detection.internal.combining.Dating;
import org.netmirror.detection.internal.combining.Findings;
import org.netmirror.detection.internal.describing.Division;
import org.netmirror.detection.internal.describing.Episodes;
import org.netmirror.detection.internal.describing.States;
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
 * @param describe whether to give episodes, distances and states, and regimes also without a change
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

  public Survey survey(Source all, Context context) {
    requireRoom(all.timeline().size());
    Selection selection = Selection.of(all, context);
    Measures measures = new Measures(selection.source(), context);
    int overlap = measures.overlap();
    if (overlap > 1) {
      selection = selection.withoutOverlap(overlap, context);
      measures = new Measures(selection.source(), context);
    }
    return survey(measures, selection, context);
  }

  private Survey survey(Measures measures, Selection selection, Context context) {
    int stride = selection.stride();
    List<Integer> cycles =
        period == null
            ? measures.periods()
            : period > stride && period % stride == 0 ? List.of(period / stride) : List.of();
    Passes passes = new Passes(measures, cycles, context);
    List<ViewScan> scans = passes.scans();
    List<Finding> findings =
        Findings.of(scans, level, new Dating(measures.source, passes.round, context));
    List<Finding> changes =
        findings.stream().filter(found -> found.kind() != Finding.Kind.EVENT).toList();

    Blocks blocks = passes.overview();
    List<DissimilarityMatrix> distances =
        regimes == null && !describe
            ? List.of()
            : measures.traces(blocks).stream()
                .filter(trace -> trace.shows(Finding.Kind.EVENT))
                .map(Trace::distances)
                .toList();
    List<Integer> starts =
        Stream.concat(Stream.of(0), changes.stream().map(change -> change.index() + 1))
            .distinct()
            .toList();
    if (regimes != null || (describe && changes.isEmpty())) {
      starts =
          new Division(
                  Stream.concat(
                          distances.stream(), measures.source.descriptive(blocks, context).stream())
                      .toList(),
                  blocks.count())
              .starts(regimes, blocks, changes);
    }
    List<Integer> periods = cycles.stream().map(cycle -> cycle * stride).toList();
    if (period == null) {
      context.chose("period", passes.round > 1 ? passes.round * stride : 1);
    }
    List<Span> episodes = describe ? Episodes.of(findings, measures.source, context) : List.of();
    return new Survey(
        changes.stream().map(selection::restored).toList(),
        findings.stream()
            .filter(found -> found.kind() == Finding.Kind.EVENT)
            .map(selection::restored)
            .toList(),
        starts.stream().map(selection::first).toList(),
        selection.restored((int t) -> score(scans, t)),
        periods.stream().mapToInt(Integer::intValue).max(),
        periods,
        episodes.stream().map(selection::restored).toList(),
        Division.together(distances),
        describe
            ? new States(measures.traces(blocks), blocks, starts, findings, episodes).numbers()
            : IntStream.range(0, starts.size()).boxed().toList());
  }

  private void requireRoom(int m) {
    new Checks()
        .that(
            m >= Passes.FEWEST_BLOCKS,
            "telling a change from noise needs at least "
                + Passes.FEWEST_BLOCKS
                + " snapshots, but the series has "
                + m
                + "; use a narrower bin, or look for one change with analyze")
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

  /**
   * Returns the root of the most evidence, in the finest scans, that a snapshot starts a regime or
   * is odd.
   */
  private static double score(List<ViewScan> scans, int t) {
    return Math.sqrt(
        scans.stream()
            .filter(scan -> scan.blocks().length() == scans.get(0).blocks().length())
            .mapToDouble(
                scan ->
                    Math.max(
                        scan.evidence(Finding.Kind.JUMP, t - scan.blocks().length()),
                        scan.evidence(Finding.Kind.EVENT, t)))
            .reduce(0, Math::max));
  }
}
