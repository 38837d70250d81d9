package org.sbmlsens.internal.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** The multiple of a standard error that gives a 95% interval. */
public final class StudentT {
  /** The multiple when the standard error is known exactly. */
  public static final double NORMAL = 1.959963984540054;

  private static final int MANY = 20;
  private static final Map<Integer, Double> FEW = new ConcurrentHashMap<>();

  private StudentT() {}

  /** Returns the 97.5% quantile of Student's distribution. */
  public static double quantile(double degreesOfFreedom) {
    if (degreesOfFreedom < MANY) {
      return FEW.computeIfAbsent(
          Math.max(1, (int) degreesOfFreedom),
          few -> new TDistribution(null, few).inverseCumulativeProbability(0.975));
    }
    // Fisher's expansion is good to 1e-4 from here on, and spares a short job the root finder.
    double z = NORMAL;
    double first = z * (z * z + 1) / 4;
    double second = z * (5 * z * z * z * z + 16 * z * z + 3) / 96;
    double third = z * (((3 * z * z + 19) * z * z + 17) * z * z - 15) / 384;
    return z + (first + (second + third / degreesOfFreedom) / degreesOfFreedom) / degreesOfFreedom;
  }
}
