package org.netmirror.localizers;

/**
 * A continuous two-piece line: the index of its knot, its error, its value at the knot, and its
 * slopes.
 */
record Hinge(int knot, double error, double level, double leftSlope, double rightSlope) {
  double at(double[] times, int index) {
    return level + (index < knot ? leftSlope : rightSlope) * (times[index] - times[knot]);
  }
}
