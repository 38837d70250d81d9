package org.sbmlsens.internal.random;

import org.sbmlsens.spi.Noise;

/**
 * Noise that is a function of a path's number, so it does not matter who runs the path, or when.
 */
public record PathNoise(long seed) implements Noise {

  /** Returns one of a sample's independent sources of noise. */
  public static PathNoise of(long key, long sample, int index) {
    return new PathNoise(derive(derive(derive(key, 0), sample), index));
  }

  /** Returns the seed for a sample's chance outside the firings: rounding, and ties of events. */
  public static long chance(long key, long sample) {
    return derive(derive(key, 1), sample);
  }

  /** Returns a fair coin for a sample's n-th parameter. Rounding and ties draw from zero up. */
  public static boolean takesOther(long chance, int n) {
    return derive(chance, -1L - n) < 0;
  }

  /** Returns the n-th output of SplitMix64 from a seed. */
  public static long derive(long seed, long n) {
    long z = seed + (n + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Returns the noise of a leaf from its fork on. The first leaf has that of a plain path. */
  public PathNoise ofLeaf(int leaf) {
    // The streams take the outputs from zero up.
    return leaf == 0 ? this : new PathNoise(derive(seed, -1L - leaf));
  }

  /** Returns the seed of a stream's generator. */
  public long seedOf(int index) {
    return derive(seed, index);
  }

  @Override
  public Xoshiro256Plus stream(int index) {
    return new Xoshiro256Plus(seedOf(index));
  }
}
