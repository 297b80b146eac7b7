package org.netmirror.internal.study;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.netmirror.plugin.Engine;

/**
 * The work that a journal still lacks.
 *
 * @param lots the replicates of a source that lack the same methods
 */
record Backlog(PortablePlan study, List<Lot> lots, int threads) implements Engine.Workload {
  record Lot(int source, List<String> methods, BitSet replicates) {}

  @Override
  public long replicates() {
    return lots.stream().mapToLong(lot -> lot.replicates.cardinality()).sum();
  }

  @Override
  public List<Engine.Task> split(int replicatesPerTask) {
    // Mixing cheap and costly cells keeps the estimate of the time left honest.
    NavigableMap<Double, List<Engine.Task>> byProgress = new TreeMap<>();
    for (Lot lot : lots) {
      for (List<Integer> part :
          Lists.partition(lot.replicates.stream().boxed().toList(), replicatesPerTask)) {
        byProgress
            .computeIfAbsent(
                part.get(0) / (double) lot.replicates.length(), unused -> new ArrayList<>())
            .add(new Batch(study, lot.source, lot.methods, List.copyOf(part)));
      }
    }
    return byProgress.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the part that belongs to some sources. */
  Backlog only(IntPredicate source) {
    return new Backlog(
        study, lots.stream().filter(lot -> source.test(lot.source)).toList(), threads);
  }
}
