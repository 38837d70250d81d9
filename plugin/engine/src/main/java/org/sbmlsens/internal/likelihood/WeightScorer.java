package org.sbmlsens.internal.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.estimator.NoiseSlope;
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
 * Single paths, scored by Girsanov's formula: the observable times the weight, plus what the
 * parameter does to the observable's own formula. The weight has mean zero, so any number that was
 * fixed beforehand may be taken off the observable.
 *
 * @param reached for each parameter, the cells on which it can act
 * @param random the observables that differ between paths; the others need no weight
 * @param shifts for each cell, a number near the observable's mean, the same in every block
 * @param centers for each cell, the number to take off the observable; for a measure of noise, off
 *     the square of the shifted observable
 * @param guidance the guide that the paths record, if any
 */
record WeightScorer(
    Design.Weighted design,
    Grid grid,
    List<BitSet> reached,
    BitSet random,
    double[] shifts,
    double[] centers,
    @Nullable Guidance guidance)
    implements Scorer {

  WeightScorer with(double[] otherCenters) {
    return new WeightScorer(design, grid, reached, random, shifts, otherCenters, guidance);
  }

  @Override
  public double operations() {
    return OPERATIONS_PER_SCORE * grid.size() * (1 + reached.size())
        + (guidance == null
            ? 0
            : 3 * guidance.operations() + 50.0 * guidance.cells().length * reached.size());
  }

  @Override
  public SampleStatistics score(Samples samples, long first) {
    int count = samples.count();
    SampleStatistics tally = new SampleStatistics(count, 1, reached.size(), grid.size());
    tally.markBlind(samples.blindParameters());
    double[][] values = new double[grid.statistics().size()][count];
    double[] weights = new double[count];
    double[] none = new double[count];
    double[] direct = new double[count];
    @Nullable Guides[] guides = new Guides[values.length];
    for (int time = 0; time < grid.times().size(); time++) {
      for (int observable = 0; observable < values.length; observable++) {
        int cell = grid.cell(observable, time);
        Scorer.read(samples, Samples.UPPER, grid, cell, values[observable]);
        tally.put(0, cell, Moments.of(values[observable]));
        guides[observable] = guides(samples, cell, values[observable]);
      }
      for (int parameter = 0; parameter < reached.size(); parameter++) {
        for (int i = 0; i < count; i++) {
          weights[i] = samples.weight(i, time, parameter);
        }
        Score.Signal signal = Score.Signal.of(weights);
        for (int observable = 0; observable < values.length; observable++) {
          int cell = grid.cell(observable, time);
          if (reached.get(parameter).get(cell)) {
            for (int i = 0; i < count; i++) {
              direct[i] =
                  samples.directTerm(i, time, observable, parameter)
                      + (random.get(observable)
                          ? samples.valueWithWeight(i, time, observable, parameter)
                          : 0);
            }
            double[] used = random.get(observable) ? weights : none;
            Score score = score(cell, values[observable], used, direct, signal);
            Guides own = guides[observable];
            tally.put(
                parameter,
                cell,
                own == null ? score : own.add(score, samples, first, parameter, direct, weights));
          }
        }
      }
    }
    return tally;
  }

  private @Nullable Guides guides(Samples samples, int cell, double[] values) {
    int position = guidance == null ? -1 : guidance.positionOf(cell);
    if (guidance == null || position < 0) {
      return null;
    }
    double[] guides = new double[values.length];
    Arrays.setAll(guides, i -> samples.guide(i, Samples.UPPER, position));
    return new Guides(
        position, guidance.coefficients()[position], guides, Comoments.of(values, guides));
  }

  /** The guides of one cell on some paths. */
  private record Guides(
      int position, double coefficient, double[] values, Comoments withObservable) {
    /**
     * The first control is the guide times the weight, less the drift that has the same mean. The
     * second is the weight, which makes up for a centre that is off.
     */
    Score add(
        Score plain,
        Samples samples,
        long first,
        int parameter,
        double[] products,
        double[] weights) {
      double[] controls = new double[values.length];
      for (int i = 0; i < controls.length; i++) {
        controls[i] =
            values[i] * weights[i]
                + samples.guideWithWeight(i, position, parameter)
                - samples.guidedDrift(i, position, parameter);
      }
      CrossFit fit = CrossFit.of(products, controls, weights, coefficient, first);
      return new Score(
          plain.moments(),
          plain.signal(),
          null,
          new GuidedScore(fit, withObservable, controls.length));
    }
  }

  /** Overwrites the direct terms with the samples. */
  private Score score(
      int cell, double[] values, double[] weights, double[] direct, Score.Signal signal) {
    double center = centers[cell];
    if (!grid.statistic(cell).isNoise()) {
      for (int i = 0; i < values.length; i++) {
        direct[i] += (values[i] - center) * weights[i];
      }
      return new Score(Moments.of(direct), signal, null);
    }
    double[] first = new double[values.length];
    double[] second = new double[values.length];
    double[] secondSlope = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      first[i] = values[i] - shifts[cell];
      second[i] = first[i] * first[i];
      secondSlope[i] = (second[i] - center) * weights[i] + 2 * first[i] * direct[i];
      direct[i] += first[i] * weights[i];
    }
    return new Score(
        Moments.of(secondSlope), signal, NoiseSlope.sum(first, second, direct, secondSlope));
  }
}
