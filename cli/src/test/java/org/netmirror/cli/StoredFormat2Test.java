package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.1.0 stored must open in every later one. Never regenerate these fixtures. */
class StoredFormat2Test {
  private static final Path STORED = Run.ROOT.resolve("cli/src/test/format-2");

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    FileUtils.copyDirectory(STORED.resolve(name).toFile(), folder.toFile());
    return folder;
  }

  @Test
  void aDetectionGetsItsReport() throws IOException {
    Run.of("report {}", copy("detection")).succeeded();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("2024-01-21", "sales1", "id=\"timeline\"");
  }

  @Test
  void aStudyGetsItsReport() throws IOException {
    Run.of("report {}", copy("study")).succeeded();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("stated: -0.5", "id=\"covering-by-vertices\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "shard"})
  void aFolderResumesToTheSameTables(String name) throws IOException {
    Run.of("study {} --no-report --out {}", STORED.resolve("study.yaml"), copy(name)).succeeded();
    for (String table : List.of("summary.csv", "replicates.csv")) {
      assertThat(folder.resolve(table))
          .hasSameBinaryContentAs(STORED.resolve("study").resolve(table));
    }
  }
}
