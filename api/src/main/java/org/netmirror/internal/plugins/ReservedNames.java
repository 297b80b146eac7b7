package org.netmirror.internal.plugins;

import java.util.List;

/**
 * The names that no plugin from outside may take. Any other built-in gives way to one of its kind
 * and name, which may have been written before it.
 *
 * <p>So do not add the names of new plugins here, and refer to those by their class where a
 * stranger would not do.
 */
final class ReservedNames {
  private ReservedNames() {}

  /** Returns those of release 1.1, and the monitor that the command of that name runs. */
  private static String names(Kind kind) {
    return switch (kind) {
      case MODEL ->
          "accelerating-walk autoregressive-rdpg dirichlet-positions drifting-blocks external"
              + " in-fill logistic-positions markov-blocks mean-shift office raised-positions"
              + " random-walk reflecting-walk sticky switching-blocks";
      case SAMPLER -> "persistent rdpg";
      case EMBEDDING -> "ase lse mase omnibus uase";
      case DISSIMILARITY ->
          "dmv drift edges frobenius groups procrustes shape spectrum turnover vertices volume"
              + " wasserstein";
      case REDUCER -> "cmds isomap smile-isomap smile-mds";
      case STATISTIC -> "average-degree density modularity path-length reciprocity";
      case LOCALIZER ->
          "cusum external gls least-squares linf multiview network-cusum rdpg-cusum scan"
              + " segments variogram";
      case TEST -> "external slope-change vertex";
      case MONITOR -> "multiview";
      case METRIC ->
          "bias coverage covering detected distance-error eigenvalue exact f1 hausdorff"
              + " limit-error mae mirror-error mse recall recovered rejection set-size";
      case FORMAT ->
          "gexf gml graphml json matlab matrix-market npy npz pajek parquet rdata xlsx zip";
      case ENGINE -> "local spark";
    };
  }

  /** Tells whether a plugin leaves its name to another. */
  static boolean givesWay(PluginType type, PluginType other) {
    return type.builtIn()
        && !other.builtIn()
        && type.kind() == other.kind()
        && type.name().equals(other.name())
        && !List.of(names(type.kind()).split(" ")).contains(type.name());
  }
}
