package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void servesCommandsAndCallsBackUntilItsInputEnds() throws Exception {
    Process engine = Run.start(List.of(), "engine");
    try (BufferedReader in = engine.inputReader(StandardCharsets.UTF_8);
        PrintWriter out = new PrintWriter(engine.outputWriter(StandardCharsets.UTF_8), true)) {
      out.println(
          JSON.writeValueAsString(
              Map.of(
                  "id",
                  1,
                  "language",
                  "r",
                  "arguments",
                  List.of("detect", Run.EXAMPLE, "--bin=x"),
                  "names",
                  Map.of())));
      JsonNode refusal = JSON.readTree(in.readLine());
      assertThat(refusal.get("status").asInt()).isEqualTo(2);
      assertThat(refusal.get("error").asText()).startsWith("bin = \"x\" is no width");
      out.println(
          JSON.writeValueAsString(
              Map.of(
                  "id",
                  2,
                  "language",
                  "r",
                  "input",
                  "{replicates: 3, model: 'random-walk:vertices=30', methods: {mine: {localizer:"
                      + " {name: external, command: ['@caller', f, abc]}}}}",
                  "arguments",
                  List.of(
                      "study", "-", "--no-report", "--out", folder.resolve("out").toString()))));
      int calls = 0;
      JsonNode message = JSON.readTree(in.readLine());
      for (; !message.has("status"); message = JSON.readTree(in.readLine())) {
        if (message.has("call")) {
          calls++;
          assertThat(Path.of(message.get("file").asText()))
              .content(StandardCharsets.ISO_8859_1)
              .contains("localize");
          out.println("{\"id\": 2, \"reply\": {\"changepoints\": [7]}}");
        }
      }
      assertThat(calls).isEqualTo(3);
      assertThat(message.get("output").asText()).containsPattern("mse +0\\s");
    } finally {
      assertThat(engine.waitFor()).isZero();
    }
  }

  @Test
  void aSavedResultSpeaksOfTheCallAndNotOfItsFiles() throws Exception {
    Path frame = Files.copy(Path.of(Run.EXAMPLE), folder.resolve("frame.csv"));
    Path copy = folder.resolve("copy");
    Path out = folder.resolve("out");
    Process engine = Run.start(List.of(), "engine");
    try (BufferedReader in = engine.inputReader(StandardCharsets.UTF_8);
        PrintWriter requests = new PrintWriter(engine.outputWriter(StandardCharsets.UTF_8), true)) {
      ObjectNode request =
          JSON.createObjectNode()
              .put("id", 1)
              .put("language", "python")
              .put("provenance", "analyze(frame)")
              .put("copy", copy.toString());
      request.putArray("arguments").add("analyze").add(frame.toString()).add("--out=" + out);
      request.putObject("names").putObject(frame.toString()).put("name", "data").put("firstRow", 2);
      requests.println(request);
      JsonNode message = JSON.readTree(in.readLine());
      while (!message.has("status")) {
        message = JSON.readTree(in.readLine());
      }
      assertThat(message.get("output").asText()).contains("directed=True keeps");
    } finally {
      assertThat(engine.waitFor()).isZero();
    }
    assertThat(copy.resolve("result.json")).hasSameBinaryContentAs(out.resolve("result.json"));
    for (String name : List.of("result.json", "report.html")) {
      assertThat(out.resolve(name))
          .content()
          .contains("analyze(frame)", "directed=True keeps")
          .doesNotContain("frame.csv", "--directed", "separated by");
    }
  }

  @Test
  void shippedStudiesGoByName() {
    assertThat(Run.of("study peers --only kernel --case 1/0/kernel").succeeded().out())
        .contains("estimate");
  }
}
