package org.netmirror.internal.work;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A generator whose draws come from Commons RNG, since those of the JDK differ between its
 * versions.
 */
final class PortableRandom implements RandomGenerator {
  private final XoRoShiRo128PlusPlus source;
  private final ZigguratSampler.Exponential exponential;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  PortableRandom(long first, long second) {
    source = new XoRoShiRo128PlusPlus(first, second);
    exponential = ZigguratSampler.Exponential.of(source);
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  @Override
  public int nextInt(int bound) {
    return source.nextInt(bound);
  }

  @Override
  public double nextGaussian() {
    return gaussian.sample();
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }

  @Override
  public double nextExponential() {
    return exponential.sample();
  }
}
