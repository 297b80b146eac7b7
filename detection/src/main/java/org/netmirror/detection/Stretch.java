package org.netmirror.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netmirror.data.Curve;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/** Scans all views of one stretch of a series, and makes one list of what they show. */
final class Stretch {
  /** A noise cannot be estimated from fewer snapshots. */
  private static final int SHORTEST_RECHECK = 16;

  /**
   * A view also shows a finding if its evidence there would be significant at 0.1% without any
   * search.
   */
  private static final double SUPPORT = 9.5;

  /** In a view with more changes than this, each is checked again within so many snapshots. */
  private static final int UNCROWDED = 3;

  private static final int NEARBY = 20;

  private record Seen(Hit hit, int view) {}

  private final List<View> views;
  private final Clock clock;
  private final List<ViewScan> scans;
  private final List<Seen> kept = new ArrayList<>();
  private final Map<List<Integer>, ViewScan> rechecks = new HashMap<>();
  private final Map<Integer, Matrix> coordinates = new HashMap<>();

  Stretch(List<View> all, Clock clock, Search search, double level, Context context) {
    this.views = all.stream().filter(view -> !view.flat()).toList();
    this.clock = clock;
    this.scans =
        context.map(
            views.size(),
            k -> new ViewScan(views.get(k).scalings(), clock, views.get(k).kinks(), search));
    IntStream.range(0, views.size())
        .boxed()
        .flatMap(
            k ->
                scans.get(k).hits().stream()
                    .filter(
                        hit -> hit.pValue() <= level && (hit.lasting() || views.get(k).events()))
                    .map(hit -> new Seen(hit, k)))
        .sorted(Comparator.comparingDouble(seen -> seen.hit.logChances()))
        .toList()
        .forEach(
            seen -> {
              if (kept.stream().noneMatch(stronger -> same(seen, stronger)) && standsAlone(seen)) {
                kept.add(seen);
              }
            });
  }

  /**
   * Returns the findings in order of time, with their indices turned into those of the whole
   * series.
   */
  List<Finding> findings(IntUnaryOperator place, int slack) {
    return kept.stream()
        .sorted(Comparator.comparingInt(seen -> seen.hit.index()))
        .map(
            seen -> {
              Hit hit = seen.hit;
              return new Finding(
                  place.applyAsInt(hit.index()),
                  hit.kind(),
                  showing(seen),
                  hit.pValue(),
                  place.applyAsInt(hit.reach(-1)) - slack,
                  place.applyAsInt(hit.reach(1)) + slack,
                  mirror(seen));
            })
        .toList();
  }

  double score(int index) {
    return IntStream.range(0, views.size())
        .mapToDouble(k -> scans.get(k).score(index, views.get(k).events()))
        .max()
        .orElse(0);
  }

  /** Tells whether a hit is only another sign of a stronger one. */
  private boolean same(Seen weaker, Seen stronger) {
    int gap = weaker.hit.index() - stronger.hit.index();
    if (!weaker.hit.lasting()) {
      return gap == 0 || (gap == 1 && stronger.hit.lasting());
    }
    if (!stronger.hit.lasting()) {
      // A view without events looks back one step, and so sees an odd snapshot twice.
      return gap == 0 || gap == -1 || (gap == 1 && !views.get(weaker.view).events());
    }
    boolean fittedTogether = weaker.view == stronger.view && weaker.hit.kind() == Finding.Kind.JUMP;
    return fittedTogether ? Math.abs(gap) <= 2 : weaker.hit.explainedBy(stronger.hit.index());
  }

