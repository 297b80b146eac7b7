package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.NetworkSeries;

/** Rows that differ only in two short ids take a short way through the reader. */
class RunsOfRowsTest extends ReaderCase {
  private static final List<String> IDS =
      List.of("0", "1", "2", "7", "007", "31", "1234567", "12345678", "123456789", "a", "é", "x.y");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%t,%i,%j\n",
        "%t\t%j\t%i\r\n",
        "%i %j %t\n",
        "%i,%t,%j\n",
        "%t,a-longer-remark,%i,%j,another-remark\n"
      })
  void giveTheEdgesOfTheirRows(String template) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(row(template, "time", "source", "target"));
    Set<List<String>> expected = new HashSet<>();
    int rows = 20_000;
    String source = "1";
    for (int k = 0; k < rows; k++) {
      // Neighbouring times differ in one digit, or in their length.
      String time = Integer.toString(1 + k / 20);
      source = random.nextInt(3) == 0 ? IDS.get(random.nextInt(IDS.size())) : source;
      String target = IDS.get(random.nextInt(IDS.size()));
      text.append(row(template, time, source, target));
      if (!source.equals(target)) {
        expected.add(List.of(time, source, target));
      }
    }
    Dataset data = file(text.toString().stripTrailing()).directed(true).read();
    assertThat(edgesOf(data.series())).isEqualTo(expected);
    assertThat(data.notes()).contains("rows read: 20,000");
  }

  @Test
  void endAtCommentsBlanksAndMissingIds() {
    String run = "1,2,%t\n3,4,%t\n# 5,6,%t\n1,3,%t\n,7,%t\n1,4,%t\n8,,%t\n2,3,%t\n2,NA,%t\n";
    String text =
        "source,target,time\n"
            + IntStream.rangeClosed(1, 4)
                .mapToObj(t -> run.replace("%t", "" + t))
                .collect(Collectors.joining());
    assertThat(names(file(text).read())).containsExactly("1", "2", "3", "4", "NA");
    assertThat(names(file(text).missing(List.of("NA")).read())).containsExactly("1", "2", "3", "4");
  }

  @Test
  void countTheirLines() {
    String text = "time,source,target\n" + "1,2,3\n".repeat(30_000) + "1,2,3,4\n2,1,2\n3,1,2\n";
    assertThatThrownBy(() -> file(text).read()).hasMessageContaining("line 30002");
  }

  private static String row(String template, String time, String source, String target) {
    return template.replace("%t", time).replace("%i", source).replace("%j", target);
  }

  private static Set<List<String>> edgesOf(NetworkSeries series) {
    Set<List<String>> edges = new HashSet<>();
    for (int t = 0; t < series.snapshots(); t++) {
      String time = series.timeline().label(t);
      series
          .graph(t)
          .forEachEdge((i, j, weight) -> edges.add(List.of(time, series.name(i), series.name(j))));
    }
    return edges;
  }
}
