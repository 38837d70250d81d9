package org.sbmlsens.internal.path;

import java.util.Arrays;
import org.sbmlsens.internal.integrator.Vectors;

/** Adds up the {@link Curvature}'s part of one path's guides, window by window. */
final class CurvatureSum {
  /** So many rows are added in one loop, since a row alone is too short to pay for starting one. */
  private static final int AT_ONCE = 4;

  private final Curvature.Numbers curvature;
  private final int species;

  private final int cells;

  /** The {@link CellFactors} by species: the corrections in the present window. */
  private final double[] corrections;

  /** By species: what the firings have added, less the integral of their drift, up to its start. */
  private final double[] noise;

  /** The same within the window. */
  private final double[] gain;

  /** How far the species and then the moved inputs are from the ODE's, and the row of each. */
  private final double[] shifts;

  private final int[] rows;
  private int shiftCount;

  CurvatureSum(Curvature of) {
    curvature = of.numbers();
    species = curvature.slots().length;
    cells = of.cells();
    corrections = CellFactors.of(species, cells);
    noise = new double[species];
    gain = new double[species];
    shifts = new double[species + curvature.inputs().length + AT_ONCE];
    rows = new int[shifts.length];
    Arrays.setAll(rows, i -> i < species ? i : 0);
  }

  /** Takes over the present window from another sum of the same sample. */
  void copy(CurvatureSum other) {
    Vectors.copy(corrections, other.corrections);
    Vectors.copy(noise, other.noise);
  }

  /** Begins a sample in its initial state. */
  void start(State state) {
    double[] inputs = state.inputs();
    Arrays.fill(shifts, 0);
    Arrays.fill(noise, 0);
    shiftCount = species;
    for (int i = 0; i < curvature.inputs().length; i++) {
      shifts[shiftCount] = inputs[curvature.inputs()[i]] - curvature.usual()[i];
      rows[shiftCount] = species + i;
      shiftCount += shifts[shiftCount] == 0 ? 0 : 1;
    }
    enter(0, state);
  }

  /**
   * Ends a window and begins the next.
   *
   * @param levels the martingales of the jumps
   * @param to where the sum of the first cell is among the numbers
   */
  void leave(int window, State state, double[] levels, double[] numbers, int to) {
    if (!corrects(window) && !corrects(window + 1)) {
      return;
    }
    for (int i = 0; i < species; i++) {
      gain[i] = -noise[i];
      noise[i] = 0;
    }
    for (Curvature.Step step : curvature.steps()) {
      double added = step.amount() * levels[step.jump()];
      gain[step.species()] += added;
      noise[step.species()] += added;
    }
    if (corrects(window)) {
      CellFactors.addProducts(corrections, cells, gain, numbers, to);
    }
    enter(window + 1, state);
  }

  private boolean corrects(int window) {
    return window < curvature.slopes().length && curvature.slopes()[window].length > 0;
  }

  private void enter(int window, State state) {
    if (!corrects(window)) {
      return;
    }
    Arrays.fill(corrections, 0);
    for (int i = 0; i < species; i++) {
      shifts[i] = state.slots[curvature.slots()[i]] - curvature.centers()[window][i];
    }
    for (int first = 0; first < shiftCount; first += AT_ONCE) {
      addRows(curvature.slopes()[window], first);
    }
  }

  private void addRows(double[][] slopes, int first) {
    double[] a = slopes[rows[first]];
    double[] b = slopes[rows[first + 1]];
    double[] c = slopes[rows[first + 2]];
    double[] d = slopes[rows[first + 3]];
    double byA = shifts[first];
    double byB = shifts[first + 1];
    double byC = shifts[first + 2];
    double byD = shifts[first + 3];
    double[] sums = corrections;
    for (int i = 0; i < a.length; i++) {
      sums[i] += (byA * a[i] + byB * b[i]) + (byC * c[i] + byD * d[i]);
    }
  }
}
