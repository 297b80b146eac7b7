package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;

/** Files of R, NumPy, SciPy and MATLAB, and the rules for the entries of all matrices. */
class MatrixFilesTest extends ReaderCase {
  private SeriesReader stored(String name, String... objects) {
    return file(fixture("matrices/" + name)).objects(List.of(objects)).weighted(true);
  }

  private static List<Double> weights(Dataset data, int t) {
    return IntStream.range(0, 16)
        .mapToObj(k -> data.series().graph(t).weight(k / 4, k % 4))
        .toList();
  }

  private static long edgeCount(Dataset data) {
    return data.series().graphs().stream().mapToLong(Graph::edges).sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "igraphs",
        "networks",
        "frame",
        "dates",
        "times",
        "wide",
        "nested",
        "nested$Y",
        "classes"
      })
  void readsAnObjectOfAWorkspace(String name) {
    assertIsTheSeries(stored("workspace.RData", name).directed(true).read());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "igraphs.rds",
        "one-igraph.rds",
        "networks.rds",
        "classes.rds",
        "stack.npz",
        "several.npz",
        "array.mat",
        "cells.mat",
        "structs.mat"
      })
  void findsTheOneSeries(String name) {
    assertIsTheSeries(stored(name).read());
  }

  @Test
  void localMidnightsKeepTheirDay() {
    Dataset data = stored("midnights.rds").directed(true).read();
    assertIsTheSeries(data);
    assertThat(data.series().timeline().label(0)).isEqualTo("2020-01-01");
  }

  @Test
  void listsSeveralCandidates() {
    assertRefused(stored("workspace.RData"), "igraphs, networks, frame", "nested$Y", "--object");
    assertRefused(stored("workspace.RData", "nested$Z"), "no object", "nested$Y");
  }

  @Test
  void readsTheClassesOfMatrixAsRExpandsThem() {
    Dataset shapes = stored("workspace.RData", "shapes").read();
    Dataset plain = stored("workspace.RData", "plain").read();
    IntStream.range(0, 8).forEach(t -> assertThat(weights(shapes, t)).isEqualTo(weights(plain, t)));
  }

  @Test
  void readsEverySparseFormatOfSciPy() {
    List<String> kinds = List.of("csr", "csc", "coo", "dia", "bsr");
    IntStream.range(0, 5)
        .forEach(t -> write("t" + t + ".npz", fixture("matrices/" + kinds.get(t) + ".npz")));
    Dataset data = SeriesReader.of(folder).weighted(true).read();
    IntStream.range(0, 5)
        .forEach(
            t ->
                assertThat(weights(data, t))
                    .isEqualTo(
                        IntStream.range(0, 16)
                            .mapToObj(k -> weight(1, 1 + k / 4, 1 + k % 4))
                            .toList()));
  }

  @Test
  void readsLogicalMatricesAndNamesTheVersionOfMatlabThatIsNotRead() {
    Dataset data = stored("logical.mat").read();
    assertThat(edgeCount(data)).isEqualTo(allEdges("").length());
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("every weight"));
    assertRefused(file("MATLAB 7.3 MAT-file, Platform"), "7.3", "-v7");
  }

  @ParameterizedTest
  @CsvSource({
    "fraternity.rda,fraternity,17,15,4080",
    "newcomb.RData,newcomb,17,14,1904",
    "coldwar.RData,coldwar$cc,66,8,297"
  })
  void readsPublishedFiles(String name, String object, int vertices, int snapshots, long edges) {
    Path path =
        Path.of(System.getProperty("netmirror.root", ".."), "../shared/data/as-published", name);
    assumeTrue(Files.exists(path), "the published data is absent");
    Dataset data = SeriesReader.of(path).objects(List.of(object)).read();
    assertThat(List.of(data.series().vertices(), data.series().snapshots()))
        .containsExactly(vertices, snapshots);
    assertThat(edgeCount(data)).isEqualTo(edges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "-", "Inf", "7", "x"})
  void neverReadsTheDiagonal(String mark) {
    Dataset data =
        files(t -> "D,1,1,0,0\n1,D,0,0,0\n1,0,D,0,0\n0,0,0,D,1\n0,0,0,1,D\n".replace("D", mark))
            .read();
    assertThat(data.series().vertices()).isEqualTo(5);
    assertThat(edgeCount(data)).isEqualTo(9);
  }

  @Test
  void countsMissingEntriesAndSuspectsCodes() {
    SeriesReader reader = files(t -> "0 1 1 1 1\n1 0 0 0 0\n1 0 0 0 0\n1 0 0 0 0\n9 n/a 0 0 0\n");
    assertRefused(reader, "line 5", "--missing");
    assertThat(reader.missing(List.of("NA")).read().warnings())
        .anyMatch(warning -> warning.contains("--missing NA,9"));
    Dataset data = reader.missing(List.of("NA", "9")).read();
    assertThat(edgeCount(data)).isEqualTo(21);
    assertThat(data.notes()).contains("missing entries, which give no edge: 6");
  }

  @Test
  void keepsRowsOfZerosAndNamesakes() {
    assertThat(files(t -> "0 1 0\n1 0 0\n0 0 0\n").vertices("common").read().series().vertices())
        .isEqualTo(3);
    assertThat(names(files(t -> ",a,c,c,d\na,0,1,0,0\nc,1,0,0,0\nc,0,0,0,1\nd,0,0,1,0\n").read()))
        .containsExactlyInAnyOrder("a", "c", "c (2)", "d");
  }

  @Test
  void passesOverQuotesInMatrixMarketComments() {
    assertIsTheSeries(
        files(
                t ->
                    "%%MatrixMarket matrix coordinate real general\n%a \"b\", \"c\n4 4 "
                        + edges(t, "").length()
                        + "\n"
                        + edges(t, "%i %j %w"))
            .weighted(true)
            .read());
  }

  @Test
  void boundsVerticesTimesSnapshots() {
    long n = Math.min(NetworkSeries.MAX_VERTICES, Runtime.getRuntime().maxMemory() / 400);
    long files = Runtime.getRuntime().maxMemory() / n / 8;
    for (int t = 0; t < files; t++) {
      write(
          "t" + t,
          ("%%MatrixMarket matrix coordinate pattern general\n" + n + " " + n + " 1\n1 2\n")
              .getBytes(StandardCharsets.UTF_8));
    }
    assertRefused(SeriesReader.of(folder), "snapshots of", "memory limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "workspace.RData",
        "igraphs.rds",
        "one-igraph.rds",
        "midnights.rds",
        "networks.rds",
        "times.rds",
        "classes.rds",
        "several.npz",
        "bsr.npz",
        "array.mat",
        "cells.mat",
        "structs.mat"
      })
  void meetsDamageWithACleanError(String name) throws IOException {
    byte[] stored = fixture("matrices/" + name);
    byte[] whole =
        stored[0] == 0x1f
            ? new GZIPInputStream(new ByteArrayInputStream(stored)).readAllBytes()
            : stored;
    RandomGenerator random = new SplittableRandom(whole.length);
    for (int trial = 0; trial < Integer.getInteger("trials", 60); trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int k = 0; k < trial % 3 * 2; k++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Throwable failure =
          catchThrowable(
              file(bytes).objects(name.endsWith("RData") ? List.of("shapes") : List.of()).threads(1)
                  ::read);
      if (failure != null) {
        assertThat(failure)
            .as("trial %d", trial)
            .isInstanceOf(BadInputException.class)
            .hasMessageNotContaining("java.");
      }
    }
  }
}
