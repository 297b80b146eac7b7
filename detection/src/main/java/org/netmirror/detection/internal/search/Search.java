package org.netmirror.detection.internal.search;

import org.netmirror.data.Finding;
import org.netmirror.detection.internal.views.Trace;

/** The ways in which a view is searched, each with its share of the level. */
public enum Search {
  /** The terms of the view's best fit. */
  FIT(0.6),
  /** Steps in one number that are far longer than the usual one. */
  ABRUPT(0.4),
  /** Changes of pace in many coordinates. */
  PACE(0.25),
  /** Steps in single vertices. */
  VERTEX(0.25);

  /**
   * The shares add up to more than 1, since each search's bound is loose and they overlap. Set by
   * detect-nulls.yaml and the nulls of hard.yaml.
   */
  final double share;

  Search(double share) {
    this.share = share;
  }

  /** Tells whether this search looks for a shape in a trace. */
  boolean finds(Finding.Kind shape, Trace trace) {
    return switch (this) {
      case FIT -> trace.shows(shape) && (shape != Finding.Kind.KINK || trace.oneNumber());
      case ABRUPT ->
          shape == Finding.Kind.JUMP && trace.oneNumber() && trace.shows(Finding.Kind.EVENT);
      case PACE -> shape == Finding.Kind.KINK && !trace.oneNumber() && trace.shows(shape);
      case VERTEX -> shape == Finding.Kind.JUMP && !trace.vertexSteps().isEmpty();
    };
  }
}
