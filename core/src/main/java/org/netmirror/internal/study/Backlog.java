package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netmirror.plugin.Engine;

/** The replicates that a journal still lacks. */
record Backlog(PortablePlan study, List<BitSet> missing, int threads) implements Engine.Workload {
  @Override
  public long replicates() {
    return missing.stream().mapToLong(BitSet::cardinality).sum();
  }

  @Override
  public List<Engine.Task> split(int replicatesPerTask) {
    List<Batch> batches = new ArrayList<>();
    for (int source = 0; source < missing.size(); source++) {
      BitSet open = missing.get(source);
      int from = open.nextSetBit(0);
      while (from >= 0) {
        int to = from + 1;
        while (to - from < replicatesPerTask && open.get(to)) {
          to++;
        }
        batches.add(new Batch(study, source, from, to));
        from = open.nextSetBit(to);
      }
    }
    // Mixing cheap and costly cells keeps the estimate of the time left honest.
    batches.sort(
        Comparator.comparingDouble(
            batch -> batch.from() / (double) missing.get(batch.source()).length()));
    return List.copyOf(batches);
  }

  /** Returns the part that belongs to some sources. */
  Backlog only(IntPredicate source) {
    return new Backlog(
        study,
        IntStream.range(0, missing.size())
            .mapToObj(k -> source.test(k) ? missing.get(k) : new BitSet())
            .toList(),
        threads);
  }
}
