package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path folder;

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  /** Parses every figure as XML, and returns all their text. */
  private String figureText() throws Exception {
    StringBuilder text = new StringBuilder();
    for (File svg : folder.resolve("out/figures").toFile().listFiles()) {
      text.append(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg)
              .getDocumentElement()
              .getTextContent());
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--embedding ase:dimension=1", "--statistic average-degree"})
  void theVerticesThatChangedLeadTheListUnderTheirOwnNames(String method) throws IOException {
    Run.of("analyze {} --directed --out {} " + method, Awkward.edges(folder), folder.resolve("out"))
        .succeeded();
    assertThat(read("vertices.csv").lines().skip(1).limit(5).map(line -> line.split(",", 2)[0]))
        .containsExactlyInAnyOrder("<script>", "a&b", "'=1+1", "50%_x", "北京");
    assertThat(read("vertices.csv").lines()).hasSize(151);
    assertThat(read("report.html"))
        .contains("<td>&lt;script&gt;</td>", "<td>a&amp;b</td>", "<td>北京</td>")
        .doesNotContain("<script");
    assertThat(read("curve.csv").lines())
        .hasSize(17)
        .filteredOn(line -> line.endsWith(",true"))
        .hasSize(1);
  }

  @Test
  void methodNamesStayTextEverywhere() throws Exception {
    Run.of("study {} --out {}", Awkward.study(folder, ""), folder.resolve("out")).succeeded();
    assertThat(read("report.html")).doesNotContain("<script", "<b>");
    assertThat(figureText()).contains(Awkward.NAMES);
    assertThat(read("summary.csv")).contains("\n'=1+1,mse,").doesNotContain("\n=");
    assertThat(read("differences.csv")).doesNotContain(",=");
    assertThat(read("summary.tex"))
        .contains(
            "\\textless{}script\\textgreater{} & mse",
            "a\\&b & mse",
            "50\\%\\_x & mse",
            "\n=1+1 & mse",
            "北京 & mse");
    assertThat(read("summary.md")).contains("| \\<script\\> | mse", "| 50%\\_x | mse");
  }

  @Test
  void pairedDifferencesAreThoseOfTheReplicates() throws IOException {
    Run.of("study {} --out {}", Awkward.study(folder, ""), folder.resolve("out")).succeeded();
    Map<String, Double> means =
        read("summary.csv")
            .lines()
            .map(line -> line.split(","))
            .filter(row -> row[1].equals("mse"))
            .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[2])));
    assertThat(read("differences.csv").lines().skip(1).map(line -> line.split(",")))
        .hasSize(55)
        .allSatisfy(
            row ->
                assertThat(Double.valueOf(row[3]))
                    .isCloseTo(means.get(row[1]) - means.get(row[2]), within(1e-12)));
  }

  @Test
  void aStudyLeadsWithItsRankingAndItsMainMetric() throws IOException {
    Path out = folder.resolve("out");
    Path study = Awkward.study(folder, "metrics: [covering]\ngrid: {q: [0.1, 0.2, 0.8]}");
    Run.of("study {} --replicates 2 --out {}", study, out).succeeded();
    String page = read("report.html");
    assertThat(page.substring(0, page.indexOf("<h2>")))
        .contains("mean rank on covering over 2 cells", "<th>false alarms</th>");
    assertThat(
            Pattern.compile("<figure id=\"(.*?)\"").matcher(page).results().map(id -> id.group(1)))
        .startsWith("ranking-score", "critical-difference", "covering-by-q");
    assertThat(page).doesNotContain("<script", "<b>");
    String ranking = read("ranking.csv");
    assertThat(ranking).contains("\n'=1+1,covering,").doesNotContain("\n=");
    Run.of("report {}", out).succeeded();
    assertThat(read("ranking.csv")).isEqualTo(ranking);
    assertThat(read("report.html")).isEqualTo(page);
  }

  @Test
  void rebuildsTheSameReportFromWhatIsSaved() throws IOException {
    Path out = folder.resolve("out");
    Run.of("analyze {} --out {}", Run.EXAMPLE, out).succeeded();
    String first = read("report.html");
    Files.delete(out.resolve("report.html"));
    Run.of("report {}", out).succeeded();
    assertThat(read("report.html")).isEqualTo(first);

    Files.writeString(out.resolve("figures/mine.svg"), "mine");
    Run.of("analyze {} --force --statistic density --out {}", Run.EXAMPLE, out).succeeded();
    assertThat(out.resolve("figures").toFile().list())
        .contains("mine.svg", "curve.svg")
        .doesNotContain("dissimilarities.svg");
    Run.of("report {}", folder).refused("holds neither");
  }

  @Test
  void savesTheNumbersWhereNothingCanBeDrawn() throws IOException, InterruptedException {
    Process process =
        Run.start(
            List.of("--limit-modules", "java.base,java.xml,java.logging,java.sql,jdk.unsupported"),
            "analyze {} --out {}",
            Run.EXAMPLE,
            folder.resolve("out"));
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("figures could not be drawn");
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("out").toFile().list())
        .contains("result.json", "curve.csv", "vertices.csv");
    assertThat(read("report.html")).contains("changepoint is at time 6");
  }
}
