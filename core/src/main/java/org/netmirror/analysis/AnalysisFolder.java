package org.netmirror.analysis;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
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
  private static final List<String> MOTION =
      List.of("speedBefore", "speedAfter", "velocityChange", "jump");

  private AnalysisFolder() {}

  static void write(
      Path folder, Optional<NetworkSeries> series, Result result, GraphSummaries summaries) {
    AtomicFile.write(folder.resolve(SavedJson.RESULT), result::writeJson);
    result
        .curve()
        .ifPresent(
            curve ->
                Csv.write(folder.resolve(ResultFolder.CURVE), rows -> curve(curve, result, rows)));
    series.ifPresent(graphs -> saveDetails(folder, graphs, result, summaries));
  }

  private static void curve(Curve curve, Result result, Csv.Rows rows) {
    List<Integer> knots = result.changepoints().stream().map(Changepoint::index).toList();
    Optional<Curve> fitted = result.localization().fitted();
    rows.add("time", "curve", "fitted", "changepoint");
    for (int t = 0; t < result.timeline().size(); t++) {
      double fit = fitted.isPresent() ? fitted.get().value(t) : Double.NaN;
      rows.add(result.timeline().label(t), curve.value(t), fit, knots.contains(t));
    }
  }

  private static void saveDetails(
      Path folder, NetworkSeries series, Result result, GraphSummaries summaries) {
    Timeline times = result.timeline();
    List<WhoChanged> rankings = WhoChanged.of(series, result);
    IntFunction<String> when = k -> times.label(result.changepoints().get(k).index());
    Csv.write(
        folder.resolve(ResultFolder.VERTICES),
        rows -> {
          rows.add("vertex", "rank", "changepoint", "score", MOTION, VertexColumns.header(series));
          for (int k = 0; k < rankings.size(); k++) {
            int rank = 0;
            for (WhoChanged.Row row : rankings.get(k).rows()) {
              List<Double> motion =
                  List.of(row.speedBefore(), row.speedAfter(), row.velocityChange(), row.jump());
              rows.add(
                  series.name(row.vertex()),
                  ++rank,
                  when.apply(k),
                  rankings.get(k).score(row),
                  motion,
                  VertexColumns.of(series, row.vertex()));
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
                    .mapToObj(k -> leaders(when.apply(k), rankings.get(k), series))
                    .toList(),
                "scree",
                Json.object("embedding", summaries.fullScree(series, result)),
                "graphs",
                summaries.of(series))));
  }

  private static Map<String, Object> leaders(
      String time, WhoChanged ranking, NetworkSeries series) {
    List<Object> leaders = new ArrayList<>();
    for (WhoChanged.Row row : Iterables.limit(ranking.rows(), LEADERS)) {
      leaders.add(
          Json.object(
              "vertex",
              series.label(row.vertex()),
              "score",
              ranking.score(row),
              "speedBefore",
              row.speedBefore(),
              "speedAfter",
              row.speedAfter()));
    }
    return Json.object("time", time, "measure", ranking.measure(), "leaders", leaders);
  }
}
