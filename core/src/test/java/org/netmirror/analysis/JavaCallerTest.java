package org.netmirror.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.name.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.data.Timeline;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Engine;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.SeededContext;
import org.netmirror.study.Study;
import org.netmirror.study.StudyResult;
import org.netmirror.wiring.PluginModule;
import org.netmirror.wiring.SeriesLoader;

public class JavaCallerTest {
  private static final Curve KINKED = new Curve(Timeline.steps(9), 0, 1, 2, 3, 3, 3, 3, 3, 3);

  @TempDir Path folder;

  @PluginInfo(name = "always", summary = "One index, whatever the curve.")
  public record Always(int index) implements Localizer<Curve> {
    public Always() {
      this(1);
    }

    @Override
    public Localization localize(Curve curve, Context context) {
      return Localization.at(index);
    }
  }

  private static Study study() {
    return Study.parse(
        "{replicates: 2, model: 'random-walk:vertices=30', methods: {mine: {localizer:"
            + " 'always:index=7'}}}");
  }

  @Test
  void aModuleAddsAPluginWithoutAJarAndOnlyForItsCaller() {
    assertThat(study().modules(new PluginModule(new Always())).run(folder).rows())
        .filteredOn(row -> row.metric().equals("exact"))
        .extracting(StudyResult.Row::mean)
        .containsExactly(1.0);
    assertThatThrownBy(() -> study().run(folder))
        .hasMessageContaining("unknown localizer 'always'");
  }

  @Test
  void aModuleReplacesABuiltInPlugin() {
    Result result =
        new Analysis()
            .modules(
                binder ->
                    binder
                        .bind(Localizer.class)
                        .annotatedWith(Names.named("linf"))
                        .toInstance(new Always(5)))
            .run(KINKED);
    assertThat(result.changepoints()).containsExactly(new Changepoint(5));
    assertThat(result.method()).containsExactly("localizer always:index=5");
  }

  @Test
  void aModuleReplacesTheEngineTheProgressAndTheWorkers() {
    List<String> calls = new ArrayList<>();
    Engine engine =
        (workload, finished) -> {
          calls.add("threads " + workload.threads());
          workload.split(1).forEach(task -> task.run(finished));
        };
    study()
        .modules(
            new PluginModule(new Always()),
            binder -> {
              binder.bind(Engine.class).toInstance(engine);
              binder
                  .bind(Progress.class)
                  .toInstance((task, done, total) -> calls.add(done + "/" + total));
              binder.bind(Integer.class).annotatedWith(Names.named("threads")).toInstance(7);
            })
        .run(folder);
    assertThat(calls).containsExactly("0/2", "threads 7", "1/2", "2/2");
  }

  @Test
  void aModuleReplacesTheReader() {
    Dataset cached =
        SeriesReader.of(Path.of(System.getProperty("netmirror.root"), "examples/random-walk.csv"))
            .read();
    Result result =
        new Analysis()
            .modules(binder -> binder.bind(SeriesLoader.class).toInstance(request -> cached))
            .run(SeriesReader.of(Path.of("absent.csv")));
    assertThat(result.dataset()).containsSame(cached);
  }

  @Test
  void anAnalysisStartsFromACurveOrFromDistances() {
    assertThat(new Analysis().run(KINKED).changepoints()).containsExactly(new Changepoint(3));
    Result result = new Analysis().run(Samples.distances(Matrix.ofColumns(KINKED.values())));
    assertThat(result.changepoints()).containsExactly(new Changepoint(3));
    result.save(folder, false);
    assertThatThrownBy(() -> result.save(folder, false)).hasMessageContaining("exists already");
    assertThatThrownBy(() -> new Analysis().localizer("gls").run(KINKED))
        .hasMessageContainingAll("gls", "starts later");
  }

  @Test
  void denseMatricesSayWhatKindOfGraphTheyAre() {
    double[][] plain = {{7, 1}, {1, 0}};
    NetworkSeries binary = NetworkSeries.ofMatrices(plain, plain, plain);
    assertThat(List.of(binary.directed(), binary.weighted(), binary.graph(0).edges()))
        .isEqualTo(List.of(false, false, 1));
    NetworkSeries mixed = NetworkSeries.ofMatrices(plain, plain, new double[][] {{0, 0}, {-2, 0}});
    assertThat(Samples.table(2, 2, mixed.graph(2)::weight))
        .isDeepEqualTo(new double[][] {{0, 0}, {-2, 0}});
    assertThat(mixed.graph(0).edges()).isEqualTo(2);
  }

  @Test
  void aPluginRunsByItselfAndItsContextKeepsWhatItSaid() {
    SeededContext context = new SeededContext(1);
    Samples.plugin(Embedding.class, "ase").embed(Samples.noise(80, 3, false, 1), context);
    assertThat(context.choices()).isEqualTo(Map.of("dimension", 1));
  }
}
