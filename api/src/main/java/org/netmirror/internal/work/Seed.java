package org.netmirror.internal.work;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.random.RandomGenerator;

/** A node in a tree of seeds. Each child depends on its parent and its label alone. */
public record Seed(long value) {
  /** Returns the seed for a named purpose. */
  public Seed child(String purpose) {
    return child(
        Hashing.farmHashFingerprint64().hashString(purpose, StandardCharsets.UTF_8).asLong());
  }

  /** Returns the seed for a replicate or stream. */
  public Seed child(long index) {
    return new Seed(mix(mix(value) + index));
  }

  /** Returns a new generator. */
  public RandomGenerator random() {
    return new PortableRandom(child(1).value, child(2).value);
  }

  /** One step of SplitMix64. */
  private static long mix(long input) {
    long z = input + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
