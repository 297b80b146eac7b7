package org.netmirror.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Survey;

/** What changed at a finding, in an analyst's words and with sizes. */
final class Explanation {
  private static final int NAMED = 3;

  /**
   * A change of volume by this factor is worth saying even if its own view is too noisy to show it.
   */
  private static final double NOTABLE = 1.25;

  /** Vertices that come or go are worth saying if they are this share of those present. */
  private static final double MANY = 0.1;

  final Finding finding;
  final Sides sides;
  final Movers movers;

  /** The mean volume before, and after. */
  final double[] volumes;

  final String text;
  private final NetworkSeries series;

  Explanation(NetworkSeries series, Survey survey, Finding finding) {
    this.series = series;
    this.finding = finding;
    this.sides = Sides.of(series, survey, finding);
    this.movers = new Movers(sides, sees("groups") || sees("edges"));
    this.volumes = sides.means(t -> Sides.volume(series.graph(t)));
    this.text =
        finding.kind() == Finding.Kind.KINK
            ? "the volume was " + pace(sides.before()) + ", and is then " + pace(sides.after())
            : clauses();
  }

  private String clauses() {
    List<String> clauses = new ArrayList<>();
    if (sees("volume")) {
      clauses.add(volume());
    }
    if (sees("edge-count")) {
      double[] edges = sides.means(t -> series.graph(t).edges());
      clauses.add("the number of edges went from " + amount(edges[0]) + " to " + amount(edges[1]));
    }
    if (sees("vertices")) {
      clauses.addAll(comingsAndGoings());
    }
    List<Movers.Mover> rewired = movers.withNewPartners();
    if (!rewired.isEmpty()) {
      clauses.add(
          Numbers.count(rewired.size(), "vertex")
              + " changed partners"
              + (rewired.size() > NAMED ? ", most of all " : ": ")
              + names(rewired.stream()));
    }
    if (sees("vertices")) {
      clauses.addAll(activity());
    } else if (rewired.isEmpty() && (sees("groups") || sees("edges"))) {
      clauses.add("who is joined to whom shifted, with no vertex standing out");
    }
    if (sees("turnover")) {
      // The step across the change belongs to neither side.
      double[] lasting =
          sides.means(
              t ->
                  lasting(
                      t == finding.index() + 1 && t + 1 < series.snapshots()
                          ? t + 1
                          : Math.max(1, t)));
      if (!percent(lasting[0]).equals(percent(lasting[1]))) {
        clauses.add(went(Map.entry("the share of edges that last a step", lasting)));
      }
    }
    if (!sees("volume")
        && (volumes[1] > NOTABLE * volumes[0] || volumes[0] > NOTABLE * volumes[1])) {
      clauses.add(volume());
    }
    if (sees("shape") && clauses.size() < 2) {
      clauses.add(went(Structure.largestChange(sides)));
    }
    return clauses.isEmpty()
        ? "it shows in the view " + finding.views().get(0)
        : String.join("; ", clauses);
  }

  /** Returns the share of the edges before a snapshot that it still has. */
  private double lasting(int t) {
    return Structure.share(series.graph(t - 1), (i, j) -> series.graph(t).weight(i, j) != 0);
  }

  private boolean sees(String view) {
    return finding.views().contains(view);
  }

  private String volume() {
    double factor = volumes[1] / volumes[0];
    String amounts =
        "from "
            + amount(volumes[0])
            + " to "
            + amount(volumes[1])
            + (series.weighted() ? " in weight" : " edges")
            + " a snapshot";
    return "the volume "
        + (volumes[0] == 0
            ? "rose "
            : factor >= 3
                ? "rose " + Numbers.rounded(factor, 2) + "-fold, "
                : (factor > 1 ? "rose by " : "fell by ") + percent(Math.abs(factor - 1)) + ", ")
        + amounts
        + trough(factor);
  }

  /**
   * A collapse that soon recovers is deeper than the mean says. Like phases of a cycle are
   * compared.
   */
  private String trough(double factor) {
    if (factor >= 1 || sides.before().size() < sides.after().size()) {
      return "";
    }
    int shift = sides.after().get(sides.after().size() - 1) - finding.index();
    double lowest =
        sides.after().stream()
            .filter(t -> t >= shift && shift > 0)
            .mapToDouble(t -> Sides.volume(series.graph(t)) / Sides.volume(series.graph(t - shift)))
            .filter(Double::isFinite)
            .min()
            .orElse(1);
    return 1 - lowest > NOTABLE * (1 - factor) && sees("volume")
        ? ", and at worst by " + percent(1 - lowest)
        : "";
  }

  /** The slope of the least-squares line, by the usual step. */
  private String pace(List<Integer> side) {
    double middle = side.stream().mapToDouble(t -> t).average().orElseThrow();
    double slope =
        side.stream().mapToDouble(t -> (t - middle) * Sides.volume(series.graph(t))).sum()
            / Math.max(1, side.stream().mapToDouble(t -> (t - middle) * (t - middle)).sum());
    return (slope < 0 ? "falling by " : "growing by ")
        + amount(Math.abs(slope))
        + (series.weighted() ? "" : " edges")
        + " a snapshot";
  }

  private List<String> comingsAndGoings() {
    List<Movers.Mover> ranked = movers.byActivity();
    long left = ranked.stream().filter(mover -> mover.after() == 0).count();
    long came = ranked.stream().filter(mover -> mover.before() == 0).count();
    List<String> clauses = new ArrayList<>();
    if (left >= MANY * ranked.size() && sides.after().size() > 1) {
      clauses.add(Numbers.count(left, "vertex") + " fell silent");
    }
    if (came >= MANY * ranked.size()) {
      clauses.add(Numbers.count(came, "vertex") + " appeared");
    }
    return clauses;
  }

  private List<String> activity() {
    List<Movers.Mover> ranked = movers.byActivity();
    // Those far behind the first are noise beside it.
    List<Movers.Mover> leaders =
        ranked.stream()
            .limit(NAMED)
            .filter(mover -> 2 * Math.abs(mover.activity()) > Math.abs(ranked.get(0).activity()))
            .toList();
    String gained = names(leaders.stream().filter(mover -> mover.activity() > 0));
    String lost = names(leaders.stream().filter(mover -> mover.activity() < 0));
    return leaders.isEmpty()
        ? List.of()
        : List.of(
            "the share of the activity "
                + (gained.isEmpty()
                    ? ""
                    : "rose most for " + gained + (lost.isEmpty() ? "" : " and "))
                + (lost.isEmpty() ? "" : "fell most for " + lost));
  }

  private String names(Stream<Movers.Mover> ranked) {
    return ranked
        .limit(NAMED)
        .map(mover -> series.name(mover.vertex()))
        .collect(Collectors.joining(", "));
  }

  private static String went(Map.Entry<String, double[]> share) {
    return share.getKey()
        + " went from "
        + percent(share.getValue()[0])
        + " to "
        + percent(share.getValue()[1]);
  }

  private static String percent(double share) {
    return (share < 0.1 ? Numbers.rounded(100 * share, 2) : Long.toString(Math.round(100 * share)))
        + "%";
  }

  private static String amount(double value) {
    return value >= 100 && value < 1e15
        ? Numbers.grouped(Math.round(value))
        : Numbers.rounded(value, 2);
  }
}
