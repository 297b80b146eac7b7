package org.netmirror.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.Csv;
import org.netmirror.internal.files.ResultFolder;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;

/** Saves the numbers of an analysis: all that its report is later drawn from. */
final class AnalysisFolder {

  private static final int LEADERS = 15;

  private AnalysisFolder() {}

  static void write(
      Path folder, Optional<NetworkSeries> series, Result result, GraphSummaries summaries) {
    AtomicFile.write(folder.resolve(SavedJson.RESULT), result::writeJson);
    Timeline times = result.timeline();
    result
        .curve()
        .ifPresent(
            curve ->
                Csv.write(
                    folder.resolve(ResultFolder.CURVE),
                    List.of("time", "curve", "fitted", "changepoint"),
                    rows -> {
                      Set<Integer> knots =
                          result.changepoints().stream()
                              .map(Changepoint::index)
                              .collect(Collectors.toSet());
                      IntStream.range(0, times.size())
                          .forEach(
                              t ->
                                  rows.accept(
                                      List.of(
                                          times.label(t),
                                          Csv.number(curve.value(t)),
                                          result
                                              .localization()
                                              .fitted()
                                              .map(fitted -> Csv.number(fitted.value(t)))
                                              .orElse(""),
                                          Boolean.toString(knots.contains(t)))));
                    }));
    series.ifPresent(graphs -> saveDetails(folder, graphs, result, summaries));
  }

  private static void saveDetails(
      Path folder, NetworkSeries series, Result result, GraphSummaries summaries) {
    Timeline times = result.timeline();
    List<WhoChanged> rankings = WhoChanged.of(series, result);
    IntFunction<String> when = k -> times.label(result.changepoints().get(k).index());
    Csv.write(
        folder.resolve(ResultFolder.VERTICES),
        List.of(
            "vertex",
            "rank",
            "changepoint",
            "score",
            "speedBefore",
            "speedAfter",
            "velocityChange",
            "jump"),
        rows -> {
          for (int k = 0; k < rankings.size(); k++) {
            int rank = 0;
            for (WhoChanged.Row row : rankings.get(k).rows()) {
              rows.accept(
                  List.of(
                      row.vertex(),
                      Integer.toString(++rank),
                      when.apply(k),
                      Csv.number(rankings.get(k).score(row)),
                      Csv.number(row.speedBefore()),
                      Csv.number(row.speedAfter()),
                      Csv.number(row.velocityChange()),
                      Csv.number(row.jump())));
            }
          }
        });
    AtomicFile.write(
        folder.resolve(SavedJson.DETAILS),
        Json.pretty(
            Json.object(
                "formatVersion",
                Provenance.FORMAT_VERSION,
                "whoChanged",
                IntStream.range(0, rankings.size())
                    .mapToObj(k -> leaders(when.apply(k), rankings.get(k)))
                    .toList(),
                "scree",
                Json.object("embedding", summaries.fullScree(series, result).orElse(null)),
                "graphs",
                summaries.of(series))));
  }

  private static Map<String, Object> leaders(String time, WhoChanged ranking) {
    return Json.object(
        "time",
        time,
        "measure",
        ranking.measure(),
        "leaders",
        ranking.rows().stream()
            .limit(LEADERS)
            .map(
                row ->
                    Json.object(
                        "vertex",
                        row.vertex(),
                        "score",
                        ranking.score(row),
                        "speedBefore",
                        row.speedBefore(),
                        "speedAfter",
                        row.speedAfter()))
            .toList());
  }
}
