package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "python|as with --bin 1w; or --from 2020-01-02.|as with bin=\"1w\"; or"
            + " from_=\"2020-01-02\".",
        "python|give --from and --to, or --undirected if so|give `from_` and `to`, or"
            + " directed=False if so",
        "r|so --window 24 was chosen; --weighted 3 times|so window = 24 was chosen; weighted = TRUE"
            + " 3 times",
        "r|give --columns time,source,_, or --time-format dmy or mdy|give columns ="
            + " \"time,source,_\", or time_format = \"dmy\" or mdy",
        "python|/t/a.csv, line 5: the id --odd is bad|data, row 3: the id --odd is bad"
      })
  void speaksTheCallersLanguage(String language, String said, String meant) {
    assertThat(
            new Dialect(
                    language,
                    Map.of("/t/a.csv", "data"),
                    Map.of(
                        "bin",
                        true,
                        "from",
                        true,
                        "to",
                        true,
                        "undirected",
                        false,
                        "weighted",
                        false,
                        "window",
                        true,
                        "columns",
                        true,
                        "time-format",
                        true))
                .of(said))
        .isEqualTo(meant);
  }

  @Test
  void shippedStudiesGoByName() {
    assertThat(Run.of("study peers --only kernel --case 1/0/kernel").succeeded().out())
        .contains("estimate");
  }
}
