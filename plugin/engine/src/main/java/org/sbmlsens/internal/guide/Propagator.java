package org.sbmlsens.internal.guide;

import java.util.Arrays;
import org.sbmlsens.internal.integrator.Vectors;

/**
 * How a small change of the species and the inputs carries over to the species a while later.
 *
 * @param rows by later species, then by earlier species and after those by input
 */
record Propagator(double[][] rows) {
  /** Smaller factors are dropped, since the processor is slow on what has all but underflowed. */
  private static final double TINY = 1e-60;

  /** Returns the exponential of a Jacobian times a span, by scaling and squaring. */
  static Propagator over(double span, double[][] jacobian) {
    double norm = 0;
    for (double[] row : jacobian) {
      double sum = 0;
      for (int j = 0; j < jacobian.length; j++) {
        sum += Math.abs(row[j]);
      }
      norm = Math.max(norm, sum);
    }
    int squarings = Math.max(3, Math.getExponent(norm * span) + 3);
    double step = Math.scalb(span, -squarings);
    double[][] rows = euler(step / 2, jacobian).after(jacobian);
    Propagator power = euler(step, rows);
    for (int i = 0; i < squarings; i++) {
      power = new Propagator(power.after(power.rows));
    }
    return power;
  }

  private static Propagator euler(double step, double[][] slopes) {
    double[][] rows = new double[slopes.length][slopes[0].length];
    for (int i = 0; i < rows.length; i++) {
      Vectors.add(rows[i], step, slopes[i]);
      rows[i][i] += 1;
    }
    return new Propagator(rows);
  }

  /** Takes derivatives by the later state, one set to a row, and returns those by the earlier. */
  double[][] after(double[][] later) {
    double[][] earlier = new double[later.length][];
    for (int i = 0; i < earlier.length; i++) {
      earlier[i] = later[i].clone();
      Arrays.fill(earlier[i], 0, rows.length, 0);
      for (int j = 0; j < rows.length; j++) {
        add(earlier[i], later[i][j], rows[j]);
      }
    }
    return earlier;
  }

  /** The same for second derivatives, of which the first is by a species. */
  double[][] afterTwice(double[][] later) {
    double[][] half = after(later);
    double[][] earlier = new double[rows.length][rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        add(earlier[i], rows[j][i], half[j]);
      }
    }
    return earlier;
  }

  private static void add(double[] sum, double factor, double[] row) {
    if (Math.abs(factor) > TINY) {
      Vectors.add(sum, factor, row);
    }
  }
}
