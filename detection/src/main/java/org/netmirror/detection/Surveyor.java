package org.netmirror.detection;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.SeededContext;

/**
 * Surveys a whole series. A long one is scanned in overlapping windows, so that time and memory
 * grow with m and not with its square, and once more in blocks, for what is too slow for a window.
 */
final class Surveyor {
  static final String LEVEL =
      "the chance of reporting any lasting change where there is none; the same for odd snapshots";
  static final String PERIOD =
      "the length of a cycle to allow for, in snapshots; 1: none; auto: found from the series";
  static final String REGIMES =
      "into how many stretches the description divides the series; auto: at the significant"
          + " changes, or else at the clearest places";

  private static final int FEWEST_SNAPSHOTS = 8;

  /** A window holds this many snapshots, or four rounds of a longer cycle. */
  private static final int WINDOW = 240;

  /** A series up to this many windows long is scanned whole. */
  private static final double WHOLE = 1.25;

  /** Gives the views of a series. */
  interface Source {
    Timeline timeline();

    int viewCount();

    /** Returns the views of the means of blocks of snapshots: from each bound until the next. */
    List<View> views(int[] bounds, Context context);

    /** Returns the distances that regimes are told apart by, given the views of the same blocks. */
    List<DissimilarityMatrix> describing(List<View> views, int[] bounds, Context context);

    /** Returns the volume of a snapshot, which the noise may follow; 0 if unknown. */
    double volume(int index);
  }

  private final Source source;
  private final double level;
  private final Context context;
  private final int m;

  Surveyor(Source source, double level, Context context) {
    this.source = source;
    this.level = level;
    this.context = context;
    this.m = source.timeline().size();
  }

  static void check(double level, @Nullable Integer period, @Nullable Integer regimes) {
    new Checks()
        .between("level", level, 1e-12, 0.25)
        .atLeast("period", period, 1)
        .atLeast("regimes", regimes, 1)
        .verify();
  }

  /** Returns the times that blocks stand at: the last of each. */
  static Timeline timeline(Timeline all, int[] bounds) {
    return all.select(Arrays.stream(bounds).skip(1).map(bound -> bound - 1).toArray());
  }

  Survey survey(@Nullable Integer givenPeriod, @Nullable Integer regimes, boolean describe) {
    int longest = Math.min(m / 2 - 1, 4 * Cycle.LONGEST);
    new Checks()
        .that(
            m >= FEWEST_SNAPSHOTS,
            "telling a change from noise needs at least "
                + FEWEST_SNAPSHOTS
                + " snapshots, but the series has "
                + m
                + "; use a narrower bin, or 'netmirror analyze'")
        .verify();
    new Checks()
        .between(
            "with " + m + " snapshots, the period",
            givenPeriod == null ? 1 : givenPeriod,
            1,
            longest)
        .between(
            "with " + m + " snapshots, the number of regimes",
            regimes == null ? 1 : regimes,
            1,
            Division.most(Math.min(m, WINDOW / 2)))
        .verify();
    int[] head = bounds(0, Math.min(m, 4 * Cycle.LONGEST), 1);
    Supplier<List<View>> ofHead = Suppliers.memoize(() -> source.views(head, context));
    int period =
        givenPeriod != null
            ? givenPeriod
            : Cycle.find(
                ofHead.get().stream()
                    .filter(view -> view.events() && !view.flat())
                    .map(view -> view.scalings().get(0))
                    .toList(),
                clock(head, 1).times());
    if (givenPeriod == null) {
      context.chose("period", period);
    }
    int window = Math.max(WINDOW, 4 * period);
    if (m > WHOLE * window) {
      return inWindows(window, period, regimes, describe);
    }
    int[] all = bounds(0, m, 1);
    List<View> views = all.length == head.length ? ofHead.get() : source.views(all, context);
    Stretch stretch =
        new Stretch(views, clock(all, period), new Search(m, source.viewCount()), level, context);
    List<Finding> findings = new ArrayList<>(stretch.findings(index -> index, 0));
    if (period > 1 && m / period >= FEWEST_SNAPSHOTS) {
      // A change of the cycle itself, such as busier weekends, shows in the sums of whole rounds.
      int[] rounds = bounds(0, m, period);
      addSlowChanges(
          findings,
          source.views(rounds, context),
          rounds,
          new Search(m, Search.IN_WINDOWS * source.viewCount()));
      findings.sort(Comparator.comparingInt(Finding::index));
    }
    return survey(findings, Vectors.of(m, stretch::score), period, regimes, describe, views, all);
  }

