package org.sbmlsens.internal.sampling;

import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.statistics.Moments;

/** Single paths, of which only the observables count. */
public record PathScorer(Grid grid, Design.Single design) implements Scorer {
  public PathScorer(Grid grid) {
    this(grid, new Design.Single());
  }

  @Override
  public double operations() {
    return OPERATIONS_PER_SCORE * grid.size();
  }

  @Override
  public SampleStatistics score(Samples samples, long first) {
    SampleStatistics tally = new SampleStatistics(samples.count(), 1, 0, grid.size());
    double[] values = new double[samples.count()];
    for (int cell = 0; cell < grid.size(); cell++) {
      Scorer.read(samples, Samples.UPPER, grid, cell, values);
      tally.put(0, cell, Moments.of(values));
    }
    return tally;
  }
}
