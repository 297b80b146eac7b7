package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsTest {
  @Test
  void thePluginReferenceIsThatOfTheCatalog() {
    assertThat(Run.ROOT.resolve("docs/plugins.md"))
        .as("./netmirror plugins --markdown > docs/plugins.md")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(Run.of("plugins --markdown").succeeded().out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/java-api.md"})
  void theJavaExamplesCompile(String page, @TempDir Path folder) throws IOException {
    String imports =
        Stream.of(
                "java.nio.file",
                "java.util",
                "org.netmirror.analysis",
                "org.netmirror.data",
                "org.netmirror.embeddings",
                "org.netmirror.io",
                "org.netmirror.plugin",
                "org.netmirror.report",
                "org.netmirror.wiring",
                "org.netmirror.study")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Run.ROOT.resolve(page)))
            .results()
            .map(block -> "{" + block.group(1) + "}")
            .toList();
    assertThat(blocks).isNotEmpty();
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            imports + "class Examples {" + String.join("", blocks) + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("docs"))) {
      Stream<Path> pages = files.filter(file -> file.toString().endsWith(".md"));
      for (Path page : Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), pages).toList()) {
        Pattern.compile("]\\(([\\w./-]+)[#)]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
      }
    }
  }

  @Test
  void completionKnowsTheFlags() {
    assertThat(Run.of("completion").succeeded().out()).contains("--time-format", "complete -F");
  }
}
