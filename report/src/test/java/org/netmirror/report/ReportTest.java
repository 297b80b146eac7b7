package org.netmirror.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Result;
import org.netmirror.contract.Samples;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Matrix;
import org.netmirror.io.SeriesReader;
import org.netmirror.study.Study;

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
  @ValueSource(booleans = {true, false})
  void theVerticesThatChangedLeadTheListUnderTheirOwnNames(boolean embedded) throws IOException {
    Analysis analysis =
        embedded
            ? new Analysis().embedding("ase:dimension=1")
            : new Analysis().statistic("average-degree");
    Pages.draw(
        analysis.run(SeriesReader.of(Awkward.edges(folder)).directed(true)), folder.resolve("out"));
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
    Pages.draw(Study.read(Awkward.study(folder, "")), folder.resolve("out"));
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
    Pages.draw(Study.read(Awkward.study(folder, "")), folder.resolve("out"));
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
    String page = Pages.draw(Study.read(study).replicates(2), out);
    assertThat(page.substring(0, page.indexOf("<h2>")))
        .contains("mean rank on covering over 2 cells", "<th>false alarms</th>");
    assertThat(
            Pattern.compile("<figure id=\"(.*?)\"").matcher(page).results().map(id -> id.group(1)))
        .startsWith("ranking-score", "critical-difference", "covering-by-q");
    assertThat(page).doesNotContain("<script", "<b>");
    String ranking = read("ranking.csv");
    assertThat(ranking).contains("\n'=1+1,covering,").doesNotContain("\n=");
    Pages.draw(out);
    assertThat(read("ranking.csv")).isEqualTo(ranking);
    assertThat(read("report.html")).isEqualTo(page);
  }

  @Test
  void rebuildsTheSameReportFromWhatIsSaved() throws IOException {
    Path out = folder.resolve("out");
    SeriesReader example = SeriesReader.of(Pages.ROOT.resolve("examples/random-walk.csv"));
    String first = Pages.draw(new Analysis().run(example), out);
    Files.delete(out.resolve("report.html"));
    Pages.draw(out);
    assertThat(read("report.html")).isEqualTo(first);

    Files.writeString(out.resolve("figures/mine.svg"), "mine");
    Pages.draw(new Analysis().statistic("density").run(example), out);
    assertThat(out.resolve("figures").toFile().list())
        .contains("mine.svg", "curve.svg")
        .doesNotContain("dissimilarities.svg");
    assertThatThrownBy(() -> Report.write(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("holds neither");
  }

  @Test
  void anAnalysisOfDistancesSaysThatItHadNoGraphs() throws IOException {
    Result result =
        new Analysis()
            .run(Samples.distances(Matrix.ofColumns(new double[] {0, 1, 2, 3, 3, 3, 3, 3, 3})));
    assertThat(Pages.draw(result, folder)).contains("9 snapshots, given without graphs");
  }

  @Test
  void aStudyOpensWithTheWinner() throws IOException {
    Study study =
        Study.parse(
            """
            replicates: 6
            model: {name: random-walk, vertices: 60, snapshots: 8, p: 0.8}
            grid: {q: [0.1, 0.8]}
            methods: {good: {localizer: gls}, blind: {statistic: reciprocity}}
            """);
    assertThat(Pages.draw(study, folder.resolve("out")))
        .containsSubsequence(
            "good beats all others on mse at q = 0.1.",
            "<th>0.1 (mse)</th>",
            "<td>good</td><td><strong>",
            "<h2>");
    assertThat(read("table.tex")).contains("good & \\textbf{", "blind & 0.25 &");
  }

  @Test
  void measuresTheRatesOfTheInFillModel() throws IOException {
    Pages.draw(Study.read(Pages.ROOT.resolve("studies/rates-in-fill.yaml")), folder);
    double[] slopes =
        Files.readAllLines(folder.resolve("rates.md")).stream()
            .skip(2)
            .mapToDouble(line -> Double.parseDouble(line.split("\\|", -1)[5]))
            .toArray();
    assertThat(slopes).containsExactly(new double[] {1, 0, -1}, within(0.1));
    assertThat(folder.resolve("report.html")).content().contains("stated: -1");
  }
}
