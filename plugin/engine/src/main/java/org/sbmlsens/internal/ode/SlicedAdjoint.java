package org.sbmlsens.internal.ode;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.sbmlsens.internal.integrator.Bdf;
import org.sbmlsens.internal.ode.History.Stop;

/** Averages the adjoint of some cells over slices of time. */
final class SlicedAdjoint {
  private static final double FORWARD_TOLERANCE = 1e-6;
  private static final double BACKWARD_TOLERANCE = 1e-4;

  private final CompiledOde ode;
  private final double[] ends;
  private final int[] cells;
  private final double[][][] responses;
  private final double[] integral;

  private SlicedAdjoint(CompiledOde ode, double[] times, double[] ends, int[] cells) {
    this.ode = ode;
    this.ends = ends;
    this.cells = cells;
    integral = new double[ode.equations.modelSize * cells.length];
    responses = new double[cells.length][][];
    for (int c = 0; c < cells.length; c++) {
      int place = Arrays.binarySearch(ends, times[cells[c] % times.length]);
      responses[c] = new double[place < 0 ? ~place : place + 1][ode.equations.modelSize];
    }
  }

  /** Solves an ODE whose cells are at the given times. */
  static Adjoint of(
      CompiledOde ode, double[] times, double[] ends, int[] cells, BooleanSupplier stop) {
    Tangents algebra = Tangents.recording();
    ForwardSweep sweep =
        new SensitivitySolver(ode, ode.equations.inputs(), times, new double[0], stop)
            .sweep(
                new Tolerances(ode.equations, FORWARD_TOLERANCE, 1e-4, null),
                algebra,
                new CellTable(ode.readouts.size(), times, 0));
    History history = Objects.requireNonNull(sweep.history);
    SlicedAdjoint slices = new SlicedAdjoint(ode, times, ends, cells);
    new BackwardSweep(sweep.field, cells, new double[0], BACKWARD_TOLERANCE, stop)
        .run(history, algebra, slices::add);
    List<String> ids = IntStream.range(0, ode.equations.modelSize).mapToObj(ode::id).toList();
    return new Adjoint(
        ids, slices.states(history, 0.5), slices.states(history, 0), slices.responses);
  }

  private void add(Bdf bdf, double start, double early, double late) {
    int place = Arrays.binarySearch(ends, early);
    for (int s = place < 0 ? ~place : place + 1; s < ends.length && begin(s) < late; s++) {
      Arrays.fill(integral, 0);
      bdf.integrate(start - Math.min(late, ends[s]), start - Math.max(early, begin(s)), integral);
      double weight = 1 / (ends[s] - begin(s));
      for (int c = 0; c < cells.length; c++) {
        for (int i = 0; s < responses[c].length && i < responses[c][s].length; i++) {
          responses[c][s][i] += weight * integral[i * cells.length + c];
        }
      }
    }
  }

  /** Returns the states at some share of the way through each slice. */
  private double[][] states(History history, double share) {
    double[][] states = new double[ends.length][ode.equations.modelSize];
    int next = 0;
    for (int s = 0; s < ends.length; s++) {
      double time = begin(s) + share * (ends[s] - begin(s));
      Stop at = history.stops.get(next);
      while (at.leadingIn().origin + at.clock() <= time && next + 1 < history.stops.size()) {
        at = history.stops.get(++next);
      }
      at.leadingIn().interpolate(Math.min(at.clock(), time - at.leadingIn().origin), states[s]);
    }
    return states;
  }

  private double begin(int slice) {
    return slice == 0 ? 0 : ends[slice - 1];
  }
}
