package org.netmirror.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;

/** What earlier releases stored gets its report in every later one. */
class StoredResultsTest {
  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    FileUtils.copyDirectory(
        Pages.ROOT.resolve("core/src/test").resolve(name).toFile(), folder.toFile());
    return folder;
  }

  @Test
  void anAnalysis() throws IOException {
    assertThat(Pages.draw(copy("format-1/analysis")))
        .contains(
            "The changepoint is at time 6",
            "Who changed",
            "id=\"dissimilarities\"",
            "id=\"control-chart\"");
  }

  @Test
  void aStudyOfFormat1() throws IOException {
    assertThat(Pages.draw(copy("format-1/study")))
        .contains("id=\"mse-by-q\"", "id=\"null\"", "id=\"mirror-1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-2", "format-2-8e4b866"})
  void aDetection(String stored) throws IOException {
    assertThat(Pages.draw(copy(stored + "/detection")))
        .contains(
            "2024-01-21",
            "sales1",
            "2024-02-16",
            "2024-02-06",
            "id=\"mirror\"",
            "id=\"before\"",
            "id=\"after\"",
            "id=\"scores\"",
            "id=\"timeline\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-2", "format-2-8e4b866"})
  void aStudyOfFormat2(String stored) throws IOException {
    assertThat(Pages.draw(copy(stored + "/study")))
        .contains("stated: -0.5", "id=\"covering-by-vertices\"");
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Path result = copy("format-1/analysis").resolve("result.json");
    Files.writeString(
        result, Files.readString(result).replace("\"formatVersion\": 1", "\"formatVersion\": 99"));
    assertThatThrownBy(() -> Report.write(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("newer netmirror");
  }
}
