package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;

class VerticesTest extends ReaderCase {
  @Test
  void keepsTheCommonVerticesOrComponent() {
    // At time 2, c reaches a only through x, which is not there at time 3.
    SeriesReader reader = file("t,u,v\n1,a,b\n1,b,c\n1,c,x\n2,a,b\n2,b,x\n2,x,c\n3,a,b\n3,a,c\n");
    assertThat(names(reader.vertices("common").read())).containsExactly("a", "b", "c");
    assertThat(names(reader.vertices("component").read())).containsExactly("a", "b");
    assertRefused(file("t,u,v\n1,a,b\n2,c,d\n3,a,b\n").vertices("common"), "leaves 0 vertices");
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "false, 2", "true, 3"})
  void faqRecoversAPlantedPermutationOfCorrelatedGraphs(boolean directed, long seed) {
    int n = 100;
    RandomGenerator random = new SplittableRandom(seed);
    Graph parent = Samples.graph(n, directed, (i, j) -> 0.15, random);
    List<Graph> graphs =
        Stream.generate(
                () ->
                    Samples.graph(
                        n, directed, (i, j) -> parent.weight(i, j) == 1 ? 0.96 : 0.005, random))
            .limit(3)
            .toList();
    StringBuilder rows = new StringBuilder("time,source,target\n");
    for (int t = 0; t < 3; t++) {
      String time = t + ",";
      (t == 0 ? graphs.get(0) : Samples.relabel(graphs.get(t), Samples.permutation(n, t)))
          .forEachEdge(
              (i, j, weight) -> rows.append(time).append(i).append(',').append(j).append('\n'));
    }
    assertThat(file(rows.toString()).directed(directed).match("faq").read().series().graphs())
        .isEqualTo(graphs);
  }
}
