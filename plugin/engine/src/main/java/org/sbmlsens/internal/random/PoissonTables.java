package org.sbmlsens.internal.random;

import java.util.List;

/**
 * Tables for Poisson numbers whose mean is new at every draw. A sum of such numbers is one, so each
 * digit of the mean is drawn by itself, by Walker's alias method. A number is then one look-up a
 * digit.
 */
public final class PoissonTables {
  /** The first digit counts in this part of one. What is less has no table. */
  public static final double FINEST = 1 / 256.0;

  /** All means are under this. */
  public static final double TOO_LARGE = 32768;

  /**
   * A cell is a number from one to two, which is one plus its chance to stay. These bits are its
   * alias.
   */
  public static final long ALIAS = 4095;

  /** From the lowest up. Each has cells enough to leave out less than 1e-13 of any of its laws. */
  public static final List<Digit> DIGITS =
      List.of(
          new Digit(0, 8, 4, false, 0),
          new Digit(8, 5, 7, false, 4096),
          new Digit(13, 5, 9, true, 8192),
          new Digit(18, 5, 12, true, 24576));

  public static final int LENGTH = 24576 + (1 << 17);

  /**
   * Some bits of a mean in units of {@link #FINEST}, with a table for each of their values.
   *
   * @param isCentered whether the middle cell stands for the mean; if not, the first stands for
   *     zero
   * @param start where its first table is
   */
  public record Digit(int shift, int bits, int cellBits, boolean isCentered, int start) {
    /** Returns the mean that a digit of one stands for. */
    public double unit() {
      return Math.scalb(FINEST, shift);
    }
  }

  private PoissonTables() {}

  private static final class Lazily {
    static final double[] ALL = build();
  }

  /** Returns all cells; the array is not to be changed. */
  public static double[] all() {
    return Lazily.ALL;
  }

  private static double[] build() {
    double[] all = new double[LENGTH];
    for (Digit digit : DIGITS) {
      int cells = 1 << digit.cellBits;
      for (int value = 0; value < 1 << digit.bits; value++) {
        double mean = value * digit.unit();
        int least = digit.isCentered ? (int) mean - cells / 2 : 0;
        fill(weights(mean, least, cells), all, digit.start + value * cells);
      }
    }
    return all;
  }

  /** Returns the probabilities from some number on, scaled to a mean of one. */
  private static double[] weights(double mean, int least, int cells) {
    double[] weights = new double[cells];
    int mode = (int) mean - least;
    weights[mode] = 1;
    double sum = 1;
    for (int i = mode; i > 0 && i + least > 0 && weights[i] > 1e-20; i--) {
      weights[i - 1] = weights[i] * (i + least) / mean;
      sum += weights[i - 1];
    }
    for (int i = mode + 1; i < cells && weights[i - 1] > 1e-20; i++) {
      weights[i] = weights[i - 1] * mean / (i + least);
      sum += weights[i];
    }
    for (int i = 0; i < cells; i++) {
      weights[i] *= cells / sum;
    }
    return weights;
  }

  /** Fills each cell that has too little from one that has too much, as Vose does. */
  private static void fill(double[] weights, double[] all, int start) {
    int[] small = new int[weights.length];
    int[] large = new int[weights.length];
    int smalls = 0;
    int larges = 0;
    for (int i = 0; i < weights.length; i++) {
      all[start + i] = cell(0, i);
      if (weights[i] < 1) {
        small[smalls++] = i;
      } else {
        large[larges++] = i;
      }
    }
    while (smalls > 0 && larges > 0) {
      int taker = small[--smalls];
      int giver = large[larges - 1];
      all[start + taker] = cell(weights[taker], giver);
      weights[giver] -= 1 - weights[taker];
      if (weights[giver] < 1) {
        small[smalls++] = large[--larges];
      }
    }
  }

  private static double cell(double chance, int alias) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(1 + chance) & ~ALIAS) | alias);
  }
}
