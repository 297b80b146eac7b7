package org.netmirror.internal.explaining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.internal.explaining.GroupVolumes.Pair;
import org.netmirror.internal.text.Json;

/** A stretch between changes, with its state and, if there are groups, how they mix in it. */
public final class Regime {
  private static final int PAIRS_SAID = 3;

  public final Span span;

  /** A to Z, and then AA and so on. */
  public final String state;

  private final NetworkSeries series;
  private final double volume;
  private final List<Mixing> mixing;
  private final double between;

  private record Mixing(List<String> groups, double volume) {}

  public Regime(NetworkSeries series, Span span, int state) {
    this.series = series;
    this.span = span;
    this.state = letters(state);
    volume = Compared.volume(series, Compared.indices(span));
    List<Mixing> pairs =
        series.groups().stream()
            .map(unused -> new GroupVolumes(series, Compared.indices(span)))
            .flatMap(
                volumes ->
                    volumes
                        .pairs()
                        .filter(Pair::mixed)
                        .map(pair -> new Mixing(volumes.names(pair), volumes.mean(pair))))
            .filter(pair -> pair.volume > 0)
            .sorted(Comparator.comparingDouble(pair -> -pair.volume))
            .toList();
    between = pairs.stream().mapToDouble(Mixing::volume).sum() / volume;
    mixing = pairs.stream().limit(PAIRS_SAID).toList();
  }

  private static String letters(int number) {
    return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
  }

  /** Says how its groups mix; empty without groups or traffic. */
  public String text() {
    return series.groups().isEmpty() || volume == 0
        ? ""
        : Sentences.mixing(between, mixing.stream().map(Mixing::groups).toList(), series);
  }

  /** Returns its keys in a result, but for its times. */
  public Map<String, Object> tree() {
    Map<String, Object> tree = Json.object("volume", volume, "state", state);
    if (!text().isEmpty()) {
      tree.putAll(
          Json.object(
              "betweenGroups", between,
              "mixing",
                  mixing.stream()
                      .map(
                          pair ->
                              Json.object(
                                  "source",
                                  pair.groups.get(0),
                                  "target",
                                  pair.groups.get(1),
                                  "volume",
                                  pair.volume))
                      .toList(),
              "description", text()));
    }
    return tree;
  }

  /** Visits the edges of its mean graph. */
  public void forEachEdge(Graph.EdgeVisitor visitor) {
    new Compared(Compared.indices(span), List.of())
        .forEachTie(
            series,
            (i, j, mean, none) -> {
              if (mean != 0) {
                visitor.visit(i, j, mean);
              }
            });
  }
}
