package org.netmirror.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.Graph;
import org.netmirror.data.Localization;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

public class PipelineTest {
  private static final AtomicInteger MEASURED = new AtomicInteger();

  @PluginInfo(name = "edges", summary = "Counts its calls.")
  public record Edges() implements Statistic {
    @Override
    public double measure(Graph graph, RandomGenerator random) {
      MEASURED.incrementAndGet();
      return graph.edges();
    }
  }

  @PluginInfo(name = "fixed", summary = "Always gives one index.")
  public record Fixed(int index) implements Localizer<Curve> {
    public Fixed() {
      this(0);
    }

    @Override
    public Localization localize(Curve curve, Context context) {
      return Localization.at(index);
    }
  }

  private final Pipeline pipeline =
      new Pipeline(Samples.noise(10, 4, false, 1), new Seed(1), Workers.SERIAL);

  private Localization run(int index) {
    // The catalog is empty, so asking for any default stage would fail.
    Method method =
        Method.resolve(
            Map.of(Kind.STATISTIC, new Edges(), Kind.LOCALIZER, new Fixed(index)),
            new Catalog(Map.of()));
    return pipeline.result(method, Kind.LOCALIZER, Localization.class).orElseThrow();
  }

  @Test
  void computesOnlyTheNeededStagesAndThoseOnce() {
    MEASURED.set(0);
    assertThat(run(1).changepoints()).containsExactly(new Changepoint(1));
    assertThat(run(2).changepoints()).containsExactly(new Changepoint(2));
    assertThat(MEASURED).hasValue(4);
  }

  @Test
  void refusesAnIndexOutsideTheSeries() {
    assertThatThrownBy(() -> run(4)).hasMessageContaining("index 4");
  }
}
