package org.netmirror.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCopyTest {
  private Path home;

  @BeforeEach
  void makeFolders(@TempDir Path temporary) throws IOException {
    home = Files.createDirectory(temporary.toRealPath().resolve("study"));
  }

  @Test
  void filesAreReadFromTheCopyHoweverTheyAreNamed() throws IOException {
    Files.createDirectory(home.resolve("empty"));
    Files.createSymbolicLink(home.resolve("link"), write("../real/a", "1"));
    write("b", "2");
    Path far = write("../c", "3");
    String[] command = {
      "cat", "link", "empty/../b", "../".repeat(40) + far.toString().substring(1), far.toString()
    };
    try (ScriptCopy copy = new ScriptCopy(bundle(command))) {
      for (String name : List.of("link", "b", "../c", "../real/a")) {
        Files.delete(home.resolve(name));
      }
      assertThat(failure(new Programs(copy, true), command)).endsWith("1233");
      assertThat(copy.folder().resolve("link").toRealPath())
          .isEqualTo(copy.folder().resolveSibling("real/a"));
    }
  }

  @Test
  void aLongFailureReadsAsItDoesAtHome() throws IOException {
    Path script =
        write(
            "bin/mine",
            """
            #!/bin/sh
            for i in $(seq 50); do echo "$0 in $(pwd -P)" >&2; done
            pwd -P
            exit 3
            """);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    try (ScriptCopy copy = new ScriptCopy(bundle("bin/mine"))) {
      assertThat(failure(new Programs(copy, true), "bin/mine"))
          .contains("status 3", script.toString())
          .isEqualTo(failure(new Programs(home, true), "bin/mine"));
    }
  }

  @Test
  void anInterpreterStaysButCountsInTheKey() throws IOException {
    write("venv/pyvenv.cfg", "");
    Path python = write("venv/bin/python", "an interpreter");
    String[] command = {"venv/bin/python", "mine.py"};
    write("mine.py", "a script");
    try (ScriptCopy copy = new ScriptCopy(bundle(command))) {
      assertThat(copy.words(List.of(command))).containsExactly(python.toString(), "mine.py");
      assertThat(copy.folder().resolve("venv")).doesNotExist();
      assertThat(Programs.scripts(model(new Programs(copy, true), command)))
          .isEqualTo(Programs.scripts(model(new Programs(home, true), command)));
    }
  }

  @Test
  void tooMuchIsRefusedByName() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(home.resolve("huge").toFile(), "rw")) {
      file.setLength(257L << 20);
    }
    assertThatThrownBy(() -> bundle("cat", "huge")).hasMessageContainingAll("huge", "256 MB");
  }

  private Path write(String name, String text) throws IOException {
    Path file = home.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private ScriptBundle bundle(String... command) {
    return new ScriptBundle(home, List.of(model(new Programs(home, true), command)));
  }

  private static ExternalModel model(Programs programs, String... command) {
    return new ExternalModel(List.of(command), 60, programs);
  }

  private static String failure(Programs programs, String... command) {
    try (programs) {
      return catchThrowable(() -> model(programs, command).series(new SplittableRandom(0)))
          .getMessage();
    }
  }
}
