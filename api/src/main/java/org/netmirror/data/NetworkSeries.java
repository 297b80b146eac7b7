package org.netmirror.data;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Snapshots of a network on one set of vertices, in order of time. */
public final class NetworkSeries implements Stage {
  /** The most vertices that a model or a file may ask for. */
  public static final int MAX_VERTICES = 10_000_000;

  /** The most snapshots; the dissimilarities take memory in their square. */
  public static final int MAX_SNAPSHOTS = 20_000;

  private final Timeline timeline;
  private final List<Graph> graphs;
  private final List<String> names;
  private final List<Integer> partial;
  private final List<String> labels;
  private final Optional<VertexGroups> groups;

  /** Makes a series whose vertices are called 1, 2, ..., n. */
  public NetworkSeries(Timeline timeline, List<Graph> graphs) {
    this(timeline, graphs, List.of());
  }

  /**
   * Makes a series with named vertices.
   *
   * @throws BadInputException if there are fewer than 3 snapshots or 2 vertices, or the graphs
   *     differ in size or kind
   */
  public NetworkSeries(Timeline timeline, List<Graph> graphs, List<String> names) {
    if (graphs.size() < 3) {
      throw new BadInputException(
          "a changepoint needs at least 3 snapshots, but the series has " + graphs.size());
    }
    if (timeline.size() != graphs.size()) {
      throw new BadInputException(
          timeline.size() + " times are given for " + graphs.size() + " snapshots");
    }
    Graph first = graphs.get(0);
    if (first.vertices() < 2) {
      throw new BadInputException(
          "a network needs at least 2 vertices, but the series has " + first.vertices());
    }
    for (int t = 1; t < graphs.size(); t++) {
      Graph graph = graphs.get(t);
      if (graph.vertices() != first.vertices()
          || graph.directed() != first.directed()
          || graph.weighted() != first.weighted()) {
        throw new BadInputException(
            "the snapshot at "
                + timeline.label(t)
                + " differs from the first in its number of vertices, or in being directed or"
                + " weighted");
      }
    }
    this.timeline = timeline;
    this.graphs = List.copyOf(graphs);
    if (!names.isEmpty()) {
      requireOneEach(names.size(), "names");
    }
    this.names = List.copyOf(names);
    this.partial = List.of();
    this.labels = List.of();
    this.groups = Optional.empty();
  }

  private NetworkSeries(
      NetworkSeries same,
      List<Integer> partial,
      List<String> labels,
      Optional<VertexGroups> groups) {
    this.timeline = same.timeline;
    this.graphs = same.graphs;
    this.names = same.names;
    this.partial = partial;
    this.labels = labels;
    this.groups = groups;
  }

  /** Returns this series, with the indices of the snapshots that cover only a part of their bin. */
  public NetworkSeries withPartial(List<Integer> indices) {
    indices.forEach(index -> Objects.checkIndex(index, snapshots()));
    return new NetworkSeries(this, indices.stream().distinct().sorted().toList(), labels, groups);
  }

  /** Returns this series, with what sentences and figures are to call each vertex. */
  public NetworkSeries withLabels(List<String> shown) {
    requireOneEach(shown.size(), "labels");
    return new NetworkSeries(this, partial, List.copyOf(shown), groups);
  }

  /** Returns this series, with each vertex in a group. */
  public NetworkSeries withGroups(VertexGroups given) {
    requireOneEach(given.vertices(), "groups");
    return new NetworkSeries(this, partial, labels, Optional.of(given));
  }

  private void requireOneEach(int count, String things) {
    if (count != vertices()) {
      throw new BadInputException(
          count + " " + things + " are given for " + vertices() + " vertices");
    }
  }

  /**
   * Returns the indices of the snapshots that were cut short, which {@code multiview} passes over.
   */
  public List<Integer> partial() {
    return partial;
  }

  /** Makes a series at the times 1, 2, and so on, from the rows of each adjacency matrix. */
  public static NetworkSeries ofMatrices(double[][]... matrices) {
    return ofMatrices(
        Timeline.steps(matrices.length), Arrays.stream(matrices).map(Matrix::ofRows).toList());
  }

  /**
   * Makes a series from adjacency matrices. It is directed if any of them is not symmetric, and
   * weighted if any entry is neither 0 nor 1. The diagonal is not read.
   */
  public static NetworkSeries ofMatrices(Timeline timeline, List<Matrix> matrices) {
    for (int t = 0; t < matrices.size(); t++) {
      if (matrices.get(t).rows() != matrices.get(t).columns()) {
        throw new BadInputException(
            "snapshot "
                + (t + 1)
                + " is a "
                + matrices.get(t)
                + ", but an adjacency matrix is square");
      }
    }
    boolean directed = !matrices.stream().allMatch(Matrix::symmetric);
    boolean weighted = !matrices.stream().allMatch(NetworkSeries::binary);
    return new NetworkSeries(
        timeline, matrices.stream().map(a -> graphOf(a, directed, weighted)).toList());
  }

  private static boolean binary(Matrix a) {
    return IntStream.range(0, a.rows())
        .allMatch(
            j ->
                IntStream.range(0, a.rows())
                    .allMatch(i -> i == j || a.get(i, j) == 0 || a.get(i, j) == 1));
  }

  private static Graph graphOf(Matrix a, boolean directed, boolean weighted) {
    GraphBuilder graph = new GraphBuilder(a.rows(), directed, weighted);
    for (int j = 0; j < a.rows(); j++) {
      for (int i = 0; i < (directed ? a.rows() : j); i++) {
        graph.add(i, j, a.get(i, j));
      }
    }
    return graph.build();
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  /** Returns the snapshots. */
  public List<Graph> graphs() {
    return graphs;
  }

  /** Returns the snapshot at an index. */
  public Graph graph(int index) {
    return graphs.get(index);
  }

  /** Returns m, the number of snapshots. */
  public int snapshots() {
    return graphs.size();
  }

  /** Returns n, the number of vertices. */
  public int vertices() {
    return graph(0).vertices();
  }

  /** Tells whether edges have a direction. */
  public boolean directed() {
    return graph(0).directed();
  }

  /** Tells whether edges have weights. */
  public boolean weighted() {
    return graph(0).weighted();
  }

  /** Returns the name of a vertex. */
  public String name(int vertex) {
    return names.isEmpty() ? Integer.toString(vertex + 1) : names.get(vertex);
  }

  /** Tells whether the vertices have labels beside their names. */
  public boolean labelled() {
    return !labels.isEmpty();
  }

  /** Returns what to call a vertex in a sentence or figure: its label, or else its name. */
  public String label(int vertex) {
    return labelled() ? labels.get(vertex) : name(vertex);
  }

  /** Returns the groups of the vertices, if they have any. */
  public Optional<VertexGroups> groups() {
    return groups;
  }
}
