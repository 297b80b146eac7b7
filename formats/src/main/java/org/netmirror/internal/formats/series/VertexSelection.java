package org.netmirror.internal.formats.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Phrase;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Applies --match and then --vertices, and warns of heavy turnover. */
final class VertexSelection {
  private final ReadContext reading;
  private final Timeline timeline;
  private List<Graph> graphs;
  private List<String> names;
  private List<BitSet> present;

  /** Takes, for each snapshot, the vertices that it has an edge, loop or listing of. */
  VertexSelection(NetworkSeries series, List<BitSet> present, ReadContext reading) {
    this.reading = reading;
    this.timeline = series.timeline();
    this.graphs = series.graphs();
    this.names = IntStream.range(0, series.vertices()).mapToObj(series::name).toList();
    this.present = present;
  }

  NetworkSeries apply() {
    reading.entries.warn();
    if (reading.options.match()) {
      match();
    }
    ReadOptions.VertexChoice choice = reading.options.vertices();
    if (choice == ReadOptions.VertexChoice.UNION) {
      if (reading.growth == null) {
        warnOfTurnover();
      }
      return new NetworkSeries(timeline, graphs, names);
    }
    BitSet kept = choice == ReadOptions.VertexChoice.COMMON ? common() : CommonComponent.of(graphs);
    Phrase flag = Option.VERTICES.with(Spelling.of(choice));
    if (kept.cardinality() < 2) {
      throw new Refusal(
          "%s leaves %s of %s; use wider bins, fewer snapshots or %s",
          flag,
          Numbers.count(kept.cardinality(), "vertex"),
          names.size(),
          Option.VERTICES.with("union"));
    }
    int[] ranks = ranks(kept);
    List<Graph> smaller =
        graphs.stream().map(graph -> moved(graph, ranks, kept.cardinality())).toList();
    reading.log.note(
        "%s keeps %s of %s, and %s of %s",
        flag,
        Numbers.grouped(kept.cardinality()),
        Numbers.count(names.size(), "vertex"),
        Numbers.grouped(smaller.stream().mapToLong(Graph::edges).sum()),
        Numbers.count(graphs.stream().mapToLong(Graph::edges).sum(), "edge"));
    return new NetworkSeries(timeline, smaller, kept.stream().mapToObj(names::get).toList());
  }

  /**
   * Numbers each snapshot's own vertices from 0, pads to one size, and matches each to the one
   * before.
   */
  private void match() {
    int n = present.stream().mapToInt(BitSet::cardinality).max().orElseThrow();
    if (n > GraphMatching.MAX_VERTICES) {
      throw new Refusal(
          "%s takes time in the cube of the vertices and is limited to %s, but a snapshot has %s",
          Option.MATCH.with("faq"),
          Numbers.grouped(GraphMatching.MAX_VERTICES),
          Numbers.grouped(n));
    }
    List<Graph> own =
        IntStream.range(0, graphs.size())
            .mapToObj(t -> moved(graphs.get(t), ranks(present.get(t)), n))
            .toList();
    List<int[]> toPrevious =
        reading.options.workers.map(
            "matching", own.size() - 1, t -> GraphMatching.match(own.get(t + 1), own.get(t)));
    List<Graph> matched = new ArrayList<>();
    List<BitSet> matchedPresent = new ArrayList<>();
    int[] toFirst = IntStream.range(0, n).toArray();
    for (int t = 0; t < own.size(); t++) {
      int[] before = toFirst;
      toFirst =
          t == 0 ? before : Arrays.stream(toPrevious.get(t - 1)).map(i -> before[i]).toArray();
      matched.add(moved(own.get(t), toFirst, n));
      matchedPresent.add(
          Arrays.stream(toFirst, 0, present.get(t).cardinality())
              .collect(BitSet::new, BitSet::set, BitSet::or));
    }
    Stream<String> first = present.get(0).stream().mapToObj(names::get);
    Stream<String> later = IntStream.rangeClosed(1, n).mapToObj(k -> "(later " + k + ")");
    names = Stream.concat(first, later).limit(n).toList();
    graphs = matched;
    present = matchedPresent;
    reading.log.note(
        "each snapshot is matched to the one before by FAQ; vertices carry their names in the"
            + " first");
  }

  private BitSet common() {
    BitSet common = (BitSet) present.get(0).clone();
    present.forEach(common::and);
    return common;
  }

  private void warnOfTurnover() {
    int third = (present.size() + 2) / 3;
    BitSet lasting = union(present.subList(0, third));
    lasting.and(union(present.subList(present.size() - third, present.size())));
    int active = union(present).cardinality();
    if (2 * lasting.cardinality() < active) {
      int always = common().cardinality();
      Message hint =
          Message.of(
              "; %s keeps the %s that are in every snapshot",
              Option.VERTICES.with("common"), Numbers.grouped(always));
      reading.log.warn(
          "heavy vertex turnover: only %s of %s appear in both the first and the last third of the"
              + " series, and arrivals and departures can pose as a change%s",
          Numbers.grouped(lasting.cardinality()),
          Numbers.count(active, "vertex"),
          hint.onlyIf(always >= 2));
    }
  }

  private static BitSet union(List<BitSet> sets) {
    return sets.stream().collect(BitSet::new, BitSet::or, BitSet::or);
  }

  /** Returns each vertex's place among those kept, or -1. */
  private int[] ranks(BitSet kept) {
    int[] ranks = new int[names.size()];
    for (int i = 0, next = 0; i < ranks.length; i++) {
      ranks[i] = kept.get(i) ? next++ : -1;
    }
    return ranks;
  }

  private static Graph moved(Graph graph, int[] places, int size) {
    GraphBuilder builder = new GraphBuilder(size, graph.directed(), graph.weighted());
    graph.forEachEdge(
        (i, j, weight) -> {
          if (places[i] >= 0 && places[j] >= 0) {
            builder.add(places[i], places[j], weight);
          }
        });
    return builder.build();
  }
}
