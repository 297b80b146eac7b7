package org.netmirror.internal.pipeline;

import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.Model;

/** What analyses and studies share of a test against a simulated null. */
public final class SimulatedNull {
  private SimulatedNull() {}

  /** Returns a model without its changes. */
  public static Model model(Model model) {
    return model
        .withoutChange()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the model "
                        + PluginType.of(model).name()
                        + " offers no null to simulate; give the test another as its parameter"
                        + " 'model'"));
  }

  /** Returns a model without its changes, at the size of a series. */
  public static Model model(Model model, Object vertices, Object snapshots, Catalog catalog) {
    return (Model)
        catalog.withParameter(
            catalog.withParameter(model(model), "vertices", vertices), "snapshots", snapshots);
  }

  /** Returns the seed of the null, whose draws are independent of all series that it judges. */
  public static Seed seed(Seed study) {
    return study.child("null");
  }
}
