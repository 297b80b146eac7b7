package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.reader.NamedCsvRecordHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.files.Csv;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.study.Mean;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Refusal;
import org.netmirror.study.StudyResult;

/**
 * A finished study as read back from its folder. The replicates are streamed into sums; only delays
 * are kept, for their medians.
 */
final class SavedStudy {
  /** The goals of the metrics in folders that do not state them. */
  private static final Set<String> FORMAT_1_LOWER = Set.of("mse", "mae", "hausdorff");

  private static final Set<String> FORMAT_1_HIGHER =
      Set.of("exact", "rejection", "f1", "recovered");

  /** The metrics that methods are compared on: those that the study names, then the usual ones. */
  final List<String> compared;

  private final Map<List<String>, JsonNode> cells = new LinkedHashMap<>();

  private final Map<List<String>, List<StudyResult.Row>> byCell;
  final JsonNode manifest;
  final List<String> gridKeys;
  final List<StudyResult.Row> summary = new ArrayList<>();

  /** How often each time was the estimate, by cell and method. */
  final Map<List<String>, Map<String, Map<Integer, Integer>>> estimates = new LinkedHashMap<>();

  /** The delay on each series, by cell and method, in a study that has that metric. */
  final Map<List<String>, Map<String, List<Double>>> delays = new HashMap<>();

  /** The first method's score less the second's, on the same series. */
  final Map<Pair, Mean> differences = new LinkedHashMap<>();

  record Pair(List<String> cell, String metric, String first, String second) {}

  SavedStudy(Path folder) {
    manifest = SavedJson.read(folder.resolve(SavedJson.MANIFEST));
    if (!manifest.path("complete").asBoolean()) {
      throw new Refusal(
          manifest.has("shard")
              ? Message.of(
                  "%s holds one shard of a study; %s joins all, and draws their report",
                  folder, Command.MERGE)
              : Message.of(
                  "%s holds a study that is not finished; run its command again to resume it",
                  folder));
    }
    gridKeys = Json.texts(manifest.at("/study/grid"));
    manifest.at("/study/cells").forEach(entry -> cells.put(Json.texts(entry.path("grid")), entry));
    compared =
        Stream.concat(
                Json.texts(manifest.at("/study/metrics")).stream(),
                Stream.of("mse", "f1", "rejection"))
            .distinct()
            .filter(metric -> goal(metric).matches("lower|higher"))
            .toList();
    read(folder.resolve("summary.csv"), row -> summary.add(summaryRow(row)));
    if (summary.isEmpty()) {
      throw new BadInputException(
          folder.resolve("summary.csv") + " is empty; the study's command writes it anew");
    }
    byCell = MetricFigures.group(summary, row -> List.copyOf(row.cell().values()));
    List<NamedCsvRecord> sameSeries = new ArrayList<>();
    read(
        folder.resolve("replicates.csv"),
        row -> {
          if (!sameSeries.isEmpty()
              && !(text(row, "replicate").equals(text(sameSeries.get(0), "replicate"))
                  && cell(row).equals(cell(sameSeries.get(0))))) {
            sameSeries.clear();
          }
          tally(row, sameSeries);
          sameSeries.add(row);
        });
  }

  /** Returns a cell as "key = value, ...". */
  String describe(List<String> cell) {
    return IntStream.range(0, cell.size())
        .mapToObj(k -> gridKeys.get(k) + " = " + cell.get(k))
        .collect(Collectors.joining(", "));
  }

  /** Returns the manifest's entry for a cell. */
  JsonNode design(List<String> cell) {
    return cells.getOrDefault(cell, manifest.path("none"));
  }

  /** Returns the cells in the order of the tables. */
  List<List<String>> cells() {
    return List.copyOf(cells.keySet());
  }

  /** Tells whether a cell is a null: nothing changes in it. */
  boolean unchanged(List<String> cell) {
    return design(cell).path("changepoints").isEmpty() && design(cell).path("events").isEmpty();
  }

  /** Returns the number of series in a cell. */
  long replicates(List<String> cell) {
    return byCell.getOrDefault(cell, List.of()).stream()
        .mapToLong(row -> row.replicates() + row.failures())
        .max()
        .orElse(0);
  }

  /** Tells whether a method threw on any series of a cell. */
  boolean failed(List<String> cell, String method) {
    return byCell.getOrDefault(cell, List.of()).stream()
        .anyMatch(row -> row.method().equals(method) && row.failures() > 0);
  }

