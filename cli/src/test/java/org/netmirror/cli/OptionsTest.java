package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.io.SeriesReader;

/** Holds the table of options against those who read it. */
class OptionsTest {
  @ParameterizedTest
  @EnumSource(names = {"DETECT", "MONITOR", "ANALYZE"})
  void theStatedDefaultsAreThoseInUse(Command command) throws IOException {
    String stated =
        Option.of(command).stream()
            .filter(option -> !option.usual.isEmpty())
            .map(option -> " --" + option.key() + " " + option.usual)
            .collect(Collectors.joining());
    assertThat(stated).contains("--seed 1");
    String words = command.key() + " {} --json";
    assertThat(findings(Run.of(words + stated, Run.EXAMPLE)))
        .isEqualTo(findings(Run.of(words, Run.EXAMPLE)));
  }

  private static JsonNode findings(Run run) throws IOException {
    ObjectNode result = (ObjectNode) run.json();
    result.withObject("provenance").remove("command");
    return result;
  }

  @Test
  void eachOptionOfTheReaderIsAMethodInJava() {
    List<String> methods =
        Stream.of(SeriesReader.class.getMethods())
            .map(Method::getName)
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    assertThat(Option.ofReader().keySet())
        .filteredOn(key -> !methods.contains(key.replace("-", "")))
        .as("these are directed(false) and objects(names)")
        .containsExactly("undirected", "object");
  }

  @Test
  void noMessageHoldsAFlagAsText() throws IOException {
    Pattern flag =
        Pattern.compile(
            "(?m)^(?!\\s*(/?\\*|//)).*\"[^\"\\n]*(?<![-\\w])--("
                + Stream.of(Option.values()).map(Option::key).collect(Collectors.joining("|"))
                + ")\\b");
    List<String> holders = new ArrayList<>();
    for (String module : List.of("api", "formats", "core", "detection", "report", "spark", "cli")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (flag.matcher(Files.readString(file)).find()) {
            holders.add(file.getFileName().toString().replace(".java", ""));
          }
        }
      }
    }
    assertThat(holders)
        .as("only these write command lines, or help for the shell")
        .containsExactlyInAnyOrder(
            "Command",
            "Main",
            "ClassSharingWarmUp",
            "PluginsCommand",
            "ExternalChangeTest",
            "ExternalDissimilarity",
            "ExternalLocalizer",
            "ExternalModel");
  }

  @Test
  void aBadValueNamesItsFlag() {
    Run.of("detect {} --decimal coma", Run.EXAMPLE).refused("--decimal", "did you mean 'comma'");
    Run.of("detect {} --level low", Run.EXAMPLE).refused("--level: expected a number");
    Run.of("detect {} --period 2.5", Run.EXAMPLE).refused("--period: expected auto, none or");
    Run.of("detect {} --bin 1 --bin 2", Run.EXAMPLE).refused("--bin is given twice");
    Run.of("detect {} --window 2", Run.EXAMPLE).refused("--window needs at least 3");
  }

  @Test
  void optionsOfAllCommandsMayComeFirst() {
    assertThat(Run.of("--verbose detect nowhere.csv").err()).contains("nowhere.csv", "\tat ");
  }
}
