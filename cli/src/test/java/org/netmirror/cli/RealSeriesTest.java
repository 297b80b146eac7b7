package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealSeriesTest {
  private static final String ORGANOID =
      " --directed --embedding ase:dimension=2 --reducer isomap:dimension=2";

  private static JsonNode expected(String name) throws IOException {
    return new ObjectMapper().readTree(Run.shared("expected/" + name + ".json").toFile());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "enron | execs.email.linesnum.txt | --columns time,source,target --bin month --from"
            + " 1999-01-01 | the last bin, 2002-06-01, is partial",
        "manufacturing-email | communication.csv | --bin 1w | the first bin, 2009-12-28, is"
            + " partial",
        "manufacturing-email | out.radoslaw_email | --bin 1w | the first bin, 2009-12-28, is"
            + " partial",
        "primary-school | primaryschool.csv | --columns time,source,target --bin 1800 | one kink"
            + " describes the curve badly",
        "us-senate | LegisEdgelist.txt | --columns time,source,target,weight --weighted | turnover",
        "alliances | . | --seed 1 | the weights vary"
      })
  void givesTheExpectedAnswer(String name, String file, String options, String warning)
      throws IOException {
    JsonNode result =
        Run.of(
                "analyze {} --json --undirected --embedding ase:dimension=1 --reducer cmds "
                    + options,
                Run.shared("data/" + name + "/" + file))
            .json();
    JsonNode expected = expected(name);
    assertThat(result.at("/input/vertices")).isEqualTo(expected.get("vertices"));
    assertThat(result.get("times")).isEqualTo(expected.get("times"));
    assertThat(result.at("/changepoints/0/time")).isEqualTo(expected.get("changepoint"));
    assertThat(Run.numbers(result.get("curve")))
        .containsExactly(Run.numbers(expected.get("curve")), within(1e-5));
    assertThat(result.get("warnings").toString()).contains(warning);
  }

  @Test
  void organoidMovesWithTheDimensionAsInNumPyAndFitsWell() throws IOException {
    JsonNode result =
        Run.of("analyze {} --json" + ORGANOID, Run.shared("data/organoid/organoid.csv")).json();
    assertThat(result.get("sensitivity").findValuesAsText("time"))
        .containsExactly("149", "156", "163", "163", "170");
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void organoidReadsFromTheAuthorsRData() throws IOException {
    String times = expected("organoid").get("times").toString().replaceAll("[\\[\\]]", "");
    JsonNode result =
        Run.of(
                "analyze {} --json --times " + times + ORGANOID.replace(" --directed", ""),
                Run.shared("data/organoid/glist_matrices.RData"))
            .json();
    assertThat(Run.numbers(result.get("curve")))
        .containsExactly(Run.numbers(expected("organoid").get("curve")), within(1e-6));
  }

  @Test
  void organoidMatchesTheAuthorsInEveryStage() throws IOException {
    JsonNode result =
        Run.of("analyze {} --json" + ORGANOID, Run.shared("data/organoid/organoid.csv")).json();
    assertThat(result.at("/changepoints/0/time").asInt()).isEqualTo(156);
    for (String key : List.of("times", "dissimilarities", "mirror", "curve", "objective", "fit")) {
      assertThat(Run.numbers(result.get(key)))
          .as(key)
          .containsExactly(Run.numbers(expected("organoid").get(key)), within(1e-6));
    }
  }
}
