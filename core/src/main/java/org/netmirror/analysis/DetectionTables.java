package org.netmirror.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.explaining.FindingTables;
import org.netmirror.internal.explaining.Regime;
import org.netmirror.internal.explaining.SurveyExplanation;
import org.netmirror.internal.files.Csv;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.ResultTable;
import org.netmirror.internal.words.Spelling;

/** Saves the tables of a detection. */
record DetectionTables(NetworkSeries series, SurveyExplanation explained) {
  /** More rows take longer to write than the search takes. The help of the flag repeats this. */
  private static final int MOST_TIES_UNASKED = 300_000;

  void save(Path folder) {
    Csv.write(folder.resolve(ResultFolder.VERTICES), this::vertices);
    FindingTables.save(
        folder,
        explained.findings().stream().map(explained::of).toList(),
        series.groups().isPresent());
  }

  /** Saves the mean graph of each regime unless that is too much, and tells whether it did. */
  boolean saveRegimes(Path folder, boolean howeverLarge) {
    List<Regime> regimes = explained.regimes;
    long[] ties = {0};
    for (int k = 0; k < regimes.size() && !howeverLarge; k++) {
      regimes.get(k).forEachEdge((i, j, weight) -> ties[0]++);
      if (ties[0] > MOST_TIES_UNASKED) {
        return false;
      }
    }
    ResultTable.REGIMES.write(
        folder,
        rows ->
            IntStream.range(0, regimes.size())
                .forEach(
                    k ->
                        regimes
                            .get(k)
                            .forEachEdge(
                                (i, j, weight) ->
                                    rows.add(
                                        k,
                                        regimes.get(k).state,
                                        series.name(i),
                                        series.name(j),
                                        weight))));
    return true;
  }

  private void vertices(Csv.Rows rows) {
    rows.add(
        "vertex",
        "time",
        "kind",
        "degreeBefore",
        "degreeAfter",
        "activityChange",
        "partnerChange",
        "changedPartners",
        VertexColumns.header(series));
    for (Finding found : explained.findings()) {
      Map<Integer, Integer> ranks = new HashMap<>();
      explained.of(found).named().forEach(vertex -> ranks.put(vertex, ranks.size()));
      List<Comparison.VertexChange> changes =
          new ArrayList<>(found.comparison().map(Comparison::vertices).orElse(List.of()));
      changes.sort(
          Comparator.comparingInt(change -> ranks.getOrDefault(change.vertex(), ranks.size())));
      for (Comparison.VertexChange change : changes) {
        rows.add(
            series.name(change.vertex()),
            series.timeline().label(found.index()),
            Spelling.of(found.kind()),
            change.before(),
            change.after(),
            change.activity(),
            change.partners(),
            change.ties() == Comparison.Ties.NEW_PARTNERS,
            VertexColumns.of(series, change.vertex()));
      }
    }
  }
}
