package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;

class FormatsTest extends ReaderCase {
  private static String matrix(int t, String separator, IntFunction<String> rowName) {
    return IntStream.rangeClosed(1, 4)
        .mapToObj(
            i ->
                rowName.apply(i)
                    + IntStream.rangeClosed(1, 4)
                        .mapToObj(j -> "" + weight(t, i, j))
                        .collect(Collectors.joining(separator))
                    + "\n")
        .collect(Collectors.joining());
  }

  static Stream<IntFunction<String>> snapshotFormats() {
    return Stream.of(
        t -> matrix(t, " ", i -> ""),
        t -> "A title;;;\r\n" + matrix(t, ";", i -> "").replace('.', ','),
        t -> ",a,b,c,d\n" + matrix(t, ",", i -> name(i) + ","),
        t -> "\"a\" \"b\" \"c\" \"d\"\n" + matrix(t, " ", i -> "\"" + name(i) + "\" "),
        t -> ",0,1,2,3\n" + matrix(t, ",", i -> (i - 1) + ","),
        t -> "0,1,2,3\n" + matrix(t, ",", i -> ""),
        t -> "\"\",V1,V2,V3,V4\n" + matrix(t, ",", i -> i + ","),
        t -> "a\tb\tc\td\n" + matrix(t, "\t", i -> ""),
        t -> matrix(t, ",", i -> name(i) + ","),
        t ->
            ",a,b,c,d\n"
                + matrix(t, ",", i -> name(i) + ",")
                    .lines()
                    .sorted(Comparator.reverseOrder())
                    .collect(Collectors.joining("\n")),
        t ->
            "%%MatrixMarket matrix coordinate real general\n%\n4 4 "
                + (edges(t, "").length() + 1)
                + "\n2 2 0\n"
                + edges(t, "%i %j %w"),
        t ->
            "%%MatrixMarket matrix array real general\n4 4\n"
                + IntStream.range(0, 16)
                    .mapToObj(k -> weight(t, 1 + k % 4, 1 + k / 4) + "\n")
                    .collect(Collectors.joining()),
        t ->
            "<?xml version='1.0'?><graphml><key id='k' for='edge' attr.name='weight'/><graph"
                + " edgedefault='directed'><node id='d'/>"
                + edges(t, "<edge source='%a' target='%b'><data key='k'>%w</data></edge>")
                + "</graph></graphml>");
  }

  @ParameterizedTest
  @MethodSource("snapshotFormats")
  void readsAFolderOfSnapshots(IntFunction<String> format) {
    write("README.txt", new byte[] {'x'});
    Dataset data = files(format).weighted(true).read();
    assertIsTheSeries(data);
    assertThat(data.series().timeline()).isEqualTo(Timeline.of(9, 10, 11));
    assertThat(data.notes().get(0)).contains("skipped", "README.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Source,Target,Weight\n", "p,q,r\n"})
  void readsAFolderOfEdgeLists(String header) {
    assertIsTheSeries(
        files(t -> header + edges(t, "%i,%j,%w")).weighted(true).directed(true).read());
  }

  static Stream<String> binaryFiles() {
    return Stream.of(
        "gzip.RData",
        "bzip2.rda",
        "array-xz.rds",
        "sparse.rds",
        "float64.npy",
        "fortran-big-endian.npy",
        "time-last.npy");
  }

  @ParameterizedTest
  @MethodSource("binaryFiles")
  void readsWhatRAndNumPyWrote(String name) {
    Dataset data = file(fixture(name)).weighted(true).read();
    assertIsTheSeries(data);
    assertThat(names(data).get(1)).isEqualTo(name.endsWith("npy") ? "2" : "b");
    assertRefused(file(fixture(name)).times(List.of("1", "2")), "2 times for 3 snapshots");
  }

  @Test
  void takesAMatrixThatIsSymmetricUpToRoundingAsUndirected() {
    NetworkSeries series =
        files(t -> "0 0.3 " + t + "\n0.30000001 0 0\n" + t + " 0 0\n")
            .weighted(true)
            .read()
            .series();
    assertThat(series.directed()).isFalse();
    assertThat(series.graph(2).weight(0, 2)).isEqualTo(3);
  }

  @Test
  void linesUpIgraphsNodesByTheirNames() {
    Dataset data =
        files(
                t ->
                    "<graphml><key id='v' for='node' attr.name='name'/><graph"
                        + " edgedefault='undirected'>"
                        + IntStream.range(0, 3)
                            .mapToObj(
                                k ->
                                    "<node id='n"
                                        + (k + t) % 3
                                        + "'><data key='v'>"
                                        + name(k + 1)
                                        + "</data></node>")
                            .collect(Collectors.joining())
                        + "<edge source='n"
                        + t % 3
                        + "' target='n"
                        + (t + 1) % 3
                        + "'/></graph></graphml>")
            .read();
    assertThat(data.series().graphs())
        .allMatch(graph -> graph.edges() == 1 && graph.weight(0, 1) == 1);
  }

  @Test
  void takesDatesFromFileNames() {
    Stream.of("2020_11_02", "2020_02_11", "2019_12_31")
        .forEach(day -> write("v2-" + day + ".txt.gz", new byte[] {'a', ' ', 'b'}));
    assertThat(SeriesReader.of(folder).read().series().timeline())
        .hasToString("[2019-12-31, 2020-02-11, 2020-11-02]");
  }

  @Test
  void refusesWhatItCannotReadRightly() {
    assertRefused(
        files(t -> matrix(t, ",", i -> "").replaceFirst(",[^,]*", ",NaN")), "line 1", "NaN");
    assertRefused(
        files(t -> t == 2 ? "0 1 0 0 1\n".repeat(5) : matrix(t, " ", i -> "")),
        "has 5 vertices",
        "--match faq");
    assertRefused(files(t -> "0 1 0 0 1 0\n".repeat(5)), "no square matrix");
    assertRefused(
        files(t -> "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n"),
        "declares 2 entries");
    assertRefused(
        files(t -> "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 0\n"),
        "limit");
    assertRefused(file("PK\u0003\u0004xl"), "Excel");
    assertRefused(
        file("time,source,target\n1,a," + "b".repeat(5 << 20)), "line 2", "limit of 4 MB");
    byte[] huge =
        new String(fixture("float64.npy"), StandardCharsets.ISO_8859_1)
            .replace("(3, 4, 4), }          ", "(3, 900000, 900000), }")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertRefused(file(huge), "declares");
  }

  @Test
  void opensNoExternalEntity() {
    Path secret = write(".secret", new byte[] {'x'});
    assertRefused(
        files(
            t ->
                "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
                    + secret.toUri()
                    + "'>]><graphml><graph><node id='a'><data"
                    + " key='name'>&e;</data></node></graph></graphml>"),
        "entity \"e\"");
  }

  @Test
  void refusesADecompressionBomb() throws IOException {
    assertRefused(
        file(gzip("1,a,b\n2,b,c\n".repeat(100_000).getBytes(StandardCharsets.UTF_8), 500)),
        "decompressed size");
  }
}
