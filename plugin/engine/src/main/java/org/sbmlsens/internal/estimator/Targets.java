package org.sbmlsens.internal.estimator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.study.Size;

/** The half-width that a precision asks of each result, given the estimates so far. */
public final class Targets {
  private final Grid grid;
  private final Size precision;

  /** For each observable, its largest sensitivity times that parameter's scale. */
  private final double[] largest;

  /** The observables that have a sensitivity that is clearly not zero, even among many results. */
  private final BitSet responding = new BitSet();

  public Targets(Grid grid, Size precision, List<ParameterEstimates> readings) {
    this.grid = grid;
    this.precision = precision;
    largest = new double[grid.statistics().size()];
    double[] largestGuess = new double[largest.length];
    for (ParameterEstimates reading : readings) {
      for (int cell = 0; cell < grid.size(); cell++) {
        Estimate estimate = reading.estimates().get(cell);
        double size = Math.abs(estimate.value()) * reading.parameter().scale();
        if (size > 0 && !estimate.isUndefined()) {
          // An estimate that is mostly noise must not loosen the targets of the others.
          double doubt = estimate.uncertainty() / estimate.value();
          int observable = grid.observable(cell);
          largest[observable] = Math.max(largest[observable], size * (1 - doubt * doubt));
          largestGuess[observable] = Math.max(largestGuess[observable], size);
          if (Math.abs(doubt) < 0.5) {
            responding.set(observable);
          }
        }
      }
    }
    Arrays.setAll(largest, i -> largest[i] > 0 ? largest[i] : largestGuess[i] / 10);
  }

  /** Whether a cell's target is a percentage of what may well be zero, and so out of reach. */
  boolean isElusive(int cell) {
    return precision.isPercent() && !responding.get(grid.observable(cell));
  }

  /** Returns a scaled sensitivity as a share of its observable's largest. */
  double shareOfLargest(int cell, double scaled) {
    return scaled / largest[grid.observable(cell)];
  }

  /** Returns a parameter's target for each cell. */
  public double[] of(Parameter parameter) {
    double[] targets = new double[grid.size()];
    Arrays.setAll(
        targets, cell -> precision.at(largest[grid.observable(cell)] / parameter.scale()));
    return targets;
  }
}
