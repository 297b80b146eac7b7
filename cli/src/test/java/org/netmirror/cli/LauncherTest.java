package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {

  @TempDir Path home;

  @Test
  void keepsOneArchiveAcrossZonesAndLocales() throws IOException, InterruptedException {
    Path bin = Files.createDirectory(home.resolve("bin"));
    Files.createDirectory(home.resolve("lib"));
    Files.createFile(bin.resolve("jvm.options"));
    Files.copy(Path.of("src/dist/bin/netmirror"), bin.resolve("netmirror"));
    Path java =
        Files.writeString(
            bin.resolve("java"), "#!/bin/sh\necho \"$@\" >>\"$JAVA_HOME/calls\"\nexit 3\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    for (Map<String, String> settings :
        List.of(
            Map.of("TZ", "UTC0"),
            Map.of("TZ", "JST-9"),
            Map.of("LC_ALL", "de_DE.UTF-8"),
            Map.of("TIME_STYLE", "full-iso", "BLOCK_SIZE", "1K"))) {
      ProcessBuilder launcher = new ProcessBuilder("bash", bin.resolve("netmirror").toString());
      launcher.environment().putAll(settings);
      launcher.environment().put("JAVA_HOME", home.toString());
      assertThat(launcher.start().waitFor()).isEqualTo(3);
    }
    assertThat(Files.readAllLines(home.resolve("calls")))
        .hasSize(5)
        .filteredOn(call -> call.contains("ArchiveClassesAtExit"))
        .hasSize(1);
  }
}
