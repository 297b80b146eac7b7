package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netmirror.study.StudyRun.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.internal.files.SavedJson;
import org.netmirror.internal.text.Provenance;

/**
 * The shards of releases 1.1.0 (8e4b866) and 1.2.0 (95657a4) must merge in every later one. Each
 * fixture has two, and the tables of that release's own merge. Never regenerate them. The folder of
 * the data files was changed to one that does not exist.
 */
class StoredShardsTest {
  private static final Path STORED = StudyRun.ROOT.resolve("core/src/test/shards");
  private static final String OLD = "8e4b866/simulated";
  private static final String NEWER = "95657a4/simulated";
  private static final String LATER = "95657a4/later";

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private StudyResult merge(Path first, Path second) {
    return StudyMerge.of(List.of(first, second)).run(out());
  }

  private StudyResult merge(String fixture) {
    return merge(STORED.resolve(fixture + "/1"), STORED.resolve(fixture + "/2"));
  }

  private void assertTablesOf(String fixture) {
    for (String table : List.of("summary.csv", "replicates.csv", "notes.csv")) {
      assertThat(out().resolve(table))
          .hasSameBinaryContentAs(STORED.resolve(fixture + "/merged/" + table));
    }
  }

  private static JsonNode manifest(Path study) {
    return SavedJson.read(study.resolve("manifest.json"));
  }

  private Path edited(String shard, Consumer<ObjectNode> edit) throws IOException {
    Path copy = folder.resolve(shard);
    FileUtils.copyDirectory(STORED.resolve(shard).toFile(), copy.toFile());
    ObjectNode manifest = (ObjectNode) manifest(copy);
    edit.accept(manifest);
    Files.writeString(copy.resolve("manifest.json"), manifest.toString());
    return copy;
  }

  @ParameterizedTest
  @ValueSource(strings = {OLD, "8e4b866/data", NEWER, "95657a4/data", "95657a4/monitors"})
  void shardsGiveTheTablesOfTheirReleaseAndKeepItsAccountOfThem(String fixture) {
    merge(fixture);
    assertTablesOf(fixture);
    JsonNode merged = manifest(out());
    JsonNode shard = manifest(STORED.resolve(fixture + "/1"));
    for (String at :
        List.of(
            "/study",
            "/code",
            "/keys",
            "/source",
            "/provenance/netmirror",
            "/provenance/command")) {
      assertThat(merged.at(at)).isEqualTo(shard.at(at));
    }
    assertThat(merged.at("/provenance/merge/netmirror").asText()).isEqualTo(Provenance.version());
    assertThat(merged.path("complete").asBoolean()).isTrue();
    assertThat(merged.has("shard")).isFalse();
  }

  @Test
  void resumingTheMergedFolderTakesNoStaleResult() {
    merge(OLD);
    StudyRun resumed = StudyRun.of(Study.read(STORED.resolve(OLD + "/study.yaml")), out());
    assertThat(resumed.result().resumed()).isZero();
    assertThat(resumed.reasons()).anyMatch(reason -> reason.contains("code of multiview changed"));
    assertThat(manifest(out().resolve("replaced/1")).at("/provenance/netmirror").asText())
        .isEqualTo("1.1.0");
    assertThat(manifest(out()).path("provenance").has("merge")).isFalse();
  }

  @Test
  void shardsOfFurtherMethodsJoinThoseOfTheirBuild() {
    merge(NEWER);
    merge(LATER);
    assertTablesOf(LATER);
    assertThat(manifest(out()).at("/keys/0").size()).isEqualTo(4);
    assertThat(out().resolve("replaced")).doesNotExist();
  }

  @Test
  void theResultsOfAnotherBuildInTheFolderAreSetAside() {
    merge(OLD);
    assertThat(merge(LATER).rows()).allMatch(row -> row.method().equals("detect"));
    assertThat(out().resolve("replaced/1/summary.csv"))
        .hasSameBinaryContentAs(STORED.resolve(OLD + "/merged/summary.csv"));
  }

  @Test
  void shardsOfDifferentBuildsOrStudiesAreRefused() throws IOException {
    Path first = STORED.resolve(NEWER + "/1");
    assertRefused(
        () -> merge(first, STORED.resolve(OLD + "/2")), "netmirror 1.1.0 wrote it, not 1.2.0");
    assertRefused(() -> merge(first, STORED.resolve(LATER + "/2")), "no shard of the same study");
    Path rebuilt = edited(NEWER + "/2", manifest -> manifest.withObject("/code").put("gls", "0"));
    assertRefused(() -> merge(first, rebuilt), "other code for gls");
    assertThat(out()).doesNotExist();
  }

  @Test
  void aJournalOfAnotherBuildIsRefusedAndLeavesTheTablesAlone() throws IOException {
    merge(OLD);
    Path second = edited(NEWER + "/2", manifest -> {});
    Files.write(
        second.resolve("journal.log"), Files.readAllBytes(STORED.resolve(OLD + "/2/journal.log")));
    assertRefused(() -> merge(STORED.resolve(NEWER + "/1"), second), "lack some results");
    assertTablesOf(OLD);
  }

  @Test
  void aModelWithAnotherTruthHereIsRefused() throws IOException {
    Path first =
        edited(OLD + "/1", manifest -> manifest.withArray("/study/cells/1/changepoints").set(0, 2));
    assertRefused(
        () -> merge(first, STORED.resolve(OLD + "/2")),
        "/study/cells/1/changepoints",
        "is [2], and here [5]");
  }
}
