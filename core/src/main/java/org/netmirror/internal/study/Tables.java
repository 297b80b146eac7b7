package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Changepoint;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.Csv;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Phrase;

/**
 * Writes replicates.csv, summary.csv and notes.csv from a complete journal, in an order that does
 * not depend on how it was filled.
 */
final class Tables {
  static final String SUMMARY = "summary.csv";
  static final String FAILURES = "failures.log";
  static final String NOTES = "notes.csv";
  static final String REPLICATES = "replicates.csv";

  private final Plan plan;
  private final Journal journal;
  private final int replicates;
  private final boolean withEvents;
  private final Map<Plan.Slot, double[]> nulls = new HashMap<>();

  Tables(Plan plan, Journal journal, int replicates) {
    this.plan = plan;
    this.journal = journal;
    this.replicates = replicates;
    this.withEvents =
        plan.design().cells().stream().anyMatch(cell -> !cell.origin().truth().events().isEmpty());
  }

  List<Tally> write(Path folder) {
    List<Tally> tallies = new ArrayList<>();
    List<String> keys = plan.design().gridKeys();
    Csv.write(
        folder.resolve(REPLICATES),
        rows -> {
          rows.add(
              keys,
              "replicate",
              "method",
              "truth",
              "estimate",
              "confidenceSet",
              "statistic",
              "pValue",
              plan.design().columns().stream().map(Column::label).toList(),
              withEvents ? List.of("trueEvents", "events") : List.of(),
              "failure");
          plan.entries().forEach(cell -> tallies.addAll(writeCell(cell, rows)));
        });
    Csv.write(
        folder.resolve(SUMMARY),
        rows -> {
          rows.add(keys, "method", "metric", "mean", "lower", "upper", "replicates", "failures");
          for (Tally tally : tallies) {
            for (Tally.Summary each : tally.summaries()) {
              rows.add(
                  tally.labels(),
                  tally.method(),
                  each.metric(),
                  each.mean(),
                  each.lower(),
                  each.upper(),
                  each.replicates(),
                  tally.failures());
            }
          }
        });
    Csv.write(
        folder.resolve(NOTES),
        rows -> {
          rows.add(keys, "method", "note", "replicates");
          for (Tally tally : tallies) {
            tally
                .notes()
                .forEach(
                    (note, count) -> rows.add(tally.labels(), tally.method(), note.text(), count));
          }
        });
    StringBuilder traces = new StringBuilder();
    for (Tally tally : tallies) {
      if (tally.failures() > 0) {
        Phrase rerun = Option.CASE.with(tally.firstCase());
        traces.append(Message.of("%s, %s\n%s\n\n", tally.title(), rerun, tally.firstTrace()));
      }
    }
    if (traces.isEmpty()) {
      folder.resolve(FAILURES).toFile().delete();
    } else {
      AtomicFile.write(folder.resolve(FAILURES), traces.toString());
    }
    return tallies;
  }

  /** Returns the statistics of a simulated null. */
  double[] simulatedNull(Plan.Slot slot) {
    return nulls.computeIfAbsent(
        slot,
        unused ->
            IntStream.range(0, plan.source(slot).replicates(replicates))
                .mapToDouble(replicate -> outcome(outcomes(slot, replicate), slot).statistic())
                .filter(Double::isFinite)
                .toArray());
  }

  private List<Tally> writeCell(List<Plan.Entry> cell, Csv.Rows rows) {
    List<Tally> tallies =
        cell.stream().map(entry -> new Tally(entry, plan.design().columns(), plan.keys())).toList();
    int count = plan.source(cell.get(0).observed()).replicates(replicates);
    for (int replicate = 0; replicate < count; replicate++) {
      Map<String, Outcome> outcomes = outcomes(cell.get(0).observed(), replicate);
      for (Tally tally : tallies) {
        Outcome raw = outcome(outcomes, tally.entry().observed());
        Outcome outcome =
            tally.entry().simulatedNull().map(this::simulatedNull).map(raw::against).orElse(raw);
        double[] scores = tally.add(replicate, outcome);
        Origin origin = tally.entry().origin();
        List<Changepoint> found = Objects.requireNonNullElse(outcome.changepoints(), List.of());
        List<List<Integer>> events =
            withEvents ? List.of(origin.truth().events(), outcome.events()) : List.of();
        rows.add(
            tally.labels(),
            replicate,
            tally.method(),
            times(origin, origin.truth().changepoints().stream()),
            times(origin, found.stream().map(Changepoint::index)),
            times(origin, found.stream().flatMap(change -> change.confidenceSet().stream())),
            outcome.statistic(),
            outcome.pValue(),
            Doubles.asList(scores),
            Lists.transform(events, odd -> times(origin, odd.stream())),
            outcome.failure());
      }
    }
    return tallies;
  }

  private Map<String, Outcome> outcomes(Plan.Slot slot, int replicate) {
    return journal.outcomes(plan.source(slot).key(), replicate);
  }

  private static Outcome outcome(Map<String, Outcome> outcomes, Plan.Slot slot) {
    return requireNonNull(
        outcomes.get(slot.method()), "the engine left out a replicate; the same command resumes");
  }

  private static String times(Origin origin, Stream<Integer> indices) {
    return indices.map(origin::time).collect(Collectors.joining(" "));
  }
}
