package org.netmirror.models;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;

/** Random points of a simplex. */
final class Dirichlet {
  private Dirichlet() {}

  /**
   * Draws from the symmetric Dirichlet distribution; with two parts it is the beta distribution.
   */
  static double[] draw(int parts, double concentration, RandomGenerator random) {
    return DirichletSampler.symmetric(random::nextLong, parts, concentration).sample();
  }
}
