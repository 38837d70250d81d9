package org.sbmlsens.internal.statistics;

import java.io.Serializable;
import java.util.function.ToDoubleFunction;

/** The means of several quantities, and the sums of the products of their deviations. */
public record Comoments(long count, double[] means, double[][] products) implements Serializable {

  /** Returns the comoments of columns of equal length, which is not zero. */
  public static Comoments of(double[]... columns) {
    int count = columns[0].length;
    double[] means = new double[columns.length];
    double[][] products = new double[columns.length][columns.length];
    for (int i = 0; i < columns.length; i++) {
      means[i] = Moments.of(columns[i]).mean();
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int sample = 0; sample < count; sample++) {
          sum += (columns[i][sample] - means[i]) * (columns[j][sample] - means[j]);
        }
        products[i][j] = sum;
        products[j][i] = sum;
      }
    }
    return new Comoments(count, means, products);
  }

  /** Returns the comoments of both sets of samples together. */
  public Comoments plus(Comoments other) {
    double share = (double) other.count / (count + other.count);
    double[] joinedMeans = new double[means.length];
    double[][] joined = new double[means.length][means.length];
    for (int i = 0; i < means.length; i++) {
      double gap = other.means[i] - means[i];
      joinedMeans[i] = means[i] + share * gap;
      for (int j = 0; j < means.length; j++) {
        double between = count * share * gap * (other.means[j] - means[j]);
        joined[i][j] = products[i][j] + other.products[i][j] + between;
      }
    }
    return new Comoments(count + other.count, joinedMeans, joined);
  }

  /** Returns what a regression on the second quantity takes off the first one's sum of squares. */
  public double explained() {
    double explained = products[0][1] / products[1][1] * products[0][1];
    return explained > 0 ? explained : 0;
  }

  /** Returns the standard error of a smooth function of the means, by the delta method. */
  public double standardErrorOf(ToDoubleFunction<double[]> function) {
    double[] slopes = new double[means.length];
    for (int i = 0; i < means.length; i++) {
      slopes[i] = slopeOf(function, i);
    }
    double sum = 0;
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        sum += slopes[i] * products[i][j] * slopes[j];
      }
    }
    return Math.sqrt(Math.max(0, sum) / count / (count - 1));
  }

  /** Returns a function's derivative by one of the means, or zero if that quantity never moved. */
  public double slopeOf(ToDoubleFunction<double[]> function, int quantity) {
    double nudge = 0.01 * Math.sqrt(products[quantity][quantity]) / count;
    double[] above = means.clone();
    double[] below = means.clone();
    above[quantity] += nudge;
    below[quantity] -= nudge;
    double width = above[quantity] - below[quantity];
    return width == 0 ? 0 : (function.applyAsDouble(above) - function.applyAsDouble(below)) / width;
  }
}
