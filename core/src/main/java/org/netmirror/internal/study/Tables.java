package org.netmirror.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Changepoint;
import org.netmirror.internal.files.Csv;

/**
 * Writes replicates.csv and summary.csv from a complete journal, in an order that does not depend
 * on how it was filled.
 */
final class Tables {
  static final String SUMMARY = "summary.csv";
  static final String REPLICATES = "replicates.csv";

  private final Plan plan;
  private final Journal journal;
  private final int replicates;
  private final Map<Plan.Slot, double[]> nulls = new HashMap<>();

  Tables(Plan plan, Journal journal, int replicates) {
    this.plan = plan;
    this.journal = journal;
    this.replicates = replicates;
  }

  List<Tally> write(Path folder) {
    List<Tally> tallies = new ArrayList<>();
    List<String> keys = plan.design().gridKeys();
    Stream<String> columns =
        Stream.concat(
            Stream.of(
                "replicate", "method", "truth", "estimate", "confidenceSet", "statistic", "pValue"),
            Stream.concat(Arrays.stream(Metric.values()).map(Metric::key), Stream.of("failure")));
    Csv.write(
        folder.resolve(REPLICATES),
        row(keys, columns),
        rows -> plan.entries().forEach(cell -> tallies.addAll(writeCell(cell, rows))));
    Csv.write(
        folder.resolve(SUMMARY),
        row(
            keys,
            Stream.of("method", "metric", "mean", "lower", "upper", "replicates", "failures")),
        rows -> {
          for (Tally tally : tallies) {
            tally
                .means()
                .forEach(
                    (metric, mean) ->
                        rows.accept(
                            row(
                                tally.labels(),
                                Stream.of(
                                    tally.method(),
                                    metric.key(),
                                    Csv.number(mean.value()),
                                    Csv.number(mean.value() - mean.halfWidth()),
                                    Csv.number(mean.value() + mean.halfWidth()),
                                    Long.toString(mean.count()),
                                    Long.toString(tally.failures())))));
          }
        });
    return tallies;
  }

  /** Returns the statistics of a simulated null. */
  double[] simulatedNull(Plan.Slot slot) {
    return nulls.computeIfAbsent(
        slot,
        unused ->
            IntStream.range(0, plan.sources().get(slot.source()).replicates(replicates))
                .mapToDouble(
                    replicate ->
                        journal.read(slot.source(), replicate).get(slot.position()).statistic())
                .filter(Double::isFinite)
                .toArray());
  }

  private List<Tally> writeCell(List<Plan.Entry> cell, Consumer<List<String>> rows) {
    List<Tally> tallies = cell.stream().map(Tally::new).toList();
    for (int replicate = 0; replicate < replicates; replicate++) {
      List<Outcome> outcomes = journal.read(cell.get(0).observed().source(), replicate);
      for (Tally tally : tallies) {
        Outcome raw = outcomes.get(tally.entry().observed().position());
        Outcome outcome =
            tally.entry().simulatedNull().map(this::simulatedNull).map(raw::against).orElse(raw);
        Map<Metric, Double> scores = tally.add(outcome);
        List<Changepoint> found = Objects.requireNonNullElse(outcome.changepoints(), List.of());
        List<String> row =
            row(
                tally.labels(),
                Stream.of(
                    Integer.toString(replicate),
                    tally.method(),
                    times(tally.truth().stream()),
                    times(found.stream().map(Changepoint::index)),
                    times(found.stream().flatMap(change -> change.confidenceSet().stream())),
                    Csv.number(outcome.statistic()),
                    Csv.number(outcome.pValue())));
        for (Metric metric : Metric.values()) {
          row.add(Csv.number(scores.getOrDefault(metric, Double.NaN)));
        }
        row.add(outcome.failure());
        rows.accept(row);
      }
    }
    return tallies;
  }

  /** A model's snapshot at index t has the time t + 1. */
  private static String times(Stream<Integer> indices) {
    return indices.map(index -> Integer.toString(index + 1)).collect(Collectors.joining(" "));
  }

  private static List<String> row(List<String> grid, Stream<String> rest) {
    return Stream.concat(grid.stream(), rest).collect(Collectors.toCollection(ArrayList::new));
  }
}
