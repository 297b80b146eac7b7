package org.netmirror.internal.formats.rdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.formats.snapshots.MatrixEntries;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/**
 * The half-open spells of a networkDynamic, as a table.
 *
 * <p>An edge's attribute {@code active} is a matrix of onsets and termini; an edge without it is
 * always active. An attribute that changes, such as {@code weight.active}, is a list of its values
 * and such a matrix.
 */
final class RSpells {
  /** Ends the name of an attribute that changes. */
  static final String CHANGING = ".active";

  private static final Spell ALWAYS =
      new Spell(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  private final RGraph graph;
  private final ReadContext reading;
  private final List<String> names;
  private final String weight;

  /** One row of a matrix of spells. */
  private record Spell(double onset, double terminus, int row) {}

  RSpells(RGraph graph, ReadContext reading) {
    this.graph = graph;
    this.reading = reading;
    names = graph.distinctNames();
    weight = graph.weightAttribute();
  }

  static boolean areIn(RValue value) {
    return value.inherits("networkDynamic")
        && value.member("mel").items.stream()
            .map(edge -> edge.member("atl"))
            .flatMap(
                all -> Stream.of(all.member("active"), all.member("weight" + CHANGING).item(1)))
            .anyMatch(spells -> spells.length() > 0);
  }

  void read(RValue network, String part, Format.Contents contents) {
    if (network.member("val").items.stream()
        .anyMatch(vertex -> vertex.member("active").length() > 0)) {
      contents.warn("the spells of vertices are not read, only those of edges");
    }
    double start = start(network);
    int width = weight.isEmpty() ? 4 : 5;
    Consumer<List<String>> rows =
        contents.table(
            graph.describe(
                part, List.of("start", "end", "source", "target", "weight").subList(0, width)));
    for (RValue edge : graph.edges()) {
      if (edge.member("atl").member("na").number(0) == 1) {
        contents.count("edges marked as missing, which give no edge: #", 1);
      } else {
        readEdge(edge, start, row -> rows.accept(row.subList(0, width)));
      }
    }
  }

  /** What is active since ever, and ends at the first finite time, needs a time before that. */
  private double start(RValue network) {
    double first =
        graph.edges().stream()
            .flatMap(edge -> Stream.of(edge.member("atl").member("active"), changing(edge).item(1)))
            .flatMap(matrix -> spells(matrix).stream())
            .flatMapToDouble(spell -> DoubleStream.of(spell.onset, spell.terminus))
            .filter(Double::isFinite)
            .min()
            .orElseThrow(() -> graph.error("no edge has a spell with a finite time"));
    double observed =
        network.member("gal").member("net.obs.period").member("observations").item(0).number(0);
    return Double.isFinite(observed) ? Math.min(observed, first) : first;
  }

  /** Cuts each spell of an edge wherever its weight changes. */
  private void readEdge(RValue edge, double start, Consumer<List<String>> rows) {
    NavigableMap<Double, Spell> values = new TreeMap<>();
    NavigableSet<Double> changes = new TreeSet<>();
    for (Spell spell : spells(changing(edge).item(1))) {
      values.put(spell.onset, spell);
      changes.addAll(List.of(spell.onset, spell.terminus));
    }
    List<Spell> active = spells(edge.member("atl").member("active"));
    for (Spell spell : active.isEmpty() ? List.of(ALWAYS) : active) {
      if (spell.onset == Double.NEGATIVE_INFINITY && spell.terminus <= start) {
        reading.log.count("spells that end before the first time: #", 1);
      } else if (spell.onset != Double.POSITIVE_INFINITY) {
        double from = Math.max(spell.onset, start);
        do {
          Double change = changes.higher(from);
          double to = change == null ? spell.terminus : Math.min(change, spell.terminus);
          double value = weightAt(edge, values, from);
          if (Double.isNaN(value)) {
            reading.log.count("spells without a weight, which give no edge: #", 1);
          } else {
            rows.accept(
                List.of(
                    RColumn.plain(from),
                    Double.isInfinite(to) ? "" : RColumn.plain(to),
                    name(edge, "outl"),
                    name(edge, "inl"),
                    RColumn.plain(value)));
          }
          from = to;
        } while (from < spell.terminus);
      }
    }
  }

  /** Returns NaN where the weight is missing and the user allows that. */
  private double weightAt(RValue edge, NavigableMap<Double, Spell> values, double time) {
    Map.Entry<Double, Spell> last = values.floorEntry(time);
    double value = RGraph.weight(edge, weight);
    if (last != null && (time < last.getValue().terminus || time == last.getValue().onset)) {
      RValue all = changing(edge).item(0);
      value =
          all.items.isEmpty()
              ? all.number(last.getValue().row)
              : all.item(last.getValue().row).number(0);
    }
    if (!Double.isNaN(value)
        || reading.options.texts(Option.MISSING).stream().anyMatch(MatrixEntries::isNotAvailable)) {
      return value;
    }
    if (reading.options.isOn(Option.WEIGHTED)) {
      throw graph.error(
          "the edge %s - %s is active at %s but has no weight then; if that means not observed,"
              + " give %s, and it gives no edge",
          Spelling.quote(name(edge, "outl")),
          Spelling.quote(name(edge, "inl")),
          RColumn.plain(time),
          Option.MISSING.with("NA"));
    }
    return 1;
  }

  private RValue changing(RValue edge) {
    return edge.member("atl").member(weight + CHANGING);
  }

  private String name(RValue edge, String end) {
    return names.get(graph.end(edge, end));
  }

  private List<Spell> spells(RValue matrix) {
    int count = matrix.length() / 2;
    if (matrix.length() % 2 != 0 || (matrix.isRange() && count > NetworkSeries.MAX_SNAPSHOTS)) {
      throw graph.error("the graph is damaged: spells must be a matrix of onsets and termini");
    }
    List<Spell> spells = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      // Adding 0 turns -0 into 0, which sorted maps would tell apart.
      Spell spell = new Spell(matrix.number(k) + 0.0, matrix.number(count + k) + 0.0, k);
      if (!(spell.onset <= spell.terminus)) {
        throw graph.error("a spell has a missing time, or ends before it starts");
      }
      spells.add(spell);
    }
    return spells;
  }
}
