package org.netmirror.internal.formats.series;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.plugin.Format;

/**
 * Makes graphs of raw snapshots: one order of the vertices for all, one choice of direction, loops
 * dropped and repeats merged.
 */
public final class SeriesAssembler {
  private final ReadContext reading;
  private final ReadOptions options;
  private final ReadingLog log;
  private final RawSeries raw;
  private final List<RawSnapshot> snapshots;
  private final boolean weighted;
  private final VertexOrder order;
  private final AtomicLong loops = new AtomicLong();
  private final AtomicBoolean weightsVary = new AtomicBoolean();

  public SeriesAssembler(ReadContext reading, RawSeries raw) {
    this.reading = reading;
    this.options = reading.options;
    this.log = reading.log;
    this.raw = raw;
    this.snapshots = raw.snapshots();
    this.weighted = options.isOn(Option.WEIGHTED);
    this.order = VertexOrder.of(snapshots, reading);
  }

  public NetworkSeries series() {
    boolean matrices = allAre(Format.Direction.MATRIX);
    // In a growing input, a later snapshot must not change how the earlier ones are read.
    List<RawSnapshot> deciding =
        reading.growth == null
            ? snapshots
            : snapshots.stream().filter(snapshot -> snapshot.size() > 0).limit(1).toList();
    boolean symmetric = symmetric(deciding);
    boolean directed = direction(symmetric, deciding);
    if (reading.growth != null
        && options.directed() == null
        && !directed
        && (anyDirected(snapshots) || !symmetric(snapshots))) {
      log.warn(
          "the first snapshot is undirected, so the directions of later ones are ignored; %s keeps"
              + " them",
          Option.DIRECTED);
    }
    long rows = snapshots.stream().mapToLong(RawSnapshot::size).sum();
    List<BitSet> present = snapshots.stream().map(unused -> new BitSet()).toList();
    List<Graph> graphs =
        options.workers.map(
            "building graphs",
            snapshots.size(),
            t -> graph(snapshots.get(t), directed, symmetric, present.get(t)));
    long edges = graphs.stream().mapToLong(Graph::edges).sum();
    if (edges == 0) {
      throw new BadInputException("the input has no edge between two different vertices");
    }
    if (allAre(Format.Direction.UNSAID)) {
      log.drop("loops dropped: #", loops.get());
    } else {
      log.count("loops dropped: #", loops.get());
    }
    log.count(
        weighted ? "repeated edges added up: #" : "repeated edges merged: #",
        matrices && symmetric ? 0 : rows - loops.get() - edges);
    if (weightsVary.get() && !weighted) {
      log.note("weights are ignored; %s uses them", Option.WEIGHTED);
    }
    if (weighted
        && !weightsVary.get()
        && graphs.stream().allMatch(graph -> allEdges(graph, (weight, reverse) -> weight == 1))) {
      log.warn(
          "%s was given, but every weight is 1; the weights may have been lost in the export",
          Option.WEIGHTED);
    }
    NetworkSeries series = new NetworkSeries(raw.timeline(), graphs, order.names());
    warnOfShape(series, matrices);
    return new VertexSelection(series, present, reading).apply().withPartial(raw.partial());
  }

  /** Builds the graph of a snapshot, and marks the vertices that are present in it. */
  private Graph graph(RawSnapshot snapshot, boolean directed, boolean symmetric, BitSet present) {
    int n = order.names().size();
    GraphBuilder graph = new GraphBuilder(n, directed, weighted, (int) snapshot.size());
    boolean[] seen = new boolean[n];
    boolean bothWays = directed && snapshot.direction == Format.Direction.UNDIRECTED;
    // A symmetric matrix holds each undirected edge twice.
    double share =
        !directed && symmetric && snapshot.direction == Format.Direction.MATRIX ? 0.5 : 1;
    snapshot.forEach(
        (source, target, weight) -> {
          int i = order.position(source);
          int j = order.position(target);
          seen[i] = true;
          seen[j] = true;
          graph.add(i, j, share * weight);
          if (bothWays) {
            graph.add(j, i, weight);
          }
          if (i == j) {
            loops.incrementAndGet();
          } else if (weight != 1) {
            weightsVary.lazySet(true);
          }
        });
    snapshot.release();
    snapshot.listed.stream().forEach(vertex -> seen[order.position(vertex)] = true);
    IntStream.range(0, n).filter(i -> seen[i] || i < snapshot.unnamed).forEach(present::set);
    return graph.build();
  }

