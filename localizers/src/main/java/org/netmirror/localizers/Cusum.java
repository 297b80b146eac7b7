package org.netmirror.localizers;

import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The split with the largest scaled difference of means, in the curve or in its slopes. Costs O(m).
 */
@PluginInfo(
    name = "cusum",
    summary = "The split with the largest difference of means, in the curve or its slopes.")
public record Cusum(
    @Parameter("0 looks for a step in the curve, 1 for a step in its slopes") int order)
    implements Localizer<Curve> {
  /** The defaults. */
  public Cusum() {
    this(0);
  }

  /** Validates the parameters. */
  public Cusum {
    new Checks().between("order", order, 0, 1).verify();
  }

  @Override
  public Localization localize(Curve curve, Context context) {
    if (curve.flat()) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    double[] t = curve.timeline().values();
    double[] y =
        order == 0
            ? curve.values()
            : Vectors.of(
                t.length - 1, i -> (curve.value(i + 1) - curve.value(i)) / (t[i + 1] - t[i]));
    double total = Vectors.sum(y);
    double[] contrasts = new double[y.length - 1];
    double before = 0;
    for (int k = 1; k < y.length; k++) {
      before += y[k - 1];
      contrasts[k - 1] =
          Contrast.weight(k, y.length - k)
              * Math.abs(before / k - (total - before) / (y.length - k));
    }
    // The first k slopes end at the snapshot with index k.
    return Contrast.largest(order, contrasts, 1e-12 * Vectors.norm(y), context);
  }
}
