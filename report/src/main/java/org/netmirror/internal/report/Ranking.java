package org.netmirror.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.data.Vectors;
import org.netmirror.internal.work.Seed;
import org.netmirror.study.StudyResult;

/**
 * The methods of a study in the order of their mean rank over the cells, on the main metric. No
 * method gains by leaving a series unanswered: that counts as the worst score.
 */
final class Ranking {
  /** Means that differ only by the order of their sums are ties. */
  private static final MathContext TIE = new MathContext(12);

  final Headlines headlines;
  final String metric;

  /** The cells that are ranked, and those without a change. */
  final List<List<String>> cells;

  final List<List<String>> nulls;

  /** What a series without a score counts as. */
  final double worst;

  /** Every method, the best first; those that have no score in any cell come last. */
  final List<Entry> entries;

  private final SavedStudy study;
  private final Seed seed;
  private final double sign;

  /** The rank of each scored method, in each cell. */
  private final double[][] ranks;

  /**
   * One method over all cells.
   *
   * @param incomplete in how many of the ranked cells it has series without a score
   * @param falseAlarms the mean over the nulls, of the series that it answered
   * @param falseAlarmsAtMost the same if each series that it did not answer is an alarm
   */
  record Entry(
      String method,
      Estimate score,
      Estimate rank,
      long incomplete,
      double falseAlarms,
      double falseAlarmsAtMost) {}

  Ranking(SavedStudy study) {
    this.study = study;
    headlines = new Headlines(study);
    metric = headlines.main;
    cells = headlines.ranked();
    nulls = study.cells().stream().filter(study::unchanged).toList();
    seed = new Seed(study.manifest.at("/study/seed").asLong()).child("ranking");
    sign = study.goal(metric).equals("higher") ? -1 : 1;
    List<StudyResult.Row> rows =
        cells.stream().flatMap(cell -> study.ranking(cell, metric).stream()).toList();
    worst =
        rows.stream()
            .mapToDouble(StudyResult.Row::mean)
            .reduce(sign < 0 ? 0 : 1, sign < 0 ? Math::min : Math::max);
    List<String> scored = rows.stream().map(StudyResult.Row::method).distinct().sorted().toList();
    ranks =
        cells.stream()
            .map(cell -> scored.stream().mapToDouble(method -> loss(cell, method)).toArray())
            .map(Friedman::ranks)
            .toArray(double[][]::new);
    entries =
        study.summary.stream()
            .map(StudyResult.Row::method)
            .distinct()
            .map(method -> entry(method, scored.indexOf(method)))
            .sorted(
                Comparator.<Entry>comparingDouble(entry -> entry.rank().mean())
                    .thenComparingDouble(entry -> sign * entry.score().mean())
                    .thenComparingDouble(Entry::falseAlarmsAtMost))
            .toList();
  }

  /** Returns the entries that have a rank. */
  List<Entry> ranked() {
    return entries.stream().filter(entry -> !Double.isNaN(entry.rank().mean())).toList();
  }

  List<String> methods() {
    return entries.stream().map(Entry::method).toList();
  }

  /** Returns the order of the methods' names. */
  Comparator<String> order() {
    return Comparator.comparingInt(methods()::indexOf);
  }

  /** Returns the ranked methods whose false alarms are a test's, though their score is not. */
  List<String> judgedByTest() {
    return ranked().stream()
        .map(Entry::method)
        .filter(method -> !metric.equals("rejection"))
        .filter(method -> alarms(method).anyMatch(row -> row.metric().equals("rejection")))
        .toList();
  }

  /** Returns the p-value of Friedman's test. */
  double pValue() {
    return Friedman.pValue(ranks, seed.child("shuffles").random());
  }

  private Entry entry(String method, int column) {
    return new Entry(
        method,
        column < 0 ? Estimate.NONE : score(method),
        column < 0 ? Estimate.NONE : resampled(Vectors.of(ranks.length, k -> ranks[k][column])),
        cells.stream().filter(cell -> !complete(cell, method)).count(),
        alarms(method).mapToDouble(StudyResult.Row::mean).average().orElse(Double.NaN),
        alarms(method).findAny().isEmpty()
            ? Double.NaN
            : Vectors.mean(filled(nulls, Headlines.FALSE_ALARMS, method, 1)));
  }

  /** A single cell cannot be resampled, so its interval is that over the replicates. */
  private Estimate score(String method) {
    return headlines
        .row(cells.get(0), metric, method)
        .filter(row -> cells.size() == 1 && complete(cells.get(0), method))
        .map(row -> Estimate.of(row, true))
        .orElseGet(() -> resampled(filled(cells, metric, method, worst)));
  }

  /** Every method gets the same resamples of the cells. */
  private Estimate resampled(double[] values) {
    return Estimate.resampling(values, seed.child("cells").random());
  }

  /** Returns what a cell is ranked by. A method without any score there is behind all with one. */
  private double loss(List<String> cell, String method) {
    if (headlines.row(cell, metric, method).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double loss = sign * filled(List.of(cell), metric, method, worst)[0];
    return Double.isFinite(loss) ? new BigDecimal(loss).round(TIE).doubleValue() : loss;
  }

  /** Returns a method's mean in each cell, with a filler for each series that has no score. */
  private double[] filled(List<List<String>> where, String what, String method, double filler) {
    double[] means = new double[where.size()];
    for (int k = 0; k < means.length; k++) {
      Optional<StudyResult.Row> row = headlines.row(where.get(k), what, method);
      means[k] = filler;
      if (row.isPresent()) {
        double share = (double) row.get().replicates() / study.replicates(where.get(k));
        means[k] = share == 1 ? row.get().mean() : share * row.get().mean() + (1 - share) * filler;
      }
    }
    return means;
  }

  private boolean complete(List<String> cell, String method) {
    return headlines
        .row(cell, metric, method)
        .filter(row -> row.replicates() == study.replicates(cell))
        .isPresent();
  }

  private Stream<StudyResult.Row> alarms(String method) {
    return nulls.stream()
        .map(cell -> headlines.row(cell, Headlines.FALSE_ALARMS, method))
        .flatMap(Optional::stream);
  }
}
