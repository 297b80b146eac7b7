package org.netmirror.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.Observation;

/** What the views of vertices and of their ties say of those that changed. */
final class Involved {
  /** This many vertices get their shares in words. */
  private static final int WITH_SHARES = 3;

  private Involved() {}

  /** Names those who came, went or moved most in their share of the volume. */
  static List<Observation> byActivity(Comparison comparison) {
    List<Comparison.VertexChange> moved =
        comparison.vertices().stream().filter(Comparison.VertexChange::changedActivity).toList();
    List<Observation> said = new ArrayList<>();
    moved.stream()
        .limit(WITH_SHARES)
        .map(change -> share(comparison, change.vertex()))
        .filter(Volume::notable)
        .forEachOrdered(said::add);
    add(said, "fell silent", moved.stream().filter(change -> change.after() == 0));
    add(said, "appeared", moved.stream().filter(change -> change.before() == 0));
    add(
        said,
        "also changed in activity",
        moved.stream().skip(WITH_SHARES).filter(change -> change.before() * change.after() > 0));
    return said;
  }

  private static Observation share(Comparison comparison, int vertex) {
    Observation share =
        comparison.share(
            "the volume",
            t -> {
              Graph graph = comparison.series().graph(t);
              return graph.strengths()[vertex] / Math.max(graph.totalWeight(), Double.MIN_NORMAL);
            });
    return new Observation(
        share.form(), share.subject(), share.before(), share.after(), List.of(vertex));
  }

  /** Names those with new partners, reversed ties or new weights, or says that none stands out. */
  static List<Observation> byTies(Comparison comparison) {
    if (comparison.kind() == Finding.Kind.KINK) {
      return List.of(Observation.remark("the ties shift at another pace"));
    }
    List<Observation> said = new ArrayList<>();
    add(said, "changed partners", comparison.rewired(Comparison.Ties.NEW_PARTNERS).stream());
    add(
        said,
        "reversed the direction of their ties",
        comparison.rewired(Comparison.Ties.REVERSED).stream());
    add(
        said,
        "gave the same partners other weights",
        comparison.rewired(Comparison.Ties.NEW_WEIGHTS).stream());
    if (said.isEmpty()
        && comparison.vertices().stream().noneMatch(Comparison.VertexChange::changedActivity)) {
      said.add(Observation.remark("the ties shifted, with no vertex standing out"));
    }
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
