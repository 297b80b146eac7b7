package org.netmirror.internal.pipeline;

import java.util.List;
import java.util.Optional;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.Model;

/** What analyses and studies share of a test against a simulated null. */
public final class SimulatedNull {
  private SimulatedNull() {}

  /** Returns a model without its changes. */
  public static Model model(Model model) {
    Optional<? extends Model> unchanged = model.withoutChange();
    if (unchanged.isEmpty()) {
      throw new Refusal(
          "the model %s offers no null to simulate; give the test another as its parameter 'model'",
          PluginType.of(model).name());
    }
    return unchanged.get();
  }

  /** Returns a model without its changes, at the size of a series. */
  public static Model model(Model model, Object vertices, Object snapshots, Catalog catalog) {
    return (Model)
        catalog.withParameter(
            catalog.withParameter(model(model), "vertices", vertices), "snapshots", snapshots);
  }

  /** Refuses a null whose draws differ in size from the series that it is to judge. */
  public static void requireSize(Model model, List<Integer> drawn, List<Integer> required) {
    if (!drawn.equals(required)) {
      throw new BadInputException(
          ("the null %s draws %s vertices and %s snapshots, but the series that it judges has %s"
               + " and %s. Only parameters called vertices and snapshots are set for you; give the"
               + " test a model of the right size, as in model=(%s:...)")
              .formatted(
                  Specs.text(model),
                  drawn.get(0),
                  drawn.get(1),
                  required.get(0),
                  required.get(1),
                  PluginType.of(model).name()));
    }
  }

  /** Returns the seed of the null, whose draws are independent of all series that it judges. */
  public static Seed seed(Seed study) {
    return study.child("null");
  }
}
