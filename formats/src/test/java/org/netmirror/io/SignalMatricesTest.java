package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.internal.formats.matlab.MatFormat;
import org.netmirror.internal.formats.matrixmarket.MatrixMarketFormat;
import org.netmirror.internal.formats.numpy.NpyFormat;
import org.netmirror.internal.formats.numpy.NpzFormat;
import org.netmirror.internal.formats.rdata.RDataFormat;
import org.netmirror.internal.formats.snapshots.FileContents;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.Readings;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Format;

/** Under --signals, every format hands over its matrix as it stands. */
class SignalMatricesTest extends ReaderCase {
  private Readings read(String name, String... objects) throws IOException {
    ReadOptions options =
        new ReadOptions(
            Settings.NONE
                .with(Option.OBJECT, List.of(objects))
                .with(Option.SIGNALS, List.of("correlation")),
            Workers.SERIAL);
    try (InputFile file = InputFile.of(write(name, fixture("arrays/" + name)));
        Intake intake =
            new Intake(
                List.of(file),
                new ReadContext(options, new VertexIds(), new ReadingLog()),
                (entry, taker) -> {})) {
      for (Format format :
          List.<Format>of(
              new NpyFormat(),
              new NpzFormat(),
              new MatFormat(),
              new RDataFormat(),
              new MatrixMarketFormat())) {
        if (format.recognizes(file)) {
          format.read(file, new FileContents(file, intake));
        }
      }
      assertThat(intake.signals()).hasSize(1);
      return intake.signals().get(0);
    }
  }

  private static void assertIsTheMatrix(Readings readings) {
    assertThat(readings.rows.stream().map(Arrays::toString))
        .containsExactly("[1.0, 4.0]", "[0.0, NaN]", "[3.0, 6.0]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".npy",
        ".npz",
        ".mat",
        "-sparse.mat",
        ".mtx",
        "-csr.npz",
        "-csc.npz",
        "-coo.npz",
        "-dia.npz"
      })
  void readsAMatrixWithoutNames(String ending) throws IOException {
    assertIsTheMatrix(read("signals" + ending));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "series", "dense", "csc", "csr", "triplets"})
  void readsRsMatrices(String object) throws IOException {
    Readings readings = read("signals.RData", object);
    assertIsTheMatrix(readings);
    assertThat(readings.names).containsExactly("u", "v");
    assertThat(readings.times).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"named", "days"})
  void keepsTheTimesOfRows(String object) throws IOException {
    assertThat(read("signals.RData", object).times)
        .containsExactly("2020-01-01", "2020-01-02", "2020-01-03");
  }

  @Test
  void asksWhichOfSeveral() {
    assertThatThrownBy(() -> read("signals.RData"))
        .hasMessageContainingAll("x, named, series", "--object");
    assertThatThrownBy(() -> read("layers.mat")).hasMessageContaining("--signals");
  }
}
