package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The axes and layers of arrays, and the rarer forms of R's and MATLAB's files. */
class ArraysTest extends ReaderCase {
  private SeriesReader stored(String name, String... objects) {
    return file(fixture("arrays/" + name)).objects(List.of(objects)).weighted(true);
  }

  private SeriesReader numpy(String name, String... axes) {
    return stored("layers.npz", name).axes(List.of(axes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "layers.npz;first;time,layer,source,target",
        "layers.npz;around;layer,source,target,time",
        "layers.mat;A;source,target,layer,time",
        "objects.RData;layers;source,target,time,layer"
      })
  void addsUpLayers(String name, String object, String axes) {
    Dataset data = stored(name, object).read();
    assertIsTheSeries(data);
    assertThat(data.notes())
        .anyMatch(note -> note.contains(axes))
        .anyMatch(note -> note.contains("layers added up"));
  }

  @Test
  void choosesLayersByNameOrNumber() {
    for (String layer : List.of("war", "2")) {
      Dataset data = stored("objects.RData", "layers").layers(List.of(layer)).read();
      assertThat(data.series().graph(1).weight(0, 2)).isEqualTo(0.75 * weight(2, 1, 3));
      assertThat(data.series().graph(0).weight(0, 2))
          .isEqualTo(0.75 * weight(1, 1, 3))
          .isPositive();
      assertThat(names(data)).containsExactly("a", "b", "c", "d");
    }
    assertRefused(stored("objects.RData", "layers").layers(List.of("peace")), "no layer", "trade");
  }

  @Test
  void tellsTimeByItsLengthOrCount() {
    assertThat(numpy("long").read().series().snapshots()).isEqualTo(9);
    assertThat(numpy("long").times(List.of("1", "2", "4")).read().series().snapshots())
        .isEqualTo(3);
    assertThat(numpy("five").times(List.of("1", "2", "4", "5", "6")).read().series().snapshots())
        .isEqualTo(5);
  }

  @Test
  void refusesToGuess() {
    assertRefused(
        numpy("tied"), "--axes time,layer,source,target or --axes layer,time,source,target");
    assertRefused(numpy("five"), "4 x 4 x 3 x 5", "--axes source,target,layer,time");
    assertRefused(
        numpy("pairs"), "--axes source,target,layer,time", "--axes time,layer,source,target");
  }

  @Test
  void followsTheAxesGiven() {
    assertIsTheSeries(numpy("tied", "layer", "time", "source", "target").read());
    assertIsTheSeries(numpy("middle", "target", "time", "source").read());
    assertRefused(numpy("tied", "time", "source", "target"), "--axes");
    assertRefused(numpy("tied", "time", "time", "source", "target"), "at most once");
    assertRefused(numpy("tied", "time", "source", "target", "layer"), "differ in number");
  }

  @Test
  void warnsOfACube() {
    for (SeriesReader reader :
        List.of(
            numpy("cube"),
            SeriesReader.of(write("r", fixture("arrays/objects.RData")))
                .objects(List.of("cube"))
                .weighted(true))) {
      Dataset data = reader.read();
      assertThat(data.series().graph(2).weight(0, 1)).isEqualTo(weight(3, 1, 2)).isPositive();
      assertThat(data.warnings()).anyMatch(warning -> warning.contains("--axes"));
    }
    assertThat(numpy("cube", "time", "source", "target").read().warnings())
        .noneMatch(warning -> warning.contains("--axes"));
  }

  @Test
  void binaryLayersAddUpToWeights() {
    Dataset data = numpy("binary").read();
    assertThat(data.series().graph(0).weight(0, 2)).isEqualTo(2);
    assertThat(data.warnings()).noneMatch(warning -> warning.contains("every weight"));
    assertThat(numpy("binary").layers(List.of("1")).read().warnings())
        .anyMatch(warning -> warning.contains("every weight"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"logical-compressed.mat", "logical-big-endian.mat"})
  void readsLogicalSparseMatrices(String name) {
    Dataset data = stored(name).read();
    assertThat(data.series().graphs().stream().map(graph -> (long) graph.edges()))
        .containsExactly(3L, 8L, 11L);
    assertThat(data.series().graph(0).weight(0, 3)).isEqualTo(1);
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("A$3"));
  }

  @Test
  void namesHdf5WhateverItsHeaderSays() {
    for (String text : List.of("MATLAB 5.0 MAT-file", "Written by a simulator")) {
      for (String rest : List.of("\0\2IM", " ".repeat(388) + "\u0089HDF\r\n")) {
        assertRefused(
            file(
                (text + " ".repeat(124 - text.length()) + rest)
                    .getBytes(StandardCharsets.ISO_8859_1)),
            "HDF5");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii.rds", "hexadecimal.rds", "ascii.RData"})
  void readsRsAscii(String name) {
    Dataset data = stored(name).read();
    assertThat(names(data)).containsExactlyInAnyOrder("a b", "\u00e9\\", "\"c\"?", "d");
    assertThat(
            data.series()
                .graph(0)
                .weight(names(data).indexOf("a b"), names(data).indexOf("\"c\"?")))
        .isEqualTo(weight(1, 1, 3));
  }

  @Test
  void readsAsciiFromWindowsAndRefusesItDamaged() {
    String text = new String(fixture("arrays/ascii.rds"), StandardCharsets.US_ASCII);
    assertThat(file(text.replace("\n", "\r\n")).read().series().snapshots()).isEqualTo(3);
    assertRefused(file(text.replace("13.5", "13,5")), "damaged", "13,5");
    assertRefused(file(text.substring(0, text.length() / 2)), "input");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"signals.npy", "signals.mat", "signals.RData", "signals.mtx", "signals-csr.npz"})
  void anOblongMatrixMayBeSignals(String name) {
    assertRefused(stored(name), "--signals correlation");
  }
}
