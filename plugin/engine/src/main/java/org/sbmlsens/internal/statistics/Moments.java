package org.sbmlsens.internal.statistics;

import java.io.Serializable;

/**
 * The mean of some numbers, and the sums of the second to fourth powers of their deviations from
 * it. Parts are joined by Pébay's formulas (Sandia report SAND2008-6212), which do not cancel.
 */
public record Moments(long count, double mean, double m2, double m3, double m4)
    implements Serializable {
  public static final Moments EMPTY = new Moments(0, Double.NaN, 0, 0, 0);

  /** Returns the moments of the values. Equal values give their own mean and no spread, exactly. */
  public static Moments of(double... values) {
    if (values.length == 0) {
      return EMPTY;
    }
    double shift = Double.isFinite(values[0]) ? values[0] : 0;
    double sum = 0;
    for (double value : values) {
      sum += value - shift;
    }
    double mean = shift + sum / values.length;
    double m2 = 0;
    double m3 = 0;
    double m4 = 0;
    for (double value : values) {
      double deviation = value - mean;
      double square = deviation * deviation;
      m2 += square;
      m3 += square * deviation;
      m4 += square * square;
    }
    return new Moments(values.length, mean, m2, m3, m4);
  }

  /** Returns the moments of both sets of numbers together. */
  public Moments plus(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    long n = count + other.count;
    double a = (double) count / n;
    double b = (double) other.count / n;
    double gap = other.mean - mean;
    double between = n * a * b * gap * gap;
    return new Moments(
        n,
        Double.isFinite(gap) ? mean + b * gap : mean + other.mean,
        m2 + other.m2 + between,
        m3 + other.m3 + between * gap * (a - b) + 3 * gap * (a * other.m2 - b * m2),
        m4
            + other.m4
            + between * gap * gap * (a * a - a * b + b * b)
            + 6 * gap * gap * (a * a * other.m2 + b * b * m2)
            + 4 * gap * (a * other.m3 - b * m3));
  }

  /** Returns the unbiased variance of one number, or NaN for fewer than two. */
  public double variance() {
    return count < 2 ? Double.NaN : m2 / (count - 1);
  }

  /** Returns the mean of the squares. */
  public double meanSquare() {
    return mean * mean + m2 / count;
  }

  /** Returns the size of the skewness times the deviation: about how far out the long tail lies. */
  public double lopsidedness() {
    return m2 > 0 ? Math.abs(m3 / m2) : 0;
  }

  /**
   * Returns how many of the numbers really carry the variance: half of them if they are normal, and
   * k if all but k are equal. It serves as the variance's degrees of freedom.
   */
  public double effectiveCount() {
    double concentration = m4 / m2 / m2 - 1.0 / count;
    return concentration > 0 ? Math.min(count - 1.0, 1 / concentration) : count - 1.0;
  }
}
