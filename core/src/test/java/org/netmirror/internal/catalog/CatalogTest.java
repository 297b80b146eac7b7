package org.netmirror.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.Mirror;
import org.netmirror.internal.pipeline.PipelineTest;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

public class CatalogTest {
  public enum Mode {
    PLAIN,
    VERY_FANCY
  }

  @PluginInfo(name = "probe", summary = "For tests.")
  public record Probe(Integer dimension, double rate, Mode mode, List<Double> knots)
      implements Statistic {
    public Probe() {
      this(null, 0.5, Mode.PLAIN, List.of());
    }

    public Probe {
      new Checks().atLeast("dimension", dimension, 1).probability("rate", rate).verify();
    }

    @Override
    public double measure(Graph graph, RandomGenerator random) {
      return rate;
    }
  }

  @PluginInfo(name = "nest", summary = "Takes other plugins.")
  public record Nest(
      Statistic one, List<Statistic> many, List<String> words, Localizer<Mirror> picky)
      implements Statistic {
    public Nest() {
      this(null, List.of(), List.of(), null);
    }

    @Override
    public double measure(Graph graph, RandomGenerator random) {
      return many.size();
    }
  }

  private final Catalog catalog =
      new Catalog(
          Map.of(
              Kind.STATISTIC,
              Map.of("probe", new Probe(), "nest", new Nest()),
              Kind.LOCALIZER,
              Map.of("fixed", new PipelineTest.Fixed())));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probe:dimension=2,mode=very-fancy,knots=[1,2.5]",
        "probe: knots=1,2.5, dimension=2.0, mode=VERY-FANCY"
      })
  void readsEveryTypeOfParameter(String spec) {
    Plugin plugin = catalog.create(Kind.STATISTIC, spec);
    assertThat(plugin).isEqualTo(new Probe(2, 0.5, Mode.VERY_FANCY, List.of(1.0, 2.5)));
    assertThat(Specs.text(plugin)).isEqualTo("probe:dimension=2,mode=very-fancy,knots=[1,2.5]");
  }

  @Test
  void reportsAllProblemsTogetherWithTheNearestMatch() {
    assertThatThrownBy(
            () -> catalog.create(Kind.STATISTIC, "probe:dimension=0,rate=2,mdoe=plain,knots=x"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "dimension must be at least 1, not 0",
            "rate must be between 0 and 1, not 2",
            "did you mean 'mode'",
            "knots: expected a number");
    assertThatThrownBy(() -> catalog.create(Kind.STATISTIC, "prboe"))
        .hasMessageContaining("did you mean 'probe'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probe:rate=NaN",
        "probe:rate=0.1,rate=0.2",
        "probe:dimension=1.5",
        "probe:knots=[1",
        "probe:rate",
        "probe:rate=0,5"
      })
  void refusesWhatItCannotBeSureOf(String spec) {
    assertThatThrownBy(() -> catalog.create(Kind.STATISTIC, spec))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void readsPluginsAndListsAsParameters() {
    Probe changed = new Probe(2, 0.1, Mode.PLAIN, List.of());
    Nest nest = new Nest(changed, List.of(new Probe(), changed), List.of("a", "b, c"), null);
    assertThat(
            catalog.create(
                Kind.STATISTIC,
                "nest:one=(probe:dimension=2,rate=0.1),many=[probe,(probe:dimension=2,rate=0.1)],words=[a,(b,"
                    + " c)]"))
        .isEqualTo(nest);
    assertThat(catalog.create(Kind.STATISTIC, Specs.text(nest))).isEqualTo(nest);
    assertThat(catalog.create(Kind.STATISTIC, Specs.tree(nest))).isEqualTo(nest);
  }

  @Test
  void refusesANestedPluginThatTakesAnotherStage() {
    assertThatThrownBy(() -> catalog.create(Kind.STATISTIC, "nest:picky=fixed"))
        .hasMessageContaining(
            "fixed does not fit here: it takes Curve, and a Localizer<Mirror> is needed");
  }
}
