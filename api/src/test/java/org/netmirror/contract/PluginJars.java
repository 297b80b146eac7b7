package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plugin jars for tests of plugin loading. */
public final class PluginJars {
  private PluginJars() {}

  /** Compiles the sources and resources of a Maven project into a jar. */
  public static Path compile(Path project, String classpath, Path jar) throws IOException {
    Path classes = Files.createTempDirectory(jar.getParent(), "classes");
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      run(
          "javac",
          Stream.concat(
                  Stream.of("-cp", classpath, "-proc:none", "-d", classes.toString()),
                  files.map(Path::toString).filter(file -> file.endsWith(".java")))
              .toArray(String[]::new));
    }
    run(
        "jar",
        "cf",
        jar.toString(),
        "-C",
        classes.toString(),
        ".",
        "-C",
        project.resolve("src/main/resources").toString(),
        ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .as(tool)
        .isZero();
  }
}
