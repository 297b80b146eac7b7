package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;

/** What a journal has of a plan, what it lacks, and why. */
final class Inventory {
  enum Lack {
    ABSENT,
    FAILED,
    UNSCORED
  }

  private final Plan plan;
  private final List<Backlog.Lot> lots = new ArrayList<>();
  private final Map<Plan.Slot, Map<Lack, Long>> lacking = new HashMap<>();
  private long total;
  private long untouched;

  Inventory(Plan plan, Journal journal, int replicates, Shard shard) {
    this.plan = plan;
    for (int k = 0; k < plan.sources().size(); k++) {
      take(k, journal, replicates, shard);
    }
  }

  private void take(int index, Journal journal, int replicates, Shard shard) {
    Source source = plan.sources().get(index);
    Map<List<String>, BitSet> byMethods = new LinkedHashMap<>();
    for (int replicate = 0; replicate < source.replicates(replicates); replicate++) {
      if (shard.has(index, replicate)) {
        Map<String, Outcome> outcomes = journal.outcomes(source.key(), replicate);
        List<String> open =
            source.methods().keySet().stream()
                .filter(method -> lacks(new Plan.Slot(index, method), outcomes.get(method)))
                .toList();
        total++;
        untouched += open.size() == source.methods().size() ? 1 : 0;
        if (!open.isEmpty()) {
          byMethods.computeIfAbsent(open, unused -> new BitSet()).set(replicate);
        }
      }
    }
    byMethods.forEach((methods, open) -> lots.add(new Backlog.Lot(index, methods, open)));
  }

  private boolean lacks(Plan.Slot slot, @Nullable Outcome outcome) {
    Lack lack =
        outcome == null
            ? Lack.ABSENT
            : !outcome.failure().isEmpty()
                ? Lack.FAILED
                : plan.source(slot).lacksScore(outcome, plan.keys()) ? Lack.UNSCORED : null;
    if (lack != null) {
      lacking.computeIfAbsent(slot, unused -> new EnumMap<>(Lack.class)).merge(lack, 1L, Long::sum);
    }
    return lack != null;
  }

  List<Backlog.Lot> lots() {
    return lots;
  }

  /** Returns the number of series. */
  long total() {
    return total;
  }

  /** Returns the number of series on which some result can be kept. */
  long resumed() {
    return total - untouched;
  }

  /** Tells whether every method has an outcome on every series, if only a failure. */
  boolean complete() {
    return lacking.values().stream().allMatch(lacks -> lacks.keySet().equals(Set.of(Lack.FAILED)));
  }

  /** Tells that of one method. */
  boolean complete(String method) {
    return plan.allEntries().stream()
        .filter(entry -> entry.name().equals(method))
        .flatMap(entry -> entry.slots().stream())
        .flatMap(slot -> lacking.getOrDefault(slot, Map.of()).keySet().stream())
        .allMatch(lack -> lack == Lack.FAILED);
  }

  /** Returns a line for each method and reason to run it. */
  List<String> explain(Function<Plan.Entry, String> whyAbsent) {
    record Rerun(String method, String reason) {}
    Map<Rerun, Long> counts = new LinkedHashMap<>();
    Map<Plan.Slot, Map<Lack, Long>> untold = new HashMap<>(lacking);
    for (Plan.Entry entry : plan.allEntries()) {
      for (Plan.Slot slot : entry.slots()) {
        for (Map.Entry<Lack, Long> lack : untold.getOrDefault(slot, Map.of()).entrySet()) {
          String reason =
              switch (lack.getKey()) {
                case ABSENT -> whyAbsent.apply(entry);
                case FAILED -> "it failed on them before";
                case UNSCORED -> "a metric needs its stages";
              };
          counts.merge(new Rerun(entry.name(), reason), lack.getValue(), Long::sum);
        }
        untold.remove(slot);
      }
    }
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (rerun, count) ->
            lines.add(
                "Running %s on %s series: %s."
                    .formatted(rerun.method, Numbers.grouped(count), rerun.reason)));
    return lines;
  }
}
