package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netmirror.data.Vectors;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.plugin.Localizer;

/** The outcomes of one method in one cell, summed up as they are read. */
public final class Tally {
  /** Notes with a number in them may all differ; beyond this many they are counted as one. */
  private static final int MOST_NOTES = 12;

  private final Plan.Entry entry;
  private final List<Column> columns;
  private final Map<String, Mean> means = new HashMap<>();
  private final Map<Note, Long> notes = new TreeMap<>();
  private final Mean seconds = new Mean();
  private long failures;
  private String firstFailure = "";
  private String firstTrace = "";
  private int firstFailed;
  private long digest;
  private final Keys keys;

  /** A row of the summary. */
  public record Summary(String metric, double mean, double lower, double upper, long replicates) {}

  Tally(Plan.Entry entry, List<Column> columns, Keys keys) {
    this.keys = keys;
    this.entry = entry;
    this.columns = columns;
  }

  /** Adds an outcome, and returns its score in each column; NaN where there is none. */
  double[] add(int replicate, Outcome outcome) {
    if (!outcome.failure().isEmpty()) {
      if (failures++ == 0) {
        firstFailure = outcome.failure();
        firstTrace = outcome.trace();
        firstFailed = replicate;
      }
      return Vectors.of(columns.size(), k -> Double.NaN);
    }
    seconds.add(outcome.nanos() / 1e9);
    digest = 31 * digest + outcome.digest();
    outcome
        .notes()
        .forEach(
            note ->
                notes.merge(
                    notes.size() < MOST_NOTES || notes.containsKey(note) ? note : note.otherwise(),
                    1L,
                    Long::sum));
    ScoredTrial trial = new ScoredTrial(entry.origin(), outcome, List.of());
    boolean choosesCount =
        entry.method().steps().get(Kind.LOCALIZER) instanceof Localizer<?> localizer
            && localizer.choosesCount();
    return columns.stream()
        .mapToDouble(
            column -> {
              Double saved = column.asked() ? keys.score(outcome, column.metric()) : null;
              double score =
                  saved != null
                      ? saved
                      : column.shown(trial, choosesCount, entry.method().has(Kind.MONITOR))
                          ? trial.score(column.metric())
                          : Double.NaN;
              if (!Double.isNaN(score)) {
                means.computeIfAbsent(column.label(), unused -> new Mean()).add(score);
              }
              return score;
            })
        .toArray();
  }

  Plan.Entry entry() {
    return entry;
  }

  /** Returns the mean time of the method on one series. */
  double seconds() {
    return seconds.value();
  }

  /** Returns a hash of all answers with their evidence; 0 if none is known. */
  long digest() {
    return digest;
  }

  /** Returns how often the method's plugins said what. */
  Map<Note, Long> notes() {
    return notes;
  }

  /** Returns the number of outcomes, failures included. */
  public long replicates() {
    return seconds.count() + failures;
  }

  /** Returns the method's name with its cell, for messages. */
  String title() {
    return method() + (labels().isEmpty() ? "" : " at " + String.join(", ", labels()));
  }

  /** Returns the cell's value of each grid key. */
  public List<String> labels() {
    return entry.cell().labels();
  }

  /** Returns the name of the method. */
  public String method() {
    return entry.name();
  }

  /**
   * Returns a row for each metric. A method that always failed has an empty one, to carry that
   * count.
   */
  public List<Summary> summaries() {
    if (means.isEmpty()) {
      return List.of(
          new Summary(
              entry.method().has(Kind.MONITOR)
                  ? "delay"
                  : entry.method().has(Kind.LOCALIZER) ? "mse" : "rejection",
              Double.NaN,
              Double.NaN,
              Double.NaN,
              0));
    }
    return columns.stream()
        .filter(column -> means.containsKey(column.label()))
        .map(
            column -> {
              Mean mean = requireNonNull(means.get(column.label()));
              double[] interval = mean.interval(column.metric().range());
              return new Summary(
                  column.label(), mean.value(), interval[0], interval[1], mean.count());
            })
        .toList();
  }

  /** Returns on how many replicates the method threw. */
  public long failures() {
    return failures;
  }

  /** Returns the message of the first of those. */
  String firstFailure() {
    return firstFailure;
  }

  String firstTrace() {
    return firstTrace;
  }

  /** Returns the first failure as the value of --case. */
  String firstCase() {
    return entry.number() + "/" + firstFailed + "/" + method();
  }
}
