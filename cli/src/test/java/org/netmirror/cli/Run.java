package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** One run of the command line in this JVM. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("netmirror.root"));
  static final String EXAMPLE = ROOT.resolve("examples/random-walk.csv").toString();

  /** Splits the words at spaces, and then puts the values in place of each {}. */
  static Run of(String words, Object... values) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    return new Run(
        Main.run(new PrintWriter(out), new PrintWriter(err), arguments(words, values)),
        out.toString(),
        err.toString());
  }

  /** Starts the command in a JVM of its own, with both its streams joined. */
  static Process start(List<String> javaOptions, String words, Object... values)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(javaOptions);
    command.add(Main.class.getName());
    command.addAll(List.of(arguments(words, values)));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  static String[] arguments(String words, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Arrays.stream(words.split(" "))
        .map(word -> word.equals("{}") ? next.next().toString() : word)
        .toArray(String[]::new);
  }

  /** Returns a file of other people's data, and skips the test where that is absent. */
  static Path shared(String name) {
    Path folder = ROOT.resolveSibling("shared");
    assumeTrue(
        Files.isDirectory(folder.resolve("data")), "the real series are not beside this checkout");
    return folder.resolve(name);
  }

  static double[] numbers(JsonNode node) {
    return node.isNumber()
        ? new double[] {node.asDouble()}
        : node.valueStream().flatMapToDouble(item -> Arrays.stream(numbers(item))).toArray();
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(succeeded().out);
  }

  void refused(String... fragments) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(fragments).doesNotContain("\tat ");
    assertThat(out).isEmpty();
  }
}
