package org.sbmlsens.internal.random;

import org.sbmlsens.spi.Noise;

/**
 * The generator of Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021). It
 * needs no multiplication, which vectors lack, and its weak lowest bits are never used.
 */
public final class Xoshiro256Plus implements Noise.Stream {
  /** The longs in its state. */
  public static final int WORDS = 4;

  private static final int STRONG_BITS = 52;

  private long s0;
  private long s1;
  private long s2;
  private long s3;

  public Xoshiro256Plus(long seed) {
    s0 = PathNoise.derive(seed, 0);
    s1 = PathNoise.derive(seed, 1);
    s2 = PathNoise.derive(seed, 2);
    s3 = PathNoise.derive(seed, 3);
  }

  long nextLong() {
    long result = s0 + s3;
    long shifted = s1 << 17;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = Long.rotateLeft(s3, 45);
    return result;
  }

  /** Returns the heads among some fair coins. */
  public long heads(long coins) {
    long heads = 0;
    for (long left = coins; left > 0; left -= STRONG_BITS) {
      heads += Long.bitCount(nextLong() >>> (Long.SIZE - Math.min(left, STRONG_BITS)));
    }
    return heads;
  }

  /** Undoes one output of a generator whose state is kept elsewhere. */
  public static void stepBack(long[] state) {
    long mixed = Long.rotateRight(state[3], 45);
    long folded = state[1] ^ state[2];
    long second = folded ^ (folded << 17) ^ (folded << 34) ^ (folded << 51);
    state[0] ^= mixed;
    state[2] = state[1] ^ second ^ state[0];
    state[1] = second;
    state[3] = mixed ^ second;
  }

  @Override
  public double uniform() {
    return Variates.uniform(nextLong());
  }

  @Override
  public double exponential() {
    return Variates.exponential(nextLong());
  }
}
