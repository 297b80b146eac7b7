package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netmirror.data.Vectors;
import org.netmirror.internal.pipeline.Method;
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
    double[] scores = Vectors.of(columns.size(), k -> Double.NaN);
    if (!outcome.failure().isEmpty()) {
      if (failures++ == 0) {
        firstFailure = outcome.failure();
        firstTrace = outcome.trace();
        firstFailed = replicate;
      }
      return scores;
    }
    seconds.add(outcome.nanos() / 1e9);
    digest = 31 * digest + outcome.digest();
    for (Note note : outcome.notes()) {
      boolean listed = notes.size() < MOST_NOTES || notes.containsKey(note);
      notes.merge(listed ? note : note.otherwise(), 1L, Long::sum);
    }
    ScoredTrial trial = new ScoredTrial(entry.origin(), outcome, List.of());
    boolean choosesCount =
        entry.method().steps().get(Kind.LOCALIZER) instanceof Localizer<?> localizer
            && localizer.choosesCount();
    boolean monitors = entry.method().has(Kind.MONITOR);
    for (int k = 0; k < scores.length; k++) {
      Column column = columns.get(k);
      Double saved = column.asked() ? keys.score(outcome, column.metric()) : null;
      if (saved != null || column.shown(trial, choosesCount, monitors)) {
        scores[k] = saved != null ? saved : trial.score(column.metric());
      }
      if (!Double.isNaN(scores[k])) {
        means.computeIfAbsent(column.label(), unused -> new Mean()).add(scores[k]);
      }
    }
    return scores;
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
      Method method = entry.method();
      String metric =
          method.has(Kind.MONITOR) ? "delay" : method.has(Kind.LOCALIZER) ? "mse" : "rejection";
      return List.of(new Summary(metric, Double.NaN, Double.NaN, Double.NaN, 0));
    }
    List<Summary> rows = new ArrayList<>();
    for (Column column : columns) {
      Mean mean = means.get(column.label());
      if (mean != null) {
        double[] interval = mean.interval(column.metric().range());
        rows.add(new Summary(column.label(), mean.value(), interval[0], interval[1], mean.count()));
      }
    }
    return rows;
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
