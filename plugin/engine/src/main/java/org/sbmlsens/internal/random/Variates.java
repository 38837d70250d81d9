package org.sbmlsens.internal.random;

import java.util.List;

/**
 * Turns 64 random bits into a variate without a branch or a table, so that vector lanes can do the
 * same arithmetic and get the same numbers.
 */
public final class Variates {
  public static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);
  public static final long BITS_OF_ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
  public static final long MANTISSA = (1L << 52) - 1;

  /** Taken off a number in [1, 2), it leaves one that is neither 0 nor 1. */
  public static final double ALMOST_ONE = 1 - 0x1p-53;

  public static final double LN_2 = 0.6931471805599453;

  /**
   * ln(m) / s as a polynomial in s * s, for s = (m - 1) / (m + 1) and m within a factor of root 2
   * of one. Interpolated at Chebyshev nodes; the relative error is under 1e-11.
   */
  public static final List<Double> LOG_SERIES =
      List.of(
          2.0000000000083595,
          0.6666666524748752,
          0.4000038467237519,
          0.2853505103781631,
          0.23616359099145987);

  private static final double[] SERIES = new double[LOG_SERIES.size()];

  static {
    for (int i = 0; i < SERIES.length; i++) {
      SERIES[i] = LOG_SERIES.get(i);
    }
  }

  private Variates() {}

  /** Returns a multiple of 2^-52 in [0, 1). */
  public static double uniform(long bits) {
    return fromOneToTwo(bits) - 1;
  }

  /** Returns minus the logarithm of a uniform number in (0, 1). */
  public static double exponential(long bits) {
    long shifted =
        Double.doubleToRawLongBits(fromOneToTwo(bits) - ALMOST_ONE)
            + (BITS_OF_ONE - BITS_OF_ROOT_HALF);
    double halvings = (double) (1023 - (shifted >>> 52));
    double m = Double.longBitsToDouble((shifted & MANTISSA) + BITS_OF_ROOT_HALF);
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double series = SERIES[SERIES.length - 1];
    for (int i = SERIES.length - 2; i >= 0; i--) {
      series = series * z + SERIES[i];
    }
    return halvings * LN_2 - s * series;
  }

  private static double fromOneToTwo(long bits) {
    return Double.longBitsToDouble((bits >>> 12) | BITS_OF_ONE);
  }
}
