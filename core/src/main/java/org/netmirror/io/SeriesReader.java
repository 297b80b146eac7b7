package org.netmirror.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;

/** Reads a CSV edge list with a header and the columns time, source and target. */
public final class SeriesReader {
  private final Path file;
  private boolean directed;

  private SeriesReader(Path file) {
    this.file = file;
  }

  /** Prepares to read a file. */
  public static SeriesReader of(Path file) {
    return new SeriesReader(file);
  }

  /** Says whether edges have a direction. */
  public SeriesReader directed(boolean value) {
    directed = value;
    return this;
  }

  /** Reads the series. */
  public Dataset read() {
    Map<String, Integer> ids = new LinkedHashMap<>();
    SortedMap<Double, List<int[]>> edges = new TreeMap<>();
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
      csv.stream()
          .skip(1)
          .forEach(
              row -> {
                if (row.getFieldCount() < 3 || !row.getField(0).matches("-?[0-9]+(\\.[0-9]+)?")) {
                  throw new BadInputException(
                      file
                          + ", line "
                          + row.getStartingLineNumber()
                          + ": expected a time, a source and a target");
                }
                int source = ids.computeIfAbsent(row.getField(1), id -> ids.size());
                int target = ids.computeIfAbsent(row.getField(2), id -> ids.size());
                edges
                    .computeIfAbsent(Double.valueOf(row.getField(0)), time -> new ArrayList<>())
                    .add(new int[] {source, target});
              });
    } catch (IOException | de.siegmar.fastcsv.reader.CsvParseException e) {
      throw new BadInputException("cannot read " + file + ": " + e, e);
    }
    List<Graph> graphs = new ArrayList<>();
    for (List<int[]> snapshot : edges.values()) {
      GraphBuilder graph = new GraphBuilder(ids.size(), directed, false);
      snapshot.forEach(edge -> graph.add(edge[0], edge[1]));
      graphs.add(graph.build());
    }
    Timeline times =
        Timeline.of(edges.keySet().stream().mapToDouble(Double::doubleValue).toArray());
    return new Dataset(
        new NetworkSeries(times, graphs, List.copyOf(ids.keySet())),
        List.of(),
        List.of(),
        Map.of());
  }
}
