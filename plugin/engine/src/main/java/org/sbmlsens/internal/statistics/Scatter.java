package org.sbmlsens.internal.statistics;

import java.io.Serializable;

/**
 * All that least squares needs to know of some samples: the sums of the products of features with
 * each other and with responses. Variables are numbered with the features first.
 */
public final class Scatter implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int features;
  private final double[] sums;
  private final double[] squares;

  /** For each variable, its products with the features before it. */
  private final double[][] products;

  private long count;

  private Scatter(int features, int variables) {
    this.features = features;
    sums = new double[variables];
    squares = new double[variables];
    products = new double[variables][];
    for (int i = 0; i < variables; i++) {
      products[i] = new double[Math.min(i, features)];
    }
  }

  /** Returns the scatter of every second sample of the columns, from the one given. */
  static Scatter ofAlternate(double[][] columns, int features, int first) {
    Scatter scatter = new Scatter(features, columns.length);
    double[] row = new double[columns.length];
    for (int sample = first; sample < columns[0].length; sample += 2) {
      for (int i = 0; i < row.length; i++) {
        row[i] = columns[i][sample];
      }
      scatter.add(row);
    }
    return scatter;
  }

  private void add(double[] row) {
    count++;
    for (int i = 0; i < row.length; i++) {
      double value = row[i];
      if (value != 0) {
        sums[i] += value;
        squares[i] += value * value;
        double[] target = products[i];
        for (int j = 0; j < target.length; j++) {
          target[j] += value * row[j];
        }
      }
    }
  }

  Scatter plus(Scatter other) {
    Scatter both = new Scatter(features, sums.length);
    both.count = count + other.count;
    for (int i = 0; i < sums.length; i++) {
      both.sums[i] = sums[i] + other.sums[i];
      both.squares[i] = squares[i] + other.squares[i];
      for (int j = 0; j < products[i].length; j++) {
        both.products[i][j] = products[i][j] + other.products[i][j];
      }
    }
    return both;
  }

  long count() {
    return count;
  }

  int features() {
    return features;
  }

  /** Returns the sum of the products of two variables' deviations; not of two responses. */
  double between(int i, int j) {
    double raw = i == j ? squares[i] : products[Math.max(i, j)][Math.min(i, j)];
    return raw - sums[i] * sums[j] / count;
  }
}
