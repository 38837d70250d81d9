package org.sbmlsens.internal.estimator;

import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.study.Size;

/** How strong the limit says that each parameter is, before any path has run. */
public final class LimitEffects {
  private final RunContext context;
  private final LimitSolution limit;

  /** For each observable, its largest sensitivity times that parameter's scale. */
  private final double[] largest;

  public LimitEffects(RunContext context, LimitSolution limit) {
    this.context = context;
    this.limit = limit;
    Grid grid = context.grid();
    largest = new double[grid.statistics().size()];
    for (Parameter parameter : context.plan().parameters()) {
      for (int cell = 0; cell < grid.size(); cell++) {
        if (effect(parameter, cell) > largest(cell)) {
          largest[grid.observable(cell)] = effect(parameter, cell);
        }
      }
    }
  }

  /**
   * Returns a parameter's largest share of an observable's largest scaled sensitivity. Where the
   * limit says nothing, every parameter that reaches the observable counts as its largest.
   */
  public double share(Parameter parameter) {
    return context.reached(parameter).stream()
        .mapToDouble(cell -> effect(parameter, cell) / largest(cell))
        .map(share -> Double.isNaN(share) ? 1 : share)
        .max()
        .orElse(0);
  }

  /** Returns the relative error that a precision asks of one result. */
  public double relativeTarget(Parameter parameter, int cell, Size precision) {
    return precision.at(largest(cell) / parameter.scale())
        * parameter.scale()
        / effect(parameter, cell);
  }

  /** Returns a change in a cell as a multiple of the error that the goal allows a scaled result. */
  public double inTargets(int cell, double change) {
    return change / context.goal().yardstick().at(largest(cell));
  }

  /** Returns the size of a sensitivity, times its parameter's scale. */
  public double effect(Parameter parameter, int cell) {
    return Math.abs(limit.slopes()[parameter.index()][cell]) * parameter.scale();
  }

  double largest(int cell) {
    return largest[context.grid().observable(cell)];
  }
}
