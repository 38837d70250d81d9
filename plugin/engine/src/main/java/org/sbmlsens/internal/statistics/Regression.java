package org.sbmlsens.internal.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * Least squares of several responses on shared features that jump by about one. Half of the samples
 * choose a response's terms, and the other half judge them.
 */
public record Regression(Scatter training, Scatter heldOut) implements Serializable {
  private static final int MOST_TERMS = 96;

  /** A term enters if it explains this many times what a useless one would. */
  private static final double ENTRY = 4;

  /** A term that explains a smaller share of what is left is not worth its time. */
  private static final double LEAST_SHARE = 1e-3;

  /**
   * One made-up jump in each feature that explains nothing. Without it, a feature whose jumps have
   * not been seen yet could get a huge coefficient from its tiny drift.
   */
  private static final double RIDGE = 1;

  /**
   * The features that predict a response.
   *
   * @param remaining the share of the variance that they left in the held-out samples
   */
  public record Fit(int[] terms, double[] coefficients, double remaining) implements Serializable {
    public static final Fit NONE = new Fit(new int[0], new double[0], 1);

    /** Takes the prediction off each sample of a response. */
    public void subtract(double[][] features, double[] response) {
      for (int k = 0; k < terms.length; k++) {
        double[] feature = features[terms[k]];
        double coefficient = coefficients[k];
        for (int sample = 0; sample < response.length; sample++) {
          response[sample] -= coefficient * feature[sample];
        }
      }
    }
  }

  /** Sums up samples, given by column, of which the first has the given number. */
  public static Regression of(double[][] features, double[][] responses, long first) {
    double[][] columns = Arrays.copyOf(features, features.length + responses.length);
    System.arraycopy(responses, 0, columns, features.length, responses.length);
    int parity = (int) (first % 2);
    return new Regression(
        Scatter.ofAlternate(columns, features.length, parity),
        Scatter.ofAlternate(columns, features.length, 1 - parity));
  }

  public Regression plus(Regression other) {
    return new Regression(training.plus(other.training), heldOut.plus(other.heldOut));
  }

  public long count() {
    return training.count() + heldOut.count();
  }

  /** Returns the variance of one sample of a response. */
  public double variance(int response) {
    int y = training.features() + response;
    return Math.max(0, training.between(y, y) + heldOut.between(y, y)) / (count() - 2);
  }

  /** Fits a response on some of the leading features, or on none if they do not help. */
  public Fit fit(int response, int candidates) {
    int y = training.features() + response;
    int[] terms = select(y, candidates);
    if (terms.length == 0) {
      return Fit.NONE;
    }
    try {
      double remaining = remainingShare(y, terms, solve(y, terms, training));
      return remaining < 0.95
          ? new Fit(terms, solve(y, terms, training, heldOut), remaining)
          : Fit.NONE;
    } catch (NonPositiveDefiniteMatrixException collinear) {
      return Fit.NONE;
    }
  }

  /** Forward selection: a Cholesky decomposition that pivots on what best explains the rest. */
  private int[] select(int y, int candidates) {
    double[] spread = new double[candidates];
    double[] overlap = new double[candidates];
    for (int j = 0; j < candidates; j++) {
      spread[j] = training.between(j, j) + RIDGE;
      overlap[j] = training.between(j, y);
    }
    double[] fullSpread = spread.clone();
    double unexplained = training.between(y, y);
    int[] terms = new int[(int) Math.min(MOST_TERMS, training.count() / 3)];
    List<double[]> factors = new ArrayList<>();
    while (factors.size() < terms.length) {
      int best = -1;
      double share = Math.max(LEAST_SHARE, ENTRY / (training.count() - factors.size()));
      double explained = share * Math.max(0, unexplained);
      for (int j = 0; j < candidates; j++) {
        if (spread[j] > 1e-8 * fullSpread[j] && overlap[j] * overlap[j] > explained * spread[j]) {
          best = j;
          explained = overlap[j] * overlap[j] / spread[j];
        }
      }
      if (best < 0) {
        break;
      }
      double norm = Math.sqrt(spread[best]);
      double projection = overlap[best] / norm;
      double[] factor = orthogonalPart(best, factors, candidates);
      for (int j = 0; j < candidates; j++) {
        factor[j] /= norm;
        spread[j] -= factor[j] * factor[j];
        overlap[j] -= factor[j] * projection;
      }
      spread[best] = 0;
      unexplained -= explained;
      terms[factors.size()] = best;
      factors.add(factor);
    }
    return Arrays.copyOf(terms, factors.size());
  }

  /** Returns each candidate's product with the part of a feature that is new. */
  private double[] orthogonalPart(int feature, List<double[]> factors, int candidates) {
    double[] part = new double[candidates];
    Arrays.setAll(part, j -> training.between(j, feature));
    for (double[] factor : factors) {
      double shared = factor[feature];
      for (int j = 0; j < candidates; j++) {
        part[j] -= shared * factor[j];
      }
    }
    return part;
  }

  private static double[] solve(int y, int[] terms, Scatter... parts) {
    double[][] gram = new double[terms.length][terms.length];
    double[] overlap = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      gram[i][i] = RIDGE;
      for (Scatter part : parts) {
        overlap[i] += part.between(terms[i], y);
        for (int j = 0; j < terms.length; j++) {
          gram[i][j] += part.between(terms[i], terms[j]);
        }
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false))
        .getSolver()
        .solve(new ArrayRealVector(overlap, false))
        .toArray();
  }

  private double remainingShare(int y, int[] terms, double[] coefficients) {
    double remaining = heldOut.between(y, y);
    for (int i = 0; i < terms.length; i++) {
      remaining -= 2 * coefficients[i] * heldOut.between(terms[i], y);
      for (int j = 0; j < terms.length; j++) {
        remaining += coefficients[i] * coefficients[j] * heldOut.between(terms[i], terms[j]);
      }
    }
    return Math.abs(remaining / heldOut.between(y, y));
  }
}
