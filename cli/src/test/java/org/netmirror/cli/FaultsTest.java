package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Small inputs that are easily misread, with the right values of cli/src/test/faults/cases.json.
 */
class FaultsTest {
  private static final Path FAULTS = Run.ROOT.resolve("cli/src/test/faults");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return new ObjectMapper()
        .readTree(FAULTS.resolve("cases.json").toFile())
        .valueStream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.get("args").asText() + ": " + each.path("why").asText(),
                    () -> check(each)));
  }

  private static void check(JsonNode wanted) throws Exception {
    Run run = run(wanted, List.of());
    if (wanted.has("says")) {
      assertThat(
              run.err()
                  .replaceAll("\\S*" + Pattern.quote(FAULTS.toString()) + "\\S*", "")
                  .replaceAll("\\s+", " "))
          .containsPattern(wanted.get("says").asText());
    }
    if (run.status() == 2 && wanted.path("follow").asBoolean()) {
      List<String> offers =
          Pattern.compile("--columns ([\\w=]+(?:,[\\w=]+)+)")
              .matcher(run.err())
              .results()
              .map(offer -> offer.group(1))
              .distinct()
              .toList();
      assertThat(offers)
          .hasSizeLessThan(3)
          .anySatisfy(offer -> compare(wanted, run(wanted, List.of("--columns", offer)).json()));
    } else if (run.status() != 2
        || !Set.of("args", "why", "says", "heap")
            .containsAll(wanted.propertyStream().map(Map.Entry::getKey).toList())) {
      compare(wanted, run.json());
    }
  }

  private static Run run(JsonNode wanted, List<String> more) throws Exception {
    List<String> words =
        new ArrayList<>(
            wanted.has("changes") || wanted.has("usual")
                ? List.of("detect")
                : wanted.has("weight")
                    ? List.of("analyze", "--statistic", "average-degree")
                    : List.of("analyze"));
    Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+")
        .matcher(wanted.get("args").asText())
        .results()
        .map(
            word ->
                word.group(1) != null
                    ? word.group(1)
                    : word.group(2) != null ? word.group(2) : word.group())
        .forEach(
            word ->
                words.add(
                    !word.startsWith("-")
                            && word.matches("[\\w./-]+")
                            && Files.exists(FAULTS.resolve(word))
                        ? FAULTS.resolve(word).toString()
                        : word));
    words.addAll(more);
    words.add("--json");
    String slots = "{} ".repeat(words.size()).strip();
    if (!wanted.has("heap")) {
      return Run.of(slots, words.toArray());
    }
    Process process =
        Run.start(List.of("-Xmx" + wanted.get("heap").asText()), slots, words.toArray());
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), "", said);
  }

  private static void compare(JsonNode wanted, JsonNode result) {
    JsonNode read = result.get("input");
    List<Integer> found =
        result
            .get("changepoints")
            .valueStream()
            .map(change -> change.get("index").asInt())
            .toList();
    if (wanted.has("counts")) {
      assertThat(
              Stream.of("vertices", "snapshots", "edges")
                  .mapToDouble(key -> read.get(key).asDouble())
                  .toArray())
          .containsExactly(Run.numbers(wanted.get("counts")));
    }
    if (wanted.has("snapshots")) {
      assertThat(read.get("snapshots")).isEqualTo(wanted.get("snapshots"));
    }
    if (wanted.has("first")) {
      assertThat(result.get("times").get(0).asText().replaceFirst("(.{10}).*", "$1"))
          .isEqualTo(wanted.get("first").asText());
    }
    if (wanted.has("flat")) {
      assertThat(found.isEmpty()).isEqualTo(wanted.get("flat").asBoolean());
    }
    if (wanted.has("weight")) {
      assertThat(
              Arrays.stream(Run.numbers(result.get("curve"))).sum()
                  * read.get("vertices").asInt()
                  / (read.get("directed").asBoolean() ? 1 : 2))
          .isCloseTo(wanted.get("weight").asDouble(), within(0.006));
    }
    if (wanted.has("changes")) {
      assertThat(found.stream().mapToDouble(index -> index).toArray())
          .containsExactly(Run.numbers(wanted.get("changes")), within(1.0));
    }
    for (JsonNode usual : wanted.path("usual")) {
      assertThat(result.path("events").findValues("index")).doesNotContain(usual);
    }
  }
}
