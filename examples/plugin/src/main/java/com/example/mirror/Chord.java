package com.example.mirror;

import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.PluginInfo;

/** Takes the point of the curve that lies farthest from the line between its ends. */
@PluginInfo(name = "chord", summary = "The point farthest from the line between the curve's ends.")
public record Chord() implements Localizer<Curve> {
  @Override
  public Localization localize(Curve curve, Context context) {
    if (curve.flat()) {
      return Localization.none();
    }
    double[] t = curve.timeline().values();
    double[] y = curve.values();
    int last = t.length - 1;
    double slope = (y[last] - y[0]) / (t[last] - t[0]);
    double[] gaps = new double[last - 1];
    int knot = 1;
    for (int k = 1; k < last; k++) {
      gaps[k - 1] = Math.abs(y[k] - y[0] - slope * (t[k] - t[0]));
      knot = gaps[k - 1] > gaps[knot - 1] ? k : knot;
    }
    return Localization.at(knot).withObjective(1, gaps);
  }
}