  private Survey inWindows(int window, int period, @Nullable Integer regimes, boolean describe) {
    Search repeated = new Search(m, Search.IN_WINDOWS * source.viewCount());
    int count = (int) Math.ceil(m / (2 * window / 3.0));
    double[] scores = new double[m];
    List<Finding> findings = new ArrayList<>();
    context
        .map(
            count,
            k -> {
              int first = k * m / count;
              int end = (k + 1) * m / count;
              int from = Math.max(0, Math.min((first + end - window) / 2, m - window));
              int[] bounds = bounds(from, from + window, 1);
              Context serial = new SeededContext(context.random(k).nextLong());
              Stretch stretch =
                  new Stretch(
                      source.views(bounds, serial), clock(bounds, period), repeated, level, serial);
              IntStream.range(first, end).forEach(t -> scores[t] = stretch.score(t - from));
              // Two windows may place a change at their border on each other's side.
              return stretch.findings(index -> from + index, 0).stream()
                  .filter(found -> found.last() + 2 >= first && found.first() - 2 < end)
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Finding::pValue))
        .forEach(found -> addIfNew(found, findings));
    // Whole rounds of the cycle, or else whole parts of one.
    int length = (m + WINDOW - 1) / WINDOW;
    length = m / period >= FEWEST_SNAPSHOTS ? (length + period - 1) / period * period : length;
    int[] blocks = bounds(0, m, length);
    List<View> coarse = source.views(blocks, context);
    if (length % period == 0) {
      addSlowChanges(findings, coarse, blocks, repeated);
    }
    findings.sort(Comparator.comparingInt(Finding::index));
    return survey(findings, scores, period, regimes, describe, coarse, blocks);
  }

  /** Adds the changes between whole blocks that no finding stands for yet. */
  private void addSlowChanges(
      List<Finding> findings, List<View> coarse, int[] blocks, Search search) {
    List<Finding> fine = findings.stream().filter(Surveyor::lasts).toList();
    new Stretch(coarse, clock(blocks, 1), search, level, context)
        .findings(index -> blocks[index + 1] - 1, blocks[1] - 1).stream()
            .filter(Surveyor::lasts)
            .filter(found -> fine.stream().noneMatch(other -> overlap(found, other, 2 * blocks[1])))
            .forEach(findings::add);
  }

  private static boolean lasts(Finding found) {
    return found.kind() != Finding.Kind.EVENT;
  }

  private static void addIfNew(Finding found, List<Finding> findings) {
    if (findings.stream()
        .noneMatch(
            other -> lasts(other) == lasts(found) && overlap(found, other, lasts(found) ? 2 : 0))) {
      findings.add(found);
    }
  }

  private static boolean overlap(Finding a, Finding b, int margin) {
    return a.first() <= b.last() + margin && b.first() <= a.last() + margin;
  }

  private Survey survey(
      List<Finding> findings,
      double[] scores,
      int period,
      @Nullable Integer regimes,
      boolean describe,
      List<View> views,
      int[] bounds) {
    List<Finding> changes = findings.stream().filter(Surveyor::lasts).toList();
    List<Integer> starts =
        Stream.concat(Stream.of(0), changes.stream().map(change -> change.index() + 1)).toList();
    if (regimes != null || (describe && changes.isEmpty())) {
      Division division =
          new Division(source.describing(views, bounds, context), bounds.length - 1);
      List<Integer> exact = starts;
      starts =
          (regimes == null
                  ? division.starts()
                  : division.starts(Math.min(regimes, Division.most(bounds.length - 1))))
              .stream()
                  .map(
                      block ->
                          exact.stream()
                              .filter(start -> Math.abs(start - bounds[block]) < bounds[1])
                              .findFirst()
                              .orElse(bounds[block]))
                  .toList();
    }
    return new Survey(
        changes,
        findings.stream().filter(found -> found.kind() == Finding.Kind.EVENT).toList(),
        starts,
        new Curve(source.timeline(), scores),
        period > 1 ? OptionalInt.of(period) : OptionalInt.empty());
  }

  /** Returns the bounds of the whole blocks of some length that fit between two indices. */
  private static int[] bounds(int from, int to, int length) {
    return IntStream.rangeClosed(0, (to - from) / length).map(k -> from + k * length).toArray();
  }

  private Clock clock(int[] bounds, int period) {
    return Clock.of(
        timeline(source.timeline(), bounds).values(),
        Vectors.of(
            bounds.length - 1,
            k -> IntStream.range(bounds[k], bounds[k + 1]).mapToDouble(source::volume).sum()),
        period);
  }
}
