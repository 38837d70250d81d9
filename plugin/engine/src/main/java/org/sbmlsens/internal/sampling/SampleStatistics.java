package org.sbmlsens.internal.sampling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.question.Statistic;
import org.sbmlsens.internal.statistics.Moments;
import org.sbmlsens.internal.statistics.Regression;

/** All that is kept of some samples. Its size does not depend on their number. */
public final class SampleStatistics implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The observables themselves, by side and cell. */
  private final Moments[][] values;

  /** By parameter and cell; null where the parameter cannot act. */
  private final @Nullable Score[][] scores;

  private final HashSet<Integer> blind = new HashSet<>();
  private @Nullable Regression regression;
  private long count;
  private int leaves = 1;
  private boolean isGeometric;

  public SampleStatistics(long count, int sides, int parameters, int cells) {
    this.count = count;
    values = new Moments[sides][cells];
    scores = new Score[parameters][cells];
    for (Moments[] side : values) {
      Arrays.fill(side, Moments.EMPTY);
    }
  }

  public void put(int side, int cell, Moments moments) {
    values[side][cell] = moments;
  }

  public void put(int parameter, int cell, Score score) {
    scores[parameter][cell] = score;
  }

  public void put(Regression sums) {
    regression = sums;
  }

  /** Notes the paths that each sample is the mean of. */
  SampleStatistics ofLeaves(int paths) {
    leaves = paths;
    return this;
  }

  public int leaves() {
    return leaves;
  }

  /** Notes that the two sides had a parameter the same factor above and below its value. */
  public void markGeometric() {
    isGeometric = true;
  }

  public void markBlind(Set<Integer> parameters) {
    blind.addAll(parameters);
  }

  /** Adds the samples that follow these. */
  void add(SampleStatistics next) {
    count += next.count;
    for (int side = 0; side < values.length; side++) {
      for (int cell = 0; cell < values[side].length; cell++) {
        values[side][cell] = values[side][cell].plus(next.values[side][cell]);
      }
    }
    for (int parameter = 0; parameter < scores.length; parameter++) {
      for (int cell = 0; cell < scores[parameter].length; cell++) {
        Score score = scores[parameter][cell];
        Score more = next.scores[parameter][cell];
        scores[parameter][cell] = score == null || more == null ? null : score.plus(more);
      }
    }
    blind.addAll(next.blind);
    if (next.regression != null) {
      regression = regression == null ? next.regression : regression.plus(next.regression);
    }
  }

  public long count() {
    return count;
  }

  public @Nullable Score score(int parameter, int cell) {
    return scores[parameter][cell];
  }

  /**
   * Whether the observables are those of the model as it is, and not of the two sides of a step.
   */
  public boolean isUnperturbed() {
    return values.length == 1;
  }

  /** Whether the samples are pairs that move several parameters. */
  public boolean isJoint() {
    return values.length > 1 && scores.length > 1;
  }

  /** Whether some path showed that Girsanov's weight misses an effect of the parameter. */
  public boolean isBlind(int parameter) {
    return blind.contains(parameter);
  }

  /** Hands over the sums for the control variates that have come since the last call. */
  public @Nullable Regression takeRegression() {
    Regression taken = regression;
    regression = null;
    return taken;
  }

  /** Returns the moments of an observable on single paths. */
  public Moments values(int cell) {
    return values[0][cell];
  }

  /** Returns a statistic of an observable; for pairs, midway between their sides. */
  public double statistic(Statistic statistic, int cell) {
    if (isGeometric && statistic == Statistic.MEAN) {
      // This midpoint is right for any power of the parameter. Near zero, ratios mean little.
      double ratio = values[0][cell].mean() / values[1][cell].mean();
      if (ratio > 0.25 && ratio < 4) {
        return values[1][cell].mean() * Math.sqrt(ratio);
      }
    }
    double sum = 0;
    for (Moments[] side : values) {
      sum += statistic.of(side[cell].mean(), side[cell].variance());
    }
    return sum / values.length;
  }

  /** Returns an observable's standard deviation, or zero if it is within a relative tolerance. */
  public double spread(int cell, double tolerance) {
    double spread = statistic(Statistic.SD, cell);
    return spread > tolerance * Math.abs(statistic(Statistic.MEAN, cell)) ? spread : 0;
  }
}
