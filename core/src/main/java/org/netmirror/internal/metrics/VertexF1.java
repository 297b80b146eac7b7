package org.netmirror.internal.metrics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.netmirror.data.Localization;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code vertex-f1}. */
@PluginInfo(
    name = "vertex-f1",
    summary =
        "The harmonic mean of the shares of named vertices that changed, and of changed ones that"
            + " are named.")
public record VertexF1() implements Scale.Share {
  @Override
  public OptionalDouble score(Trial trial) {
    List<Integer> changed = trial.model().map(Model::changedVertices).orElse(List.of());
    if (changed.isEmpty()) {
      return OptionalDouble.empty();
    }
    return trial.stage(Localization.class).stream()
        .map(Localization::vertices)
        .mapToDouble(
            named ->
                2.0
                    * named.stream().filter(Set.copyOf(changed)::contains).count()
                    / (named.size() + changed.size()))
        .findAny();
  }
}