  /** Returns which means of a metric are better: lower, higher, zero or none. */
  String goal(String metric) {
    String usual =
        FORMAT_1_LOWER.contains(metric)
            ? "lower"
            : FORMAT_1_HIGHER.contains(metric) ? "higher" : "none";
    return manifest.at("/study/goals").path(metric).asText(usual);
  }

  /** Returns the rows of a cell and metric that have a mean, the best first. */
  List<StudyResult.Row> ranking(List<String> cell, String metric) {
    ToDoubleFunction<StudyResult.Row> loss =
        switch (goal(metric)) {
          case "higher" -> row -> -row.mean();
          case "zero" -> row -> Math.abs(row.mean());
          default -> StudyResult.Row::mean;
        };
    return byCell.getOrDefault(cell, List.of()).stream()
        .filter(row -> row.metric().equals(metric) && !Double.isNaN(row.mean()))
        .sorted(Comparator.comparingDouble(loss))
        .toList();
  }

  /** Returns one method's score less another's, with the ends of its interval. */
  Estimate gap(List<String> cell, String metric, String first, String second) {
    Mean forward = differences.get(new Pair(cell, metric, first, second));
    Mean mean =
        forward != null
            ? forward
            : differences.getOrDefault(new Pair(cell, metric, second, first), new Mean());
    double value = forward != null ? mean.value() : -mean.value();
    return new Estimate(value, value - mean.halfWidth(), value + mean.halfWidth());
  }

  /** Returns the number, from 1, of the snapshot at a time. */
  private int position(List<String> cell, String time) {
    JsonNode times = design(cell).at("/data/times");
    return times.isMissingNode() ? Integer.parseInt(time) : 1 + Json.texts(times).indexOf(time);
  }

  private StudyResult.Row summaryRow(NamedCsvRecord row) {
    Map<String, String> cell = new LinkedHashMap<>();
    IntStream.range(0, gridKeys.size()).forEach(k -> cell.put(gridKeys.get(k), cell(row).get(k)));
    return new StudyResult.Row(
        cell,
        text(row, "method"),
        text(row, "metric"),
        number(row, "mean"),
        number(row, "lower"),
        number(row, "upper"),
        (long) number(row, "replicates"),
        (long) number(row, "failures"));
  }

  private void tally(NamedCsvRecord row, List<NamedCsvRecord> earlier) {
    List<String> cell = cell(row);
    String method = text(row, "method");
    for (String time : Splitter.on(' ').omitEmptyStrings().split(text(row, "estimate"))) {
      estimates
          .computeIfAbsent(cell, unused -> new TreeMap<>(NaturalOrder::compare))
          .computeIfAbsent(method, unused -> new HashMap<>())
          .merge(position(cell, time), 1, Integer::sum);
    }
    for (String metric : compared) {
      double score = number(row, metric);
      if (metric.equals("delay") && !Double.isNaN(score)) {
        delays
            .computeIfAbsent(cell, unused -> new HashMap<>())
            .computeIfAbsent(method, unused -> new ArrayList<>())
            .add(score);
      }
      for (NamedCsvRecord other : Double.isNaN(score) ? List.<NamedCsvRecord>of() : earlier) {
        double difference = number(other, metric) - score;
        if (!Double.isNaN(difference)) {
          Pair pair = new Pair(cell, metric, text(other, "method"), method);
          differences.computeIfAbsent(pair, unused -> new Mean()).add(difference);
        }
      }
    }
  }

  private List<String> cell(NamedCsvRecord row) {
    return row.getFields().subList(0, gridKeys.size()).stream().map(Csv::restore).toList();
  }

  /** A grid key may have the name of a column; those come first. */
  private String text(NamedCsvRecord row, String column) {
    return Csv.restore(row.getField(row.getHeader().lastIndexOf(column)));
  }

  private double number(NamedCsvRecord row, String column) {
    String text = text(row, column);
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  private static void read(Path file, Consumer<NamedCsvRecord> rows) {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder()
            .detectBomHeader(true)
            .build(
                NamedCsvRecordHandler.builder().allowDuplicateHeaderFields(true).build(), file)) {
      csv.forEach(rows);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    } catch (CsvParseException | IndexOutOfBoundsException | NumberFormatException e) {
      throw new BadInputException(
          file + " was changed or damaged; the study's command writes it anew", e);
    }
  }
}
