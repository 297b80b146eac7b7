package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.1.0 stored must open in every later one. Never regenerate these fixtures. */
class StoredFormat2Test {
  private static final Path STORED = StudyRun.ROOT.resolve("core/src/test/format-2");

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    FileUtils.copyDirectory(STORED.resolve(name).toFile(), folder.toFile());
    return folder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "shard"})
  void aFolderResumesToTheSameTables(String name) throws IOException {
    StudyRun.of(Study.read(STORED.resolve("study.yaml")), copy(name));
    for (String table : List.of("summary.csv", "replicates.csv")) {
      assertThat(folder.resolve(table))
          .hasSameBinaryContentAs(STORED.resolve("study").resolve(table));
    }
  }
}
