package org.netmirror.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.internal.work.Seed;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Reading two million rows into graphs, beside only numbering their ids with a CSV library and a
 * hash map.
 */
public class ReaderBenchmark extends Settings {
  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("netmirror", ".csv");
    RandomGenerator random = new Seed(1).random();
    Files.write(
        file,
        Stream.concat(
                Stream.of("time,source,target"),
                IntStream.range(0, 2_000_000)
                    .mapToObj(
                        row ->
                            row / 200_000
                                + ","
                                + random.nextInt(100_000)
                                + ","
                                + random.nextInt(100_000)))
            .toList());
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Dataset reader() {
    return SeriesReader.of(file).threads(1).read();
  }

  @Benchmark
  public long idsByFastCsv() throws IOException {
    Map<String, Integer> ids = new HashMap<>();
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
      return csv.stream()
          .mapToLong(
              row ->
                  (long) ids.computeIfAbsent(row.getField(1), id -> ids.size())
                      + ids.computeIfAbsent(row.getField(2), id -> ids.size()))
          .sum();
    }
  }
}
