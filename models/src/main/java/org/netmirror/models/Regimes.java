package org.netmirror.models;

import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.plugin.Checks;

/** Times cut into regimes, of which every other one is the changed state of a model. */
record Regimes(List<Integer> changepoints) {
  static final String CHANGES_AT =
      "each old regime lasts through time floor(fraction * m); [] is the null";
  static final String KEI = "After the simulations of Kei et al. (TMLR 2025)";
  static final String PADILLA = "After the simulations of Padilla, Yu and Priebe (2022)";

  /** With 150 snapshots, these end the regimes at the times 51 and 101. */
  static final List<Double> THIRDS = List.of(0.34, 0.675);

  static final List<Double> QUARTERS = List.of(0.25, 0.5, 0.75);

  static Regimes of(int snapshots, List<Double> changesAt) {
    return new Regimes(
        changesAt.stream().map(fraction -> Schedule.step(fraction, snapshots) - 1).toList());
  }

  /** Starts the checks of a model with such regimes. */
  static Checks check(int vertices, int snapshots, List<Double> changesAt) {
    List<Integer> at = of(snapshots, changesAt).changepoints;
    return Coins.check(vertices, snapshots)
        .that(
            IntStream.range(0, at.size())
                .allMatch(
                    k -> at.get(k) > (k == 0 ? -1 : at.get(k - 1)) && at.get(k) < snapshots - 1),
            "each regime needs a snapshot of its own, but changesAt ends them at the times "
                + at.stream().map(index -> index + 1).toList()
                + " of "
                + snapshots);
  }

  /** Returns how many changes lie before a snapshot. */
  int number(int index) {
    return (int) changepoints.stream().filter(change -> change < index).count();
  }

  boolean changed(int index) {
    return number(index) % 2 == 1;
  }

  /** Tells whether a snapshot is the first of its regime. */
  boolean starts(int index) {
    return index == 0 || changepoints.contains(index - 1);
  }
}
