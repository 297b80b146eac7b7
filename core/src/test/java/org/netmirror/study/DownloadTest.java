package org.netmirror.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.netmirror.study.StudyRun.assertRefused;

import com.google.common.net.InetAddresses;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.internal.text.Json;

/** A study of eight yearly files, which a server on loopback offers in good and bad ways. */
class DownloadTest {
  @TempDir Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final String site =
      "http://"
          + InetAddresses.toUriString(server.getAddress().getAddress())
          + ":"
          + server.getAddress().getPort();

  DownloadTest() throws IOException {}

  @BeforeEach
  void start() {
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private static byte[] edges(int year) {
    return IntStream.range(1, year < 2005 ? 5 : 40)
        .mapToObj(k -> "v" + year % 2 + ",w" + k + "," + year + "\n")
        .collect(Collectors.joining("", "source,target,note\n", ""))
        .getBytes(UTF_8);
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    requests.add(path);
    byte[] body = edges(Integer.parseInt(path.replaceAll(".*(\\d{4})\\.csv", "$1")));
    String way = path.substring(1, path.lastIndexOf('/'));
    switch (way) {
      case "gone" -> exchange.sendResponseHeaders(404, -1);
      case "moved", "circle" -> {
        exchange.getResponseHeaders().add("Location", path.replace("moved", "good"));
        exchange.sendResponseHeaders(302, -1);
      }
      default -> {
        body[0] = way.equals("changed") ? (byte) 'S' : body[0];
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body, 0, way.equals("cut") ? 20 : body.length);
        exchange.getResponseBody().flush();
        if (way.equals("cut")) {
          throw new IOException("the server drops the connection");
        }
      }
    }
    exchange.close();
  }

  private String url(String way, int year) {
    return site + "/" + way + "/year%20" + year + ".csv";
  }

  private Path study(String way) throws IOException {
    return studyOf(
        IntStream.rangeClosed(2001, 2008)
            .mapToObj(
                year -> "{url: '" + url(way, year) + "', sha256: " + sha256(edges(year)) + "}")
            .collect(Collectors.joining(", ", "[", "]")));
  }

  private Path studyOf(String input) throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        "methods: {segments: {localizer: segments}}\ndata:\n  years: {changes: [2005], input: "
            + input
            + "}");
  }

  private Study cachedStudy(Path file) {
    return Study.read(file).cache(folder.resolve("cache"));
  }

  private StudyRun run(Study study, String out) {
    return StudyRun.of(study, folder.resolve(out));
  }

  private StudyRun offline(Path file) {
    return run(cachedStudy(file), "out");
  }

  private StudyRun online(Path file) {
    return run(cachedStudy(file).allowDownload(true), "out");
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.startsWith(folder.resolve("cache")) && Files.isRegularFile(file))
          .toList();
    }
  }

  /** Writes copies under names that would give other times in another order. */
  private Path copies() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("copies/deep"));
    for (int year = 2001; year <= 2008; year++) {
      Files.write(deep.resolve("copy" + (3000 - year)), edges(year));
    }
    return folder.resolve("copies");
  }

  @Test
  void fetchesNothingUnaskedAndListsTheAddresses() throws IOException {
    assertRefused(
        () -> offline(study("good")),
        "8 files",
        "--allow-download",
        url("good", 2001),
        url("good", 2008));
    assertThat(requests).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void fetchesOnceAndAgainOnlyWhatIsDamaged() throws IOException {
    Path study = study("good");
    online(study);
    assertThat(folder.resolve("out/replicates.csv")).content().contains("years,0,segments,2004,");
    assertThat(folder.resolve("out/manifest.json"))
        .content()
        .contains("\"" + url("good", 2003) + "\"");
    assertThat(offline(study).result().resumed()).isPositive();
    assertThat(requests).hasSize(8);

    Files.writeString(cached().get(0), "damaged");
    assertRefused(() -> offline(study), "1 file", "has another checksum");
    online(study);
    assertThat(requests).hasSize(9);
    assertThat(cached()).hasSize(8);
  }

  @ParameterizedTest
  @CsvSource({"changed, wrong checksum", "cut, broke off", "gone, 404", "circle, redirects"})
  void aFailedDownloadLeavesNothing(String way, String cause) throws IOException {
    assertRefused(() -> online(study(way)), url(way, 2001), cause);
    assertThat(cached()).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void saysThatThereIsNoConnection() throws IOException {
    server.stop(0);
    assertRefused(() -> online(study("good")), "no connection", "--data-path");
    assertThat(cached()).isEmpty();
  }

  @Test
  void copiesOfOtherNamesServeShardsAndCasesAndAMergeNeedsNone() throws IOException {
    Path study = study("good");
    Path copies = copies();
    run(cachedStudy(study).shard(1, 2).dataPath(copies), "1");
    run(cachedStudy(study).shard(2, 2).dataPath(copies), "2");
    StudyMerge merge =
        StudyMerge.of(List.of(folder.resolve("1"), folder.resolve("2")))
            .cache(folder.resolve("cache"));
    StudyRun.of(merge, folder.resolve("merged"));
    assertThat(
            Json.parse(cachedStudy(study).dataPath(copies).runCase(1, 0, "segments"))
                .at("/truth/0")
                .asText())
        .isEqualTo("2004");
    assertThat(requests).isEmpty();
    assertThat(cached()).isEmpty();

    online(study);
    assertThat(folder.resolve("merged/replicates.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/replicates.csv"));
  }

  @Test
  void followsRedirectsAndReportsProgress() throws IOException {
    List<String> tasks = new ArrayList<>();
    Study study = cachedStudy(study("moved")).allowDownload(true).threads(1);
    study.progress((task, done, total) -> tasks.add(task));
    assertThat(study.series(OptionalInt.empty(), 0).timeline().label(7)).isEqualTo("2008");
    assertThat(tasks).contains("downloading year 2001.csv (KB)");
  }

  @Test
  void refusesABadEntryBeforeAnyRequest() throws IOException {
    String url = "url: '" + url("good", 2001) + "'";
    String whole = url + ", sha256: " + sha256(edges(2001));

    assertRefused(() -> online(studyOf("{" + url + "}")), "line 3", "needs its sha256");
    assertRefused(() -> online(studyOf(url("good", 2001))), "needs its checksum");
    assertRefused(() -> online(studyOf("{url: edges.csv}")), "https://");
    assertRefused(() -> online(studyOf("{" + whole + ", name: a/b.csv}")), "no file name");
    assertRefused(() -> online(studyOf("[{" + whole + "}, {" + whole + "}]")), "two inputs");
    assertRefused(() -> online(studyOf("{" + whole + "}, bins: 2")), "did you mean 'bin'");
    assertRefused(
        () ->
            run(
                cachedStudy(study("good")).allowDownload(true).dataPath(folder.resolve("none")),
                "out"),
        "no such");
    assertThat(requests).isEmpty();
  }
}
