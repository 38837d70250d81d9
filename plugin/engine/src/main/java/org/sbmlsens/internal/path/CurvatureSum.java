package org.sbmlsens.internal.path;

import java.util.Arrays;

/** Adds up the {@link Curvature}'s part of one path's guides, window by window. */
final class CurvatureSum {
  /** So many rows are added in one loop, since a row alone is too short to pay for starting one. */
  private static final int AT_ONCE = 4;

  private final Curvature.Numbers curvature;
  private final int species;

  /** By cell and species: the correction in the present window. */
  final double[] corrections;

  /** By species: what the firings have added, less the integral of their drift. */
  private final double[] noise;

  /** How far the species and then the moved inputs are from the ODE's, and the row of each. */
  private final double[] shifts;

  private final int[] rows;
  private int shiftCount;

  CurvatureSum(Curvature of) {
    curvature = of.numbers();
    species = curvature.slots().length;
    corrections = new double[of.cells() * species];
    noise = new double[species];
    shifts = new double[species + curvature.inputs().length + AT_ONCE];
    rows = new int[shifts.length];
    Arrays.setAll(rows, i -> i < species ? i : 0);
  }

  /** Begins a sample in its initial state. */
  void start(State state) {
    double[] inputs = state.inputs();
    Arrays.fill(shifts, 0);
    shiftCount = species;
    for (int i = 0; i < curvature.inputs().length; i++) {
      shifts[shiftCount] = inputs[curvature.inputs()[i]] - curvature.usual()[i];
      rows[shiftCount] = species + i;
      shiftCount += shifts[shiftCount] == 0 ? 0 : 1;
    }
    enter(0, state);
  }

  /**
   * Ends a window and begins the next. Summing by parts spares a copy of the last levels.
   *
   * @param levels the martingales of the jumps
   * @param to where the sum of the first cell is among the numbers
   */
  void leave(int window, State state, double[] levels, double[] numbers, int to) {
    if (!corrects(window) && !corrects(window + 1)) {
      return;
    }
    Arrays.fill(noise, 0);
    for (Curvature.Step step : curvature.steps()) {
      noise[step.species()] += step.amount() * levels[step.jump()];
    }
    add(1, numbers, to);
    enter(window + 1, state);
    if (corrects(window + 1)) {
      add(-1, numbers, to);
    }
  }

  private boolean corrects(int window) {
    return window < curvature.slopes().length && curvature.slopes()[window].length > 0;
  }

  private void add(int sign, double[] numbers, int to) {
    for (int cell = 0; cell * species < corrections.length; cell++) {
      double sum = 0;
      for (int i = 0; i < species; i++) {
        sum += corrections[cell * species + i] * noise[i];
      }
      numbers[to + cell] += sign * sum;
    }
  }

  private void enter(int window, State state) {
    Arrays.fill(corrections, 0);
    if (!corrects(window)) {
      return;
    }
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
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (byA * a[i] + byB * b[i]) + (byC * c[i] + byD * d[i]);
    }
  }
}
