package org.sbmlsens.internal.difference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.sampling.GuidedScore;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Score;
import org.sbmlsens.internal.sampling.Scorer;
import org.sbmlsens.internal.statistics.Comoments;
import org.sbmlsens.internal.statistics.CrossFit;
import org.sbmlsens.internal.statistics.Moments;

/**
 * Pairs that move many parameters, each up or down at random (Spall, IEEE Trans. Autom. Control 37,
 * 1992). A parameter's sample is the pair's difference over its own signed step. What the others
 * add to that has mean zero, and is taken off as far as it can be guessed.
 *
 * @param reached for each parameter, the cells on which it can act; all are guided
 * @param guesses by parameter and cell: any sensitivities that were fixed before these pairs
 * @param tolerance the relative difference up to which two values count as equal
 */
record JointScorer(
    Design.Joint design,
    Grid grid,
    List<BitSet> reached,
    double[][] guesses,
    double tolerance,
    Guidance guidance)
    implements Scorer {

  JointScorer with(double[][] otherGuesses) {
    return new JointScorer(design, grid, reached, otherGuesses, tolerance, guidance);
  }

  @Override
  public double operations() {
    return 6 * OPERATIONS_PER_SCORE * grid.size() * (1 + reached.size())
        + 2 * guidance.operations();
  }

  @Override
  public SampleStatistics score(Samples samples, long first) {
    int count = samples.count();
    SampleStatistics tally = new SampleStatistics(count, 2, reached.size(), grid.size());
    double[][] steps = new double[reached.size()][count];
    for (int p = 0; p < steps.length; p++) {
      for (int i = 0; i < count; i++) {
        steps[p][i] = samples.direction(i, p) * design.moves().get(p).step();
      }
    }
    double[] upper = new double[count];
    double[] lower = new double[count];
    for (int cell = 0; cell < grid.size(); cell++) {
      Scorer.read(samples, Samples.UPPER, grid, cell, upper);
      Scorer.read(samples, Samples.LOWER, grid, cell, lower);
      score(samples, first, cell, upper, lower, steps, tally);
    }
    return tally;
  }

  /**
   * The first control is the guides' quotient. The second is their sum times the change that was
   * guessed, since the noise tends to grow with the observable. A curvature covers that, and then
   * is the second control itself, so that a fit can take it back.
   */
  private void score(
      Samples samples,
      long first,
      int cell,
      double[] upper,
      double[] lower,
      double[][] steps,
      SampleStatistics tally) {
    double[] guessed = new double[upper.length];
    for (int p = 0; p < steps.length; p++) {
      for (int i = 0; i < guessed.length; i++) {
        guessed[i] += steps[p][i] * guesses[p][cell];
      }
    }
    double[] unmoved = unmoved(upper, lower, guessed, 1);
    tally.put(Samples.UPPER, cell, Moments.of(unmoved));
    tally.put(Samples.LOWER, cell, Moments.of(unmoved(lower, upper, guessed, -1)));
    int position = guidance.positionOf(cell);
    if (position < 0) {
      return;
    }
    double[] ofUpper = new double[upper.length];
    double[] ofLower = new double[upper.length];
    Arrays.setAll(ofUpper, i -> samples.guide(i, Samples.UPPER, position));
    Arrays.setAll(ofLower, i -> samples.guide(i, Samples.LOWER, position));
    double[] firstControl = new double[upper.length];
    double[] secondControl = new double[upper.length];
    for (int i = 0; i < upper.length; i++) {
      double curved =
          samples.curvature(i, Samples.UPPER, position)
              - samples.curvature(i, Samples.LOWER, position);
      firstControl[i] = ofUpper[i] - ofLower[i] + curved;
      secondControl[i] =
          guidance.guide().curvature() == null ? (ofUpper[i] + ofLower[i]) * guessed[i] : curved;
    }
    Comoments paths = Comoments.of(unmoved, ofUpper);
    double[] quotients = new double[upper.length];
    double[] responses = new double[upper.length];
    double[] differences = new double[upper.length];
    double[] sums = new double[upper.length];
    for (int p = 0; p < steps.length; p++) {
      if (!reached.get(p).get(cell)) {
        continue;
      }
      for (int i = 0; i < upper.length; i++) {
        quotients[i] = PairScorer.quotient(upper[i], lower[i], steps[p][i], tolerance);
        responses[i] = quotients[i] - guessed[i] / steps[p][i] + guesses[p][cell];
        differences[i] = firstControl[i] / steps[p][i];
        sums[i] = secondControl[i] / steps[p][i];
      }
      GuidedScore guided =
          new GuidedScore(
              CrossFit.of(responses, differences, sums, guidance.coefficients()[position], first),
              paths,
              Score.Signal.of(differences).nonZero());
      tally.put(
          p, cell, new Score(Moments.of(responses), Score.Signal.of(quotients), null, guided));
    }
  }

  /** Takes its half of the guessed change off one side, so that its spread is the chain's own. */
  private static double[] unmoved(double[] side, double[] other, double[] guessed, int sign) {
    double[] unmoved = new double[side.length];
    Arrays.setAll(unmoved, i -> side[i] == other[i] ? side[i] : side[i] - sign * guessed[i] / 2);
    return unmoved;
  }
}
