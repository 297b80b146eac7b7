package org.netmirror.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;

/** Where the series of a cell come from: a model, or a file. */
sealed interface Origin permits Origin.Simulation, DataCell {
  Truth truth();

  /** Tells whether the series has neither a change nor an odd snapshot. */
  default boolean unchanged() {
    return truth().changes().isEmpty() && truth().events().isEmpty();
  }

  Optional<Model> model();

  /** Returns by how many snapshots an estimate may miss. */
  int margin();

  /** Returns the time of a snapshot, as the tables give it. */
  String time(int index);

  /** Returns the plugins that draw the series. */
  List<Plugin> plugins();

  /** Returns a text that differs between origins of different series. */
  String text();

  /** Returns the seed of all that is random in one replicate. */
  Seed seed(Seed study, int replicate);

  /** Draws or looks up the series of a replicate. */
  NetworkSeries series(Seed replicate);

  /** Returns the numbers of vertices and snapshots. */
  List<Integer> size(Seed study);

  /** Returns what the manifest says of it. */
  Map<String, Object> tree();

  /** A model with its sampler. */
  record Simulation(Generator generator) implements Origin {
    @Override
    public Truth truth() {
      return generator.model().truth();
    }

    @Override
    public Optional<Model> model() {
      return Optional.of(generator.model());
    }

    @Override
    public int margin() {
      return generator.model().margin();
    }

    @Override
    public String time(int index) {
      return Integer.toString(index + 1);
    }

    @Override
    public List<Plugin> plugins() {
      return generator.model() instanceof GraphModel
          ? List.of(generator.model())
          : List.of(generator.model(), generator.sampler());
    }

    @Override
    public String text() {
      return Specs.text(generator.model());
    }

    @Override
    public Seed seed(Seed study, int replicate) {
      return generator.seed(study, replicate);
    }

    @Override
    public NetworkSeries series(Seed replicate) {
      return generator.draw(replicate, Workers.SERIAL);
    }

    @Override
    public List<Integer> size(Seed study) {
      return generator.size(study);
    }

    @Override
    public Map<String, Object> tree() {
      return Json.object(
          "model",
          Specs.tree(generator.model()),
          "sampler",
          generator.model() instanceof GraphModel ? null : Specs.tree(generator.sampler()));
    }
  }
}
