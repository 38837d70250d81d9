package org.sbmlsens.internal.ode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.integrator.Vectors;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Observable;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.spi.Noise;

/** The limit of a plan, from its ODE. */
public final class OdeLimit implements Limit {
  private static final double VALUE_TOLERANCE = 1e-7;

  private final Plan plan;
  private final Grid grid;
  private final double[] scales;
  private @Nullable CompiledOde compiled;

  public OdeLimit(Plan plan) {
    this.plan = plan;
    grid = plan.grid();
    scales = new double[plan.parameters().size()];
    for (int p = 0; p < scales.length; p++) {
      scales[p] = plan.parameters().get(p).scale();
    }
  }

  @Override
  public LimitSolution solve(Noise noise, BooleanSupplier stop) {
    if (noise == Noise.NONE) {
      refuseMeasuresOfNoise();
    }
    LinearNoise linear = noise == Noise.LINEAR ? new LinearNoise(plan) : null;
    double[] inputs = ode().equations.inputs();
    SteadyState steady = isSteady() ? new SteadyState(ode(), inputs, stop) : null;
    double[] times = steady == null ? times() : steady.times();
    LimitSolution solution =
        new Refinement(plan, scales).run(new SensitivitySolver(ode(), inputs, times, scales, stop));
    if (noise != Noise.NONE) {
      solution = withNoise(solution, linear, times, stop);
    }
    if (steady != null) {
      solution = steady.conclude(plan, solution);
      steady.otherState(stop).ifPresent(solution.diagnostics()::add);
    }
    return solution;
  }

  /**
   * Fills in the cells that ask about noise, and the deviations.
   *
   * @param required the approximation if it must be solved, else null
   */
  private LimitSolution withNoise(
      LimitSolution means, @Nullable LinearNoise required, double[] times, BooleanSupplier stop) {
    BitSet cells = new BitSet();
    for (int i = 0; i < plan.observables().size(); i++) {
      Node formula = ode().equations.observables.get(i);
      if (grid.statistics().get(i).isNoise() || GaussianCondition.isCondition(formula)) {
        cells.set(i * times.length, (i + 1) * times.length);
      }
      if (required != null && ode().equations.readsPastCondition(formula)) {
        means.diagnostics().add(LimitRefusals.notGaussian(plan.observables().get(i).text()));
      }
    }
    if (required == null && cells.isEmpty()) {
      return means;
    }
    LimitSolution noisy = null;
    try {
      double[] followed = cells.isEmpty() ? new double[0] : scales;
      LinearNoise linear = required == null ? new LinearNoise(plan) : required;
      noisy = new Refinement(plan, followed).run(linear.solver(times, followed, stop));
      Vectors.copy(means.deviations(), noisy.deviations());
      noisy.diagnostics().stream()
          .filter(next -> means.diagnostics().stream().noneMatch(d -> d.code().equals(next.code())))
          .forEachOrdered(means.diagnostics()::add);
    } catch (RefusalException refusal) {
      if (required != null) {
        throw refusal;
      }
      means.diagnostics().add(LimitRefusals.withoutNoise(refusal));
    }
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      means.values()[cell] = noisy == null ? Double.NaN : noisy.values()[cell];
      for (int p = 0; p < scales.length; p++) {
        means.slopes()[p][cell] = noisy == null ? Double.NaN : noisy.slopes()[p][cell];
        means.errors()[p][cell] = noisy == null ? Double.NaN : noisy.errors()[p][cell];
      }
    }
    return means;
  }

  private void refuseMeasuresOfNoise() {
    for (Observable observable : plan.observables()) {
      if (observable.statistic().isNoise()) {
        throw new RefusalException(
            "ode-has-no-noise",
            null,
            "The ODE has no noise, so it cannot give " + observable.text() + ". Use --method lna.");
      }
    }
  }

  private boolean isSteady() {
    return Double.isInfinite(grid.lastTime());
  }

  @Override
  public double[] valuesAt(Map<Integer, Double> parameters, BooleanSupplier stop) {
    CompiledOde ode = ode();
    double[] inputs = ode.equations.inputs();
    parameters.forEach((p, value) -> inputs[p] = value - ode.equations.parameters.get(p).base());
    double[] times =
        isSteady() ? new double[] {new SteadyState(ode, inputs, stop).times()[0]} : times();
    double[] values =
        new SensitivitySolver(ode, inputs, times, new double[0], stop)
            .solve(VALUE_TOLERANCE, 1e-4, null)
            .cells()
            .values;
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = grid.statistic(cell).isNoise() ? Double.NaN : values[cell];
    }
    return values;
  }

  @Override
  public List<Break> breaks(int parameter, BooleanSupplier stop) {
    return isSteady()
        ? List.of()
        : new SensitivitySolver(ode(), ode().equations.inputs(), times(), scales, stop)
            .breaks(parameter, VALUE_TOLERANCE);
  }

  @Override
  public Adjoint adjoint(double[] sliceEnds, int[] cells, BooleanSupplier stop) {
    double[] times = times();
    for (int i = 0; i < times.length; i++) {
      times[i] = Math.min(times[i], sliceEnds[sliceEnds.length - 1]);
    }
    RateEquations equations = ode().equations;
    List<Node> readings = new ArrayList<>();
    for (Node observable : equations.observables) {
      boolean compares = observable.is(Operator.LESS) || observable.is(Operator.LESS_OR_EQUAL);
      readings.add(
          compares
              ? equations.graph.apply(
                  Operator.MINUS, observable.argument(1), observable.argument(0))
              : observable);
    }
    CompiledOde ode =
        readings.equals(equations.observables)
            ? ode()
            : new CompiledOde(equations, readings, ode().readouts, null);
    return SlicedAdjoint.of(ode, times, sliceEnds, cells, stop);
  }

  private double[] times() {
    double[] times = new double[grid.times().size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = grid.times().get(i);
    }
    return times;
  }

  private CompiledOde ode() {
    if (compiled == null) {
      compiled = CompiledOde.ofValues(new RateEquations(plan));
    }
    return compiled;
  }
}
