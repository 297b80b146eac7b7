package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RealSeriesTest {
  private static final String ORGANOID =
      " --directed --embedding ase:dimension=2 --reducer isomap:dimension=2";

  private static JsonNode expected(String name) throws IOException {
    return new ObjectMapper().readTree(Run.shared("expected/" + name + ".json").toFile());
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
