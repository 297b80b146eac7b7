package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.internal.files.AtomicFile;
import org.netmirror.internal.files.ResultFolder;

class ResultFolderTest {
  @TempDir Path folder;

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void aSecondRunIsRefusedInAnotherThreadOrProcess() throws Exception {
    String words = "detect {} --out {} --force --no-report";
    Run.of(words, Run.EXAMPLE, folder).succeeded();
    try (ResultFolder held = new ResultFolder(folder, warning -> {})) {
      held.requireRoom(true);
      CompletableFuture.supplyAsync(() -> Run.of(words, Run.EXAMPLE, folder))
          .join()
          .refused("is in use by another run");
      CompletableFuture.supplyAsync(() -> Run.of("report {}", folder))
          .join()
          .refused("is in use by another run");
      Process other = Run.start(List.of(), words, Run.EXAMPLE, folder);
      assertThat(other.getInputStream())
          .asString(StandardCharsets.UTF_8)
          .contains("is in use by another run");
      assertThat(other.waitFor()).isEqualTo(2);
    }
    Run.of(words, Run.EXAMPLE, folder).succeeded();
    assertThat(names())
        .containsExactlyInAnyOrder(
            "result.json", "details.json", "vertices.csv", "edges.csv", "regimes.csv");
  }

  @Test
  void aResultThatCannotBeWrittenLeavesTheEarlierOneWhole() throws IOException {
    Run.of("analyze {} --out {}", Run.EXAMPLE, folder).succeeded();
    List<String> before = names();
    String result = Files.readString(folder.resolve("result.json"));
    assertThatThrownBy(
            () ->
                ResultFolder.save(
                    folder,
                    true,
                    fresh -> {
                      AtomicFile.write(fresh.resolve("result.json"), "another");
                      throw new IllegalStateException("the disk is full");
                    }))
        .hasMessage("the disk is full");
    assertThat(names()).containsExactlyInAnyOrderElementsOf(before);
    assertThat(folder.resolve("result.json")).content().isEqualTo(result);
  }

  @Test
  void aReplacementThatStopsHalfwayLeavesNoResult() throws IOException {
    Run.of("analyze {} --out {} --no-report", Run.EXAMPLE, folder).succeeded();
    Files.delete(folder.resolve("vertices.csv"));
    Files.createDirectories(folder.resolve("vertices.csv/in the way"));
    assertThat(Run.of("detect {} --out {} --force", Run.EXAMPLE, folder).status()).isEqualTo(1);
    Run.of("report {}", folder).refused("holds neither");
  }

  @Test
  void anInputWithTheNameOfAResultFileIsNeverReplaced() throws IOException {
    Path input = Files.copy(Path.of(Run.EXAMPLE), folder.resolve("curve.csv"));
    Run.of("detect {} --out {} --force", input, folder).refused("would replace its input");
    assertThat(input).hasSameBinaryContentAs(Path.of(Run.EXAMPLE));
  }

  @Test
  void aFileOfTheUsersWithTheNameOfAFigureIsKept() throws IOException {
    Path figures = Files.createDirectory(folder.resolve("figures"));
    Files.writeString(figures.resolve("timeline.svg"), "mine");
    Run.of("detect {} --out {}", Run.EXAMPLE, folder).succeeded();
    Run.of("report {}", folder).succeeded();
    assertThat(figures.resolve("earlier-1-timeline.svg")).hasContent("mine");
    assertThat(figures.resolve("earlier-2-timeline.svg")).doesNotExist();
  }

  @Test
  void aReplacementLeavesOnlyItsOwnFilesAndTheUsers() throws IOException {
    Run.of("analyze {} --out {}", Run.EXAMPLE, folder).succeeded();
    Files.writeString(folder.resolve("figures/mine.svg"), "mine");
    // What a killed run leaves.
    Files.writeString(
        Files.createDirectory(folder.resolve(".netmirror-new")).resolve("curve.csv"), "old");
    Files.createFile(folder.resolve(".netmirror-lock"));
    Run.of("monitor {} --out {} --force --no-report", Run.EXAMPLE, folder).succeeded();
    assertThat(names()).containsExactlyInAnyOrder("result.json", "edges.csv", "figures");
    assertThat(folder.resolve("figures").toFile().list()).containsExactly("mine.svg");
  }

  @Test
  void aRunThatFailsLeavesNoFolder() throws IOException {
    Run.of("detect nowhere.csv --out {}", folder.resolve("a/b")).refused("nowhere.csv");
    assertThat(names()).isEmpty();
  }
}
