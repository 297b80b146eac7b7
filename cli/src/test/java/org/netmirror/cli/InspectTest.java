package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
  @TempDir Path folder;

  @Test
  void showsTheColumnsTheCountsAndACommandThatRuns() throws IOException {
    Path log =
        Files.write(
            folder.resolve("log.csv"),
            Stream.concat(
                    Stream.of("u,i,ts,note"),
                    IntStream.range(0, 4000)
                        .mapToObj(
                            k ->
                                k % 17
                                    + ","
                                    + (20 + k % 13)
                                    + ","
                                    + (1_704_067_200L + 1000L * k)
                                    + ",hi"))
                .toList());
    String out = Run.of("inspect {}", log).succeeded().out();
    assertThat(out)
        .containsPattern("3 +ts +time +'1704067200'")
        .containsPattern("4 +note +- +'hi'")
        .contains("30 vertices", "--bin 1d fits", "2024-01-03");
    String next = out.substring(out.indexOf("Next    netmirror ") + 18).strip();
    assertThat(next).isEqualTo("detect " + log + " --bin 1d --out result");
    Run.of(next.replace(" --out result", "")).succeeded();
  }

  @Test
  void showsTheColumnsOfATableThatItCannotRead() throws IOException {
    Run run =
        Run.of(
            "inspect {}",
            Files.writeString(
                folder.resolve("odd.csv"), "p,q,r\n1,2,3\n2,3,1\n3,1,2\n1,3,3\n2,1,1\n"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).containsPattern("2 +q +- +'2', '3', '1'");
    assertThat(run.err()).contains("--columns");
  }

  @Test
  void threeSnapshotsLeaveTheDataNoSay() throws IOException {
    Path three =
        Files.writeString(
            folder.resolve("three.csv"), "time,source,target\n1,a,b\n2,a,b\n2,a,c\n2,b,c\n3,a,c\n");
    assertThat(Run.of("analyze {} --statistic density", three).succeeded().err())
        .contains("with 3 snapshots");
  }

  @Test
  void thePublishedPajekArchiveIsRead() throws IOException {
    assertThat(Run.of("inspect {}", Run.shared("data/as-published/Sampson.zip")).succeeded().out())
        .contains("25 vertices, 5 snapshots");
  }
}
