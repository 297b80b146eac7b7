package org.netmirror.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Detection;
import org.netmirror.io.SeriesReader;
import org.netmirror.study.Study;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Opens reports in Chromium, where that and its driver are on the PATH. CI requires them. */
class BrowserTest {
  /**
   * Lists the labels that leave their figure or cover another, the tables that run off the page or
   * break a number, and says if the page scrolls sideways.
   */
  private static final String FLAWS =
      """
      document.querySelectorAll('details').forEach(fold => fold.open = true);
      const flaws = document.documentElement.scrollWidth > innerWidth ? ['the page is too wide'] : [];
      for (const svg of document.querySelectorAll('figure svg')) {
        const frame = svg.getBoundingClientRect();
        const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
        labels.forEach(([name, a], k) => {
          if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1)
            flaws.push(`${svg.parentNode.id}: ${name} is clipped`);
          for (const [other, b] of labels.slice(k + 1))
            if (a.left + 1 < b.right && b.left + 1 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom)
              flaws.push(`${svg.parentNode.id}: ${name} covers ${other}`);
        });
      }
      const edge = document.querySelector('main').getBoundingClientRect().right;
      for (const table of document.querySelectorAll('table')) {
        const name = table.rows[0].innerText;
        if (table.getBoundingClientRect().right > edge) flaws.push(`the table ${name} runs off the page`);
        for (const entry of table.querySelectorAll('td')) {
          const text = document.createRange();
          text.selectNodeContents(entry.querySelector('strong') ?? entry);
          if (entry.scrollWidth > entry.clientWidth + 1 || (/^[0-9.]+$/.test(entry.textContent) && text.getClientRects().length > 1))
            flaws.push(`${entry.textContent} does not fit in the table ${name}`);
        }
      }
      return flaws.join('\\n');
      """;

  private static ChromeDriver browser;

  @TempDir Path folder;

  private static Optional<File> onPath(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(directory -> new File(directory, name))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void start() {
    assumeTrue(
        System.getenv("NETMIRROR_REQUIRE_BROWSER") != null
            || (onPath("chromium").isPresent() && onPath("chromedriver").isPresent()),
        "chromium and chromedriver are not on the PATH");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium").orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                .build(),
            options);
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private void run(Path study) {
    assertThat(Study.read(study).run(out()).brokenMethods()).isEmpty();
  }

  private void assertShows(String... figures) {
    assertThat(Report.write(out())).isEmpty();
    for (int width : new int[] {1200, 768, 360}) {
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
      browser.manage().logs().get("performance");
      browser.get(folder.resolve("out/report.html").toUri().toString());
      assertThat(browser.executeScript(FLAWS)).isEqualTo("");
      assertThat(
              browser
                  .executeScript(
                      "return ' ' + [...document.querySelectorAll('figure > svg')].map(svg =>"
                          + " svg.parentNode.id).join(' ') + ' '")
                  .toString())
          .contains(Arrays.stream(figures).map(name -> " " + name + " ").toList());
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(
              browser.manage().logs().get("performance").getAll().stream()
                  .map(LogEntry::getMessage)
                  .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
          .isNotEmpty()
          .allMatch(event -> event.matches("(?s).*\"url\":\"(data:|file:[^\"]*report.html).*"));
    }
  }

  @Test
  void aDetection() {
    new Detection()
        .run(SeriesReader.of(Pages.ROOT.resolve("examples/team-mail.csv")))
        .save(out(), false);
    assertShows("timeline", "distances", "mirror", "before", "after", "scores");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 30})
  void aChangeInAFewVertices(int members) {
    PlantedRing.detect(members, 2000).save(out(), false);
    assertShows("activity", "ties-before", "ties-after");
  }

  @Test
  void anAnalysis() throws IOException {
    new Analysis()
        .test("vertex")
        .run(SeriesReader.of(Awkward.edges(folder)).directed(true))
        .save(out(), false);
    assertShows(
        "curve",
        "objective",
        "dissimilarities",
        "coordinates",
        "path",
        "scree-embedding",
        "scree-mirror",
        "sensitivity",
        "control-chart",
        "density",
        "path-length",
        "reciprocity");
  }

  @Test
  void anAnalysisOfAThousandSnapshots() {
    Analysis analysis = new Analysis().embedding("ase:dimension=1").reducer("cmds");
    analysis
        .run(analysis.simulate("random-walk:vertices=40,snapshots=1000,start=0.4,p=0.8,q=0.1"))
        .save(out(), false);
    assertShows("curve", "dissimilarities");
  }

  @Test
  void aStudyOfTwelveMethods() throws IOException {
    run(Awkward.study(folder, ""));
    assertShows("mse", "rejection", "differences-mse", "null", "estimates", "mirror-3", "time");
  }

  @Test
  void aStudyOfTwentyMethodsAndFourteenCells() throws IOException {
    StringBuilder study =
        new StringBuilder("replicates: 2\nmetrics: [covering]\ngrid:\n  model:\n");
    for (int k = 0; k < 14; k++) {
      study.append(
          "    %s-%d: random-walk:vertices=%d,snapshots=12,p=0.8,q=%s\n"
              .formatted(
                  k < 8 ? "a-cell-with-a-change" : "withoutanychangeatall",
                  k,
                  30 + k,
                  k < 8 ? "0.1" : "0.8"));
    }
    study.append("methods:\n  refusing: {embedding: \"ase:dimension=35\"}\n");
    for (int k = 1; k < 20; k++) {
      study.append(
          "  a-method-with-a-long-name-%d: {embedding: \"ase:dimension=%d\"}\n".formatted(k, k));
    }
    run(Files.writeString(folder.resolve("study.yaml"), study));
    assertShows("ranking-score", "critical-difference");
    assertThat(
            browser.executeScript(
                "return [...document.querySelector('.tight table').rows[0].cells].map(entry =>"
                    + " entry.innerText).join()"))
        .asString()
        .startsWith("method,mean covering,false alarms");
  }

  @Test
  void aStudyWithAGrid() throws IOException {
    run(Awkward.study(folder, "grid: {q: [0.1, 0.4, 0.8]}"));
    assertShows("mse-by-q", "rejection-by-q");
  }
}
