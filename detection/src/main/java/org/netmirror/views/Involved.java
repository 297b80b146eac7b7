package org.netmirror.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;

/** What the views of vertices and of their ties say of those that changed. */
final class Involved {
  /** This many vertices get their numbers in words. */
  private static final int WITH_NUMBERS = 3;

  /** A smaller share of the volume says less than the vertex's own traffic does. */
  private static final double LEAST_SHARE = 0.05;

  private Involved() {}

  /** Names those who came, went or moved most in their share of the volume. */
  static List<Observation> byActivity(Comparison comparison) {
    List<Comparison.VertexChange> moved =
        comparison.vertices().stream().filter(Comparison.VertexChange::changedActivity).toList();
    List<Observation> said = new ArrayList<>();
    moved.stream()
        .limit(WITH_NUMBERS)
        .map(change -> activity(comparison, change.vertex()))
        .filter(seen -> Volume.notable(seen) && !byOneEdge(seen, comparison))
        .forEachOrdered(said::add);
    Set<Integer> told =
        said.stream().map(each -> each.vertices().get(0)).collect(Collectors.toSet());
    List<Comparison.VertexChange> woke =
        moved.stream().filter(change -> change.before() == 0).toList();
    int[] earlier =
        woke.isEmpty()
            ? new int[0]
            : Features.edgesAt(comparison.series().graphs().subList(0, comparison.after().get(0)));
    List<Comparison.VertexChange> others =
        moved.stream()
            .filter(
                change -> change.before() * change.after() > 0 && !told.contains(change.vertex()))
            .toList();
    add(
        said,
        comparison.kind() == Finding.Kind.EVENT ? "had no edge" : "fell silent",
        moved.stream().filter(change -> change.after() == 0));
    add(said, "appeared", woke.stream().filter(change -> earlier[change.vertex()] == 0));
    add(said, "became active", woke.stream().filter(change -> earlier[change.vertex()] > 0));
    add(
        said,
        "took a larger share of the volume",
        others.stream().filter(change -> change.activity() > 0));
    add(
        said,
        "took a smaller share of the volume",
        others.stream().filter(change -> change.activity() < 0));
    return said;
  }

  /**
   * Tells whether an amount moved by no more than the lightest edge weighs, as by a single mail.
   */
  private static boolean byOneEdge(Observation seen, Comparison comparison) {
    Graph graph = comparison.series().graph(comparison.after().get(0));
    double lightest =
        IntStream.range(0, graph.edges())
            .mapToDouble(e -> Math.abs(graph.weightAt(e)))
            .min()
            .orElse(0);
    return seen.form() == Observation.Form.AMOUNT
        && Math.abs(seen.after() - seen.before()) <= lightest;
  }

  /**
   * Gives a vertex's share of the volume, or its own traffic where that share is small or
   * undefined.
   */
  private static Observation activity(Comparison comparison, int vertex) {
    NetworkSeries series = comparison.series();
    IntToDoubleFunction traffic = t -> series.graph(t).strengths()[vertex];
    Observation share =
        comparison.share(
            "the volume", t -> traffic.applyAsDouble(t) / series.graph(t).totalWeight());
    Observation seen =
        Math.max(share.before(), share.after()) >= LEAST_SHARE && Structure.enoughEdges(comparison)
            ? share
            : comparison.amount("the traffic", traffic);
    return new Observation(
        seen.form(), seen.subject(), seen.before(), seen.after(), List.of(vertex), seen.trend());
  }

  /** Names those with new partners, reversed ties or new weights. */
  static List<Observation> byTies(Comparison comparison) {
    if (comparison.kind() == Finding.Kind.KINK) {
      return List.of(Observation.remark("the ties shift at another pace"));
    }
    List<Observation> said = new ArrayList<>();
    add(said, "changed partners", comparison.rewired(Comparison.Ties.NEW_PARTNERS).stream());
    add(
        said,
        "reversed the net direction of the ties",
        comparison.rewired(Comparison.Ties.REVERSED).stream());
    add(
        said,
        "gave the same partners other weights",
        comparison.rewired(Comparison.Ties.NEW_WEIGHTS).stream());

    return said;
  }

  private static void add(
      List<Observation> said, String deed, Stream<Comparison.VertexChange> who) {
    List<Integer> vertices = who.map(Comparison.VertexChange::vertex).toList();
    if (!vertices.isEmpty()) {
      said.add(Observation.ofVertices(deed, vertices));
    }
  }
}
