package org.netmirror.internal.study;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import java.util.BitSet;
import java.util.List;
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
    Multimap<Double, Engine.Task> byProgress = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Lot lot : lots) {
      for (List<Integer> part :
          Lists.partition(lot.replicates.stream().boxed().toList(), replicatesPerTask)) {
        double progress = part.get(0) / (double) lot.replicates.length();
        byProgress.put(progress, new Batch(study, lot.source, lot.methods, List.copyOf(part)));
      }
    }
    return List.copyOf(byProgress.values());
  }

  /** Returns the part that belongs to some sources. */
  Backlog only(IntPredicate source) {
    return new Backlog(
        study, lots.stream().filter(lot -> source.test(lot.source)).toList(), threads);
  }
}
