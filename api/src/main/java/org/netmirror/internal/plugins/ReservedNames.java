package org.netmirror.internal.plugins;

import java.util.List;
import java.util.Map;

/**
 * The names that no plugin from outside may take. Any other built-in gives way to one of its kind
 * and name, which may have been written before it.
 *
 * <p>So do not add the names of new plugins here, and refer to those by their class where a
 * stranger would not do.
 */
final class ReservedNames {
  /** Those of release 1.1, and the monitor that the command of that name runs. */
  private static final Map<Kind, String> NAMES =
      Map.ofEntries(
          Map.entry(
              Kind.MODEL,
              "accelerating-walk autoregressive-rdpg dirichlet-positions drifting-blocks external"
                  + " in-fill logistic-positions markov-blocks mean-shift office raised-positions"
                  + " random-walk reflecting-walk sticky switching-blocks"),
          Map.entry(Kind.SAMPLER, "persistent rdpg"),
          Map.entry(Kind.EMBEDDING, "ase lse mase omnibus uase"),
          Map.entry(
              Kind.DISSIMILARITY,
              "dmv drift edges frobenius groups procrustes shape spectrum turnover vertices volume"
                  + " wasserstein"),
          Map.entry(Kind.REDUCER, "cmds isomap smile-isomap smile-mds"),
          Map.entry(Kind.STATISTIC, "average-degree density modularity path-length reciprocity"),
          Map.entry(
              Kind.LOCALIZER,
              "cusum external gls least-squares linf multiview network-cusum rdpg-cusum scan"
                  + " segments variogram"),
          Map.entry(Kind.TEST, "external slope-change vertex"),
          Map.entry(Kind.MONITOR, "multiview"),
          Map.entry(
              Kind.METRIC,
              "bias coverage covering detected distance-error eigenvalue exact f1 hausdorff"
                  + " limit-error mae mirror-error mse recall recovered rejection set-size"),
          Map.entry(
              Kind.FORMAT,
              "gexf gml graphml json matlab matrix-market npy npz pajek parquet rdata xlsx zip"),
          Map.entry(Kind.ENGINE, "local spark"));

  private ReservedNames() {}

  /** Tells whether a plugin leaves its name to another. */
  static boolean givesWay(PluginType type, PluginType other) {
    return type.builtIn()
        && !other.builtIn()
        && type.kind() == other.kind()
        && type.name().equals(other.name())
        && !List.of(NAMES.getOrDefault(type.kind(), "").split(" ")).contains(type.name());
  }
}
