package org.netmirror.internal.explaining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;

class SentencesTest {
  private static String share(double before, double after, Integer... vertices) {
    double[][] empty = new double[5][5];
    return Sentences.of(
        new Clause(
            new Observation(
                Observation.Form.SHARE, "the volume", before, after, List.of(vertices))),
        NetworkSeries.ofMatrices(empty, empty, empty));
  }

  @Test
  void closeValuesGetTheDigitsThatTellThemApart() {
    assertThat(share(0.031, 0.5)).endsWith("from 3.1% to 50%");
    assertThat(share(0.5, 0.5003)).endsWith("from 50% to 50.03%");
  }

  @Test
  void onlyAllIsAHundredPercent() {
    assertThat(share(1, 0.9997)).endsWith("fell from 100% to 99.9%");
  }

  @Test
  void aColumnNamesItsGroupsIfItIsAPlainWord() {
    assertThat(List.of("class", "Country", "team", "departments", "dept_id"))
        .map(Sentences::plural)
        .containsExactly("classes", "countries", "teams", "departments", "groups");
  }

  @Test
  void aShareOfManyVerticesSaysHowMany() {
    assertThat(share(0.1, 0.2, 4, 3, 2, 1, 0))
        .startsWith("the share of 5 vertices, led by vertices 5, 4 and 3, in the volume");
  }
}
