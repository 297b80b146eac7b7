package org.netmirror.internal.pipeline;

import java.util.List;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Sampler;

/** A model with the sampler that turns its positions into graphs, if it needs one. */
public record Generator(Model model, Sampler sampler) {
  /** Returns the seed of one replicate. It depends on this model, not on its place in a study. */
  public Seed seed(Seed study, int replicate) {
    return study.child(Specs.text(model)).child(replicate);
  }

  /** Draws one series. */
  public NetworkSeries draw(Seed seed, Workers workers) {
    if (model instanceof GraphModel direct) {
      return direct.series(seed.child("model").random());
    }
    return sampler.sample(
        model.draw(seed.child("model").random()),
        Pipeline.context("sampling", seed.child("sampler"), workers));
  }

  /** Returns the numbers of vertices and snapshots, as one draw shows them. */
  public List<Integer> size(Seed seed) {
    if (model instanceof GraphModel direct) {
      NetworkSeries series = direct.series(seed.random());
      return List.of(series.vertices(), series.snapshots());
    }
    List<Matrix> positions = model.draw(seed.random()).positions();
    return List.of(positions.get(0).rows(), positions.size());
  }
}