  private boolean allAre(Format.Direction direction) {
    return snapshots.stream().allMatch(snapshot -> snapshot.direction == direction);
  }

  private static boolean anyDirected(List<RawSnapshot> some) {
    return some.stream().anyMatch(snapshot -> snapshot.direction == Format.Direction.DIRECTED);
  }

  private boolean symmetric(List<RawSnapshot> some) {
    return some.stream()
        .filter(snapshot -> snapshot.direction == Format.Direction.MATRIX)
        .allMatch(snapshot -> symmetric(snapshot));
  }

  private boolean direction(boolean symmetric, List<RawSnapshot> deciding) {
    if (options.directed() != null) {
      return options.directed();
    }
    boolean directed = !symmetric || anyDirected(deciding);
    if (allAre(Format.Direction.UNSAID)) {
      log.note("edges are taken as undirected; %s keeps their direction", Option.DIRECTED);
    } else if (directed) {
      log.note("directed, as the input has it; %s ignores directions", Option.UNDIRECTED);
    } else {
      log.note("undirected, as the input has it");
    }
    return directed;
  }

  /** Tells whether a matrix equals its transpose up to rounding. */
  private boolean symmetric(RawSnapshot snapshot) {
    GraphBuilder builder = new GraphBuilder(order.names().size(), true, true);
    double[] largest = {0};
    snapshot.forEach(
        (source, target, weight) -> {
          builder.add(order.position(source), order.position(target), weight);
          largest[0] = Math.max(largest[0], Math.abs(weight));
        });
    Graph graph = builder.build();
    return allEdges(
        graph,
        (weight, reverse) ->
            Math.abs(weight - reverse) <= 1e-5 * Math.abs(weight) + 1e-9 * largest[0]);
  }

  /** Tests the weight of each edge together with that of its reverse. */
  private static boolean allEdges(Graph graph, BiPredicate<Double, Double> test) {
    boolean[] holds = {true};
    graph.forEachEdge(
        (i, j, weight) -> holds[0] = holds[0] && test.test(weight, graph.weight(j, i)));
    return holds[0];
  }

  /** Points to a column of numbers without a role, such as the 0 or 1 of a table of all pairs. */
  private Message spareColumn() {
    if (log.columns().stream().noneMatch(column -> column.role().equals("weight"))) {
      for (ReadingLog.Column column : log.columns()) {
        if (column.role().isEmpty()
            && !column.name().isEmpty()
            && column.samples().stream().allMatch(NumberColumn::looksNumeric)) {
          return Message.of(
              ", and their column, as in %s", Option.COLUMNS.with("weight=" + column.name()));
        }
      }
    }
    return Message.NONE;
  }

  private void warnOfShape(NetworkSeries series, boolean matrices) {
    if (matrices
        && series.directed()
        && options.directed() == null
        && series.graphs().stream()
            .allMatch(graph -> allEdges(graph, (weight, reverse) -> reverse == 0))) {
      log.warn(
          "no edge has its reverse; if the matrices hold each pair in one triangle only, give %s",
          Option.UNDIRECTED);
    }
    if (!series.weighted()
        && series.vertices() > 4
        && series.graphs().stream()
            .allMatch(
                graph -> graph.volume() > 0.9 * series.vertices() * (series.vertices() - 1))) {
      log.warn(
          "every snapshot is almost a complete graph, so any change must be in the weights; give"
              + " %s%s",
          Option.WEIGHTED, spareColumn());
    } else if (!series.weighted()) {
      UnusedWeights.warning(snapshots, series).ifPresent(log::warn);
    }
    List<String> empty =
        IntStream.range(0, series.snapshots())
            .filter(t -> series.graph(t).edges() == 0)
            .mapToObj(series.timeline()::label)
            .toList();
    if (!empty.isEmpty()) {
      String silence =
          Numbers.count(empty.size(), "snapshot")
              + " without any edge, the first at "
              + empty.get(0);
      if (reading.growth == null) {
        log.warn("%s, which can pose as a change", silence);
      } else {
        log.note(Message.plain(silence));
      }
    }
  }
}
