package org.netmirror.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.contract.Samples;

/** Input with names that are markup, formulas or outside ASCII. */
final class Awkward {
  static final List<String> NAMES = List.of("<script>", "a&b", "=1+1", "50%_x", "北京");

  private Awkward() {}

  /** Writes 150 vertices of which only those with the awkward names speed up, at the eighth day. */
  static Path edges(Path folder) throws IOException {
    RandomGenerator random = new SplittableRandom(1);
    IntFunction<String> name = i -> i < NAMES.size() ? NAMES.get(i) : "v" + i;
    StringBuilder rows = new StringBuilder("date,source,target\n");
    for (int t = 0; t < 16; t++) {
      int day = t;
      IntToDoubleFunction position =
          i -> 0.3 + 0.01 * day + (i < NAMES.size() ? 0.06 * Math.max(0, day - 7) : 0);
      Samples.graph(
              150, true, (i, j) -> position.applyAsDouble(i) * position.applyAsDouble(j), random)
          .forEachEdge(
              (i, j, weight) ->
                  rows.append(LocalDate.of(2024, 3, 1 + day))
                      .append(',')
                      .append(name.apply(i))
                      .append(',')
                      .append(name.apply(j))
                      .append('\n'));
    }
    return Files.writeString(folder.resolve("edges.csv"), rows);
  }

  /** Writes a study of twelve methods, and a grid if asked. */
  static Path study(Path folder, String grid) throws IOException {
    List<String> names =
        Stream.concat(
                NAMES.stream(),
                IntStream.range(0, 6).mapToObj(k -> "a-method-with-a-very-long-name-" + k))
            .toList();
    return Files.writeString(
        folder.resolve("study.yaml"),
        "name: \"</title><b>\"\nreplicates: 8\nmodel: random-walk:vertices=60,snapshots=12,p=0.8\n"
            + grid
            + "\n"
            + "methods:\n"
            + "  slopes: {embedding: \"ase:dimension=1\", test: \"slope-change:replicates=19\"}\n"
            + IntStream.range(0, names.size())
                .mapToObj(
                    k ->
                        "  \""
                            + names.get(k)
                            + "\": {embedding: \"ase:dimension=1\", reducer: \"isomap:dimension="
                            + (k + 1)
                            + "\"}\n")
                .collect(Collectors.joining()));
  }
}