  /**
   * Tells whether a change is found again between the stronger jumps on either side. The memory of
   * the noise may differ between regimes, and one noise for all would cut a wandering regime to
   * pieces. A view that cannot bend at a kink is also cut there.
   */
  private boolean standsAlone(Seen seen) {
    int index = seen.hit.index();
    int[] starts =
        kept.stream()
            .map(Seen::hit)
            .filter(
                hit ->
                    (hit.kind() == Finding.Kind.JUMP
                            || (hit.lasting() && !views.get(seen.view).kinks()))
                        && hit.logChances() < seen.hit.logChances())
            .mapToInt(hit -> hit.index() + 1)
            .toArray();
    boolean crowded = scans.get(seen.view).hits().stream().filter(Hit::lasting).count() > UNCROWDED;
    int reach = crowded ? NEARBY : clock.size();
    int first =
        Math.max(
            index + 1 - reach,
            Arrays.stream(starts).filter(start -> start <= index).max().orElse(0));
    int end =
        Math.min(
            index + 1 + reach,
            Arrays.stream(starts).filter(start -> start > index).min().orElse(clock.size()));
    int lacking = SHORTEST_RECHECK - (end - first);
    // A neighbouring jump must come in with room to be fitted, or it would pose as noise.
    int widening = lacking > 0 ? Math.max((lacking + 1) / 2, Candidates.SHORTEST_REGIME) : 0;
    int from = Math.max(0, first - widening);
    int to = Math.min(clock.size(), end + widening);
    if (!seen.hit.lasting() || to - from == clock.size() || to - from < SHORTEST_RECHECK) {
      return true;
    }
    View view = views.get(seen.view);
    return rechecks
        .computeIfAbsent(
            List.of(seen.view, from, to),
            unused ->
                new ViewScan(
                    view.part(from, to),
                    clock.part(from, to),
                    view.kinks(),
                    new Search(to - from, 1)))
        .hits()
        .stream()
        .anyMatch(hit -> hit.lasting() && seen.hit.explainedBy(from + hit.index()));
  }

  private List<String> showing(Seen seen) {
    Hit hit = seen.hit;
    double[] evidence =
        Vectors.of(
            views.size(),
            k -> {
              double nearby =
                  scans.get(k).hits().stream()
                      .filter(
                          other ->
                              hit.lasting()
                                  && other.lasting()
                                  && Math.abs(other.index() - hit.index()) <= 2)
                      .mapToDouble(other -> other.profile()[other.index()])
                      .max()
                      .orElse(0);
              boolean sees =
                  hit.kind() == Finding.Kind.JUMP
                      || (hit.lasting() ? views.get(k).kinks() : views.get(k).events());
              return k == seen.view
                  ? Double.POSITIVE_INFINITY
                  : sees ? Math.max(nearby, scans.get(k).evidence(hit.kind(), hit.index())) : 0;
            });
    return IntStream.range(0, views.size())
        .filter(k -> evidence[k] >= SUPPORT)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -evidence[k]))
        .map(k -> views.get(k).name())
        .toList();
  }

  /** The curve is the coordinate that moves most at the finding, beside its usual step. */
  private Mirror mirror(Seen seen) {
    View view = views.get(seen.view);
    Matrix points = coordinates.computeIfAbsent(seen.view, unused -> view.coordinates());
    int m = points.rows();
    int at = Math.min(seen.hit.index(), m - 2);
    int reach = seen.hit.lasting() ? 3 : 1;
    double[] clarity =
        Vectors.of(
            points.columns(),
            k -> {
              double[] x = points.column(k);
              double move =
                  Vectors.mean(Arrays.copyOfRange(x, Math.max(0, at + 1 - reach), at + 1))
                      - Vectors.mean(Arrays.copyOfRange(x, at + 1, Math.min(m, at + 1 + reach)));
              return Math.abs(move)
                  / (Vectors.mean(Vectors.of(m - 1, t -> Math.abs(x[t + 1] - x[t])))
                      + Double.MIN_NORMAL);
            });
    return new Mirror(
        points,
        new Curve(
            view.distances().timeline(),
            points.column(seen.hit.kind() == Finding.Kind.KINK ? 0 : Points.largest(clarity))));
  }
}
