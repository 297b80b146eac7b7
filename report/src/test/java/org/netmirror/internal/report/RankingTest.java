package org.netmirror.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankingTest {
  @TempDir Path folder;

  /**
   * Saves a study from rows of cell, method, metric, mean, replicates and failures. Nothing changes
   * in a cell whose name starts with "null".
   */
  private Ranking rank(String named, String rows) throws IOException {
    List<String[]> fields = rows.lines().map(line -> line.split(" ", -1)).toList();
    Files.writeString(
        folder.resolve("manifest.json"),
        """
        {"formatVersion": 2, "complete": true, "study": {"seed": 1, "grid": ["model"],
         "metrics": [%s], "cells": [%s],
         "goals": {"covering": "higher", "f1:margin=3": "higher", "rejection:level=0.01": "higher"}}}
        """
            .formatted(
                named.isEmpty() ? "" : '"' + named + '"',
                fields.stream()
                    .map(row -> row[0])
                    .distinct()
                    .map(
                        cell ->
                            "{\"grid\": [\"%s\"], \"changepoints\": [%s]}"
                                .formatted(cell, cell.startsWith("null") ? "" : "4"))
                    .collect(Collectors.joining(","))));
    Files.write(
        folder.resolve("summary.csv"),
        Stream.concat(
                Stream.of("model,method,metric,mean,replicates,failures,lower,upper"),
                fields.stream().map(row -> String.join(",", row).replace("NaN", "") + ",,"))
            .toList());
    Files.writeString(folder.resolve("replicates.csv"), "model,replicate,method\n");
    return new Ranking(new SavedStudy(folder));
  }

  private String read(String name) throws IOException {
    assertThat(SavedPages.write(folder)).isEmpty();
    return Files.readString(folder.resolve(name));
  }

  @Test
  void ranksWithinCellsAndSetsFalseAlarmsBeside() throws IOException {
    rank(
        "f1:margin=3",
        """
        x a f1:margin=3 0.30000000000000004 4 0
        x b f1:margin=3 0.3 4 0
        y a f1:margin=3 0.5 4 0
        y b f1:margin=3 0.7 4 0
        null-1 a f1:margin=3 1 4 0
        null-1 a detected 0 4 0
        null-1 b f1:margin=3 0.5 4 0
        null-1 b detected 0.5 4 0
        null-2 a detected 0 4 0
        null-2 b detected 0.25 4 0
        """);
    assertThat(read("ranking.md"))
        .isEqualTo(
            """
            | method | mean f1:margin=3 | false alarms | mean rank |
            |---|---|---|---|
            | b | 0.5 (0.3 to 0.7) | 0.375 | 1.25 (1 to 1.5) |
            | a | 0.4 (0.3 to 0.5) | 0 | 1.75 (1.5 to 2) |
            """);
    assertThat(read("ranking.csv"))
        .contains("\nb,f1:margin=3,0.5,0.3,0.7,1.25,1,1.5,0.375,0.375,2,0,2\n");
    assertThat(read("table.md")).containsSubsequence("| b |", "| a |");
    assertThat(read("summary.md")).containsSubsequence("| x | b |", "| x | a |", "| y | b |");
  }

  @Test
  void nobodyGainsByFailing() throws IOException {
    Ranking ranking =
        rank(
            "covering",
            """
            easy honest covering 0.75 4 0
            easy picky covering 1 2 2
            easy refusing covering 0.625 4 0
            hard honest covering 0 4 0
            hard picky covering 0.5 1 3
            hard refusing mse NaN 0 4
            hard test rejection 1 4 0
            null honest detected 0.25 4 0
            null picky detected 0 1 3
            """);
    assertThat(ranking.entries)
        .map(
            entry ->
                "%s %s %s %s"
                    .formatted(
                        entry.method(),
                        entry.score().mean(),
                        entry.rank().mean(),
                        entry.incomplete()))
        .containsExactly(
            "honest 0.375 1.5 0", "picky 0.3125 2.0 2", "refusing 0.3125 2.5 1", "test NaN NaN 2");
    assertThat(read("ranking.md")).contains("| 0 (up to 0.75) |");
    assertThat(read("table.md")).contains("| refusing | 0.625 | -\\* | - |");
    assertThat(read("report.html")).contains("It counts as 0,", "is not ranked");
  }

  @Test
  void aMissingErrorIsTheWholeSeriesAndCellsOfAnotherMetricAreNamed() throws IOException {
    Ranking ranking =
        rank(
            "",
            """
            several a f1 1 4 0
            x a mse 0.01 4 0
            x b mse 0.25 4 0
            y a mse NaN 0 4
            y b mse 0.25 4 0
            """);
    assertThat(ranking.entries).map(entry -> entry.score().mean()).containsExactly(0.25, 0.505);
    assertThat(read("report.html")).contains("on another metric or on none: several.");
  }

  @Test
  void falseAlarmsAreAtTheLevelOfThePower() throws IOException {
    Ranking ranking =
        rank(
            "rejection:level=0.01",
            """
            x a rejection:level=0.01 0.5 4 0
            null a rejection 0.75 4 0
            null a rejection:level=0.01 0.25 4 0
            """);
    assertThat(ranking.entries.get(0).falseAlarms()).isEqualTo(0.25);
    assertThat(read("report.html")).doesNotContain("mean rank", "critical-difference");
  }

  @Test
  void aLocalizersScoreStandsBesideItsOwnFalseAlarms() throws IOException {
    Ranking ranking =
        rank(
            "covering",
            """
            x both covering 1 4 0
            x test covering 0.5 4 0
            null both rejection 0 4 0
            null both detected 0.5 4 0
            null test rejection 0.25 4 0
            """);
    assertThat(ranking.entries).map(Ranking.Entry::falseAlarms).containsExactly(0.5, 0.25);
    assertThat(read("report.html")).contains("For test, false alarms are");
  }

  @Test
  void aStudyOfNullsIsSortedByFalseAlarms() throws IOException {
    rank("covering", "null a detected 1 4 0\nnull a covering 1 4 0\nnull b detected 0 4 0");
    assertThat(read("ranking.md").lines())
        .containsExactly("| method | false alarms |", "|---|---|", "| b | 0 |", "| a | 1 |");
  }

  /** Of 16 fair coins, 3 or fewer fall heads with the chance 0.011, and 4 or fewer with 0.038. */
  @Test
  void theIntervalOfZerosAndOnesIsBinomial() throws IOException {
    Estimate score = rank("covering", cells(16)).entries.get(0).score();
    assertThat(score.lower()).isCloseTo(4 / 16.0, within(1e-12));
    assertThat(score.upper()).isCloseTo(12 / 16.0, within(1e-12));
  }

  @Test
  void aWideTableIsCutWithoutLosingAColumn() throws IOException {
    rank("covering", cells(30));
    for (String name : List.of("table.md", "table.tex")) {
      String table = read(name);
      assertThat(table)
          .containsSubsequence(IntStream.range(0, 30).mapToObj(k -> "c" + k + " (").toList());
      assertThat(table.lines()).allMatch(line -> line.split("[|&]", -1).length <= 14);
    }
  }

  private static String cells(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> "c" + k + " a covering " + k % 2 + " 1 0\n")
        .collect(Collectors.joining());
  }
}
