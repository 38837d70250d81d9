package org.sbmlsens.internal.difference;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.estimator.NoiseSlope;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.sampling.ForkGain;
import org.sbmlsens.internal.sampling.GuidedScore;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Score;
import org.sbmlsens.internal.sampling.Scorer;
import org.sbmlsens.internal.statistics.Comoments;
import org.sbmlsens.internal.statistics.CrossFit;
import org.sbmlsens.internal.statistics.Moments;

/**
 * Pairs of paths, scored by their difference quotient.
 *
 * @param stencil says which sides stand for the model as it is
 * @param reached the cells on which the parameter can act
 * @param shifts for each cell, a number near the observable's mean
 * @param tolerance the relative difference up to which two values count as equal
 * @param controls the control variates to take off the quotients, if any
 * @param guidance the guide to record in their place, if any
 */
record PairScorer(
    Design.Paired pair,
    Stencil stencil,
    Grid grid,
    BitSet reached,
    double[] shifts,
    double tolerance,
    @Nullable ControlVariateFit controls,
    @Nullable Guidance guidance)
    implements Scorer {

  PairScorer with(@Nullable ControlVariateFit otherControls) {
    return new PairScorer(pair, stencil, grid, reached, shifts, tolerance, otherControls, guidance);
  }

  PairScorer guidedBy(Guidance otherGuidance) {
    return new PairScorer(pair, stencil, grid, reached, shifts, tolerance, controls, otherGuidance);
  }

  double step() {
    return pair.upper() - pair.lower();
  }

  @Override
  public Design design() {
    return new Design.Paired(
        pair.coupling(),
        pair.parameter(),
        pair.lower(),
        pair.upper(),
        controls != null,
        guidance == null ? null : guidance.guide());
  }

  @Override
  public double operations() {
    return 3 * OPERATIONS_PER_SCORE * grid.size()
        + (controls == null ? 0 : controls.operations())
        + (guidance == null ? 0 : 2 * guidance.operations());
  }

  @Override
  public SampleStatistics score(Samples samples, long first) {
    List<Integer> sides = stencil.nearestSides();
    SampleStatistics tally = new SampleStatistics(samples.count(), sides.size(), 1, grid.size());
    if (stencil.side() == Stencil.Side.GEOMETRIC) {
      tally.markGeometric();
    }
    ControlVariateFit.Application application = controls == null ? null : controls.applyTo(samples);
    double[] upper = new double[samples.count()];
    double[] lower = new double[samples.count()];
    double[] quotients = new double[samples.count()];
    for (int cell = 0; cell < grid.size(); cell++) {
      Scorer.read(samples, Samples.UPPER, grid, cell, upper);
      Scorer.read(samples, Samples.LOWER, grid, cell, lower);
      for (int side = 0; side < sides.size(); side++) {
        tally.put(side, cell, Moments.of(sides.get(side) == Samples.UPPER ? upper : lower));
      }
      if (!reached.get(cell)) {
        continue;
      }
      divide(upper, lower, quotients);
      if (grid.statistic(cell).isNoise()) {
        tally.put(0, cell, noise(upper, lower, quotients, shifts[cell]));
      } else {
        Score.Signal signal = Score.Signal.of(quotients);
        if (application != null) {
          application.correct(cell, quotients);
        }
        tally.put(
            0,
            cell,
            new Score(
                Moments.of(quotients),
                signal,
                null,
                guided(samples, first, cell, upper, quotients)));
      }
    }
    if (application != null) {
      application.regression(first).ifPresent(tally::put);
    }
    return tally;
  }

  /**
   * The first control is the guides' quotient. The second is their sum: both paths have the guide
   * of the model as it is, and the sum follows the part of its change that only scales it. A
   * curvature covers that, and then is the second control itself, so that a fit can take it back.
   */
  private @Nullable GuidedScore guided(
      Samples samples, long first, int cell, double[] upper, double[] quotients) {
    int position = guidance == null ? -1 : guidance.positionOf(cell);
    if (guidance == null || position < 0) {
      return null;
    }
    double[] ofUpper = new double[upper.length];
    double[] differences = new double[upper.length];
    double[] sums = new double[upper.length];
    for (int i = 0; i < upper.length; i++) {
      ofUpper[i] = samples.guide(i, Samples.UPPER, position);
      double ofLower = samples.guide(i, Samples.LOWER, position);
      double curved =
          samples.curvature(i, Samples.UPPER, position)
              - samples.curvature(i, Samples.LOWER, position);
      differences[i] = (ofUpper[i] - ofLower + curved) / step();
      sums[i] = guidance.guide().curvature() == null ? ofUpper[i] + ofLower : curved;
    }
    return new GuidedScore(
        CrossFit.of(quotients, differences, sums, guidance.coefficients()[position], first),
        Comoments.of(upper, ofUpper),
        Score.Signal.of(differences).nonZero(),
        guidance.guide().branching().leaves() == 1
            ? null
            : new ForkGain(
                Comoments.of(quotients, differences), firstLeaves(samples, cell, position)));
  }

  private Comoments firstLeaves(Samples samples, int cell, int position) {
    int observable = grid.observable(cell);
    double[] values = new double[samples.count()];
    double[] guides = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          quotient(
              samples.valueOfFirstLeaf(i, Samples.UPPER, observable),
              samples.valueOfFirstLeaf(i, Samples.LOWER, observable),
              step(),
              tolerance);
      guides[i] =
          samples.guideOfFirstLeaf(i, Samples.UPPER, position)
              - samples.guideOfFirstLeaf(i, Samples.LOWER, position);
    }
    return Comoments.of(values, guides);
  }

  private void divide(double[] upper, double[] lower, double[] quotients) {
    double step = step();
    for (int i = 0; i < quotients.length; i++) {
      quotients[i] = quotient(upper[i], lower[i], step, tolerance);
    }
  }

  /** Rounding must not pass for evidence that the paths differ. */
  static double quotient(double upper, double lower, double step, double tolerance) {
    double difference = upper - lower;
    return Math.abs(difference) < tolerance * Math.abs(upper) ? 0 : difference / step;
  }

  private static Score noise(double[] upper, double[] lower, double[] quotients, double shift) {
    double[] first = new double[upper.length];
    double[] second = new double[upper.length];
    double[] secondSlope = new double[upper.length];
    for (int i = 0; i < upper.length; i++) {
      double u = upper[i] - shift;
      double l = lower[i] - shift;
      first[i] = (u + l) / 2;
      second[i] = (u * u + l * l) / 2;
      secondSlope[i] = (u + l) * quotients[i];
    }
    return new Score(
        Moments.of(secondSlope),
        Score.Signal.of(quotients),
        NoiseSlope.sum(first, second, quotients, secondSlope));
  }
}
