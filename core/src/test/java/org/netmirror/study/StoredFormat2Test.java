package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What release 1.1.0 stored, when it was first built and at its last commit, 8e4b866, must open in
 * every later one. Never regenerate these fixtures.
 */
class StoredFormat2Test {
  private static final Path FIRST = StudyRun.ROOT.resolve("core/src/test/format-2");
  private static final Path LAST = StudyRun.ROOT.resolve("core/src/test/format-2-8e4b866");

  @TempDir Path folder;

  private Path copy(Path stored, String name) throws IOException {
    FileUtils.copyDirectory(stored.resolve(name).toFile(), folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  private static Study study(Path stored) {
    return Study.read(stored.resolve("study.yaml"));
  }

  private static void assertSameTables(Path out, Path stored) {
    for (String table : List.of("summary.csv", "replicates.csv", "notes.csv")) {
      assertThat(out.resolve(table)).hasSameBinaryContentAs(stored.resolve("study").resolve(table));
    }
  }

  static Stream<Arguments> folders() {
    return Stream.of(
        Arguments.of(FIRST, "study"),
        Arguments.of(FIRST, "shard"),
        Arguments.of(LAST, "study"),
        Arguments.of(LAST, "shard-2"));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void aFolderResumesToTheSameTables(Path stored, String name) throws IOException {
    Path out = copy(stored, name);
    assertThat(StudyRun.of(study(stored), out).said()).doesNotContain("damaged", "is new");
    assertSameTables(out, stored);
  }

  @Test
  void shardsMergeToTheSameTablesAsTheyAreAndOnceTheyAreResumed() throws IOException {
    List<Path> shards = List.of(copy(LAST, "shard-1"), copy(LAST, "shard-2"));
    Path out = folder.resolve("merged");
    assertThat(StudyRun.of(StudyMerge.of(shards), out).said()).contains("netmirror 1.1.0 computed");
    assertSameTables(out, LAST);
    for (int k = 1; k <= 2; k++) {
      assertThat(StudyRun.of(study(LAST).shard(k, 2), shards.get(k - 1)).reasons())
          .isNotEmpty()
          .allMatch(reason -> reason.contains("on 3 series: the code of"));
    }
    assertThat(StudyRun.of(StudyMerge.of(shards), out).said()).doesNotContain("computed");
    assertSameTables(out, LAST);
  }
}
