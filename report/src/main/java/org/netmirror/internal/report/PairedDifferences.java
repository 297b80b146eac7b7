package org.netmirror.internal.report;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netmirror.internal.files.Csv;
import org.netmirror.plugin.Metric;
import org.netmirror.study.StudyResult;

/** Compares the methods of a study on the same series, so that "A beats B" comes with evidence. */
record PairedDifferences(SavedStudy study, Headlines headlines) {

  void addTo(Page page) {
    if (study.differences.isEmpty()) {
      return;
    }
    page.heading("Paired differences");
    page.paragraph(
        "All methods see the same series, so their differences are more precise than their separate"
            + " intervals suggest. The 95% intervals are not adjusted for the number of"
            + " comparisons; differences.csv has every pair.");
    Map<List<Object>, List<SavedStudy.Pair>> panels =
        MetricFigures.group(
            study.differences.keySet(), pair -> List.of(pair.cell(), pair.metric()));
    List<String> metrics = headlines.metrics();
    MetricFigures.panels(
        page,
        panels.values().stream()
            .filter(pairs -> headlines.telling(pairs.get(0).cell(), pairs.get(0).metric()))
            .sorted(Comparator.comparingInt(pairs -> metrics.indexOf(pairs.get(0).metric())))
            .toList(),
        pairs -> againstLeader(page, pairs.get(0).cell(), pairs.get(0).metric()));
    page.attach("differences.csv", file -> Csv.write(file, this::csv));
  }

  private void csv(Csv.Rows rows) {
    rows.add(
        study.gridKeys, "metric", "first", "second", "difference", "lower", "upper", "replicates");
    study.differences.forEach(
        (pair, mean) -> {
          List<Double> ends = Doubles.asList(mean.interval(Metric.Range.ANY));
          rows.add(
              pair.cell(),
              pair.metric(),
              pair.first(),
              pair.second(),
              mean.value(),
              ends,
              mean.count());
        });
  }

  private void againstLeader(Page page, List<String> cell, String metric) {
    List<String> ranking =
        study.ranking(cell, metric).stream().map(StudyResult.Row::method).toList();
    String leader = ranking.get(0);
    List<String> others = ranking.subList(1, ranking.size());
    List<Estimate> gaps = new ArrayList<>();
    List<String> beaten = new ArrayList<>();
    List<String> level = new ArrayList<>();
    for (String other : others) {
      Estimate gap = study.gap(cell, metric, other, leader);
      gaps.add(gap);
      (gap.excludesZero() ? beaten : level).add(other);
    }
    String verb = metric.startsWith("rejection") ? " rejects more often than " : " beats ";
    String caption =
        sentence(leader + verb, beaten)
            + sentence("No clear difference between " + leader + " and ", level);
    page.figure(
        "differences-" + metric,
        caption.strip(),
        () ->
            MetricFigures.forest(
                    MetricFigures.titled(
                        metric + " less that of " + Style.label(leader), study.describe(cell)),
                    Axis.fromZero("Difference in " + metric),
                    others,
                    gaps)
                .verticals(0));
  }

  private static String sentence(String start, List<String> names) {
    return names.isEmpty() ? "" : start + String.join(", ", names) + ". ";
  }
}
