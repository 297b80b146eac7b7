package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnusedWeightsTest extends ReaderCase {
  private static List<String> warnings(SeriesReader reader) {
    return reader.read().warnings().stream().filter(each -> each.contains("--weighted")).toList();
  }

  @Test
  void aColumnThatVariesIsNamedUnlessItIsUsed() {
    String header = "time,source,target,weight\n";
    SeriesReader reader = file(header + "1,a,b,2\n2,a,b,2\n3,a,b,7.5\n");
    assertThat(warnings(reader)).singleElement().asString().contains("from 2 to 7.5");
    assertThat(warnings(reader.weighted(true))).isEmpty();
    assertThat(warnings(file(header + "1,a,b,2\n2,a,b,2\n3,a,b,2\n3,a,a,9\n3,a,c,0\n"))).isEmpty();
    assertThat(warnings(file("start,end,source,target,weight\n1,3,a,b,2\n3,6,a,b,4\n"))).hasSize(1);
  }

  @Test
  void soAreMatrices() {
    assertThat(warnings(files(t -> "0 " + t + " 0\n" + t + " 0 1\n0 1 0\n"))).hasSize(1);
    assertThat(warnings(files(t -> t + " 1 0\n1 5 1\n0 1 0\n"))).isEmpty();
  }

  @Test
  void soAreGraphFiles() {
    assertThat(warnings(files(t -> "*Vertices 3\n*Edges\n1 2 " + t + "\n2 3 1\n"))).hasSize(1);
  }

  private SeriesReader log(IntBinaryOperator repeats) {
    return file(
        IntStream.range(0, 20 * 30)
            .mapToObj(
                k -> (k / 30 + ",a,b" + k % 30 + "\n").repeat(repeats.applyAsInt(k / 30, k % 30)))
            .collect(Collectors.joining("", "time,source,target\n", "")));
  }

  @Test
  void repeatedRowsAreNamedOnlyWhereTheyHideAStep() {
    assertThat(warnings(log((t, edge) -> 1 + (t * edge + edge) % 9))).isEmpty();
    assertThat(warnings(log((t, edge) -> t < 12 ? 1 : 2)))
        .singleElement()
        .asString()
        .contains("after 11", "from 1 to 2");
  }
}
