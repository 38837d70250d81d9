package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sbmlsens.internal.integrator.Vectors;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.path.Branching;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Plan;

/**
 * A guide in fine slices of time, from which those that paths record are cut.
 *
 * @param cells the cells that it guides, ascending
 * @param limit the states of the ODE in the same slices
 * @param firings by slice
 * @param variances by cell and slice: what that adds to the guide
 */
record SlicedGuide(
    int[] cells,
    List<Window> slices,
    JumpsAlongLimit limit,
    double[] firings,
    double[][] variances) {
  /** The most numbers in an adjoint, and in each order of a guide: 16 MB. */
  static final int MOST_NUMBERS = 2_000_000;

  private static final int SLICES = 160;

  /** Asks for the adjoint of as many cells at a time as fit in memory. */
  static SlicedGuide of(
      Plan plan, JumpProcess process, int[] cells, Limit limit, BooleanSupplier stop) {
    double[] reports =
        plan.grid().times().stream().mapToDouble(t -> t).filter(t -> t > 0).toArray();
    int memory = (int) Math.max(1, MOST_NUMBERS / ((long) cells.length * process.jumps().size()));
    double[] ends =
        TimeSlices.ends(reports, Math.min(memory, Math.max(SLICES, 4 * reports.length)));
    int atOnce =
        (int) Math.max(1, MOST_NUMBERS / ((long) ends.length * plan.network().variables().size()));
    List<Window> slices = new ArrayList<>();
    for (int first = 0; ; first += atOnce) {
      int[] some = Arrays.copyOfRange(cells, first, Math.min(cells.length, first + atOnce));
      JumpsAlongLimit jumps = new JumpsAlongLimit(process, ends, limit.adjoint(ends, some, stop));
      List<Window> part = jumps.windows(memory);
      for (int slice = 0; slice < ends.length; slice++) {
        if (first == 0) {
          slices.add(
              new Window(ends[slice], part.get(slice).firings(), new double[cells.length][]));
        }
        System.arraycopy(
            part.get(slice).coefficients(),
            0,
            slices.get(slice).coefficients(),
            first,
            some.length);
      }
      if (first + some.length == cells.length) {
        return of(cells, slices, jumps);
      }
    }
  }

  private static SlicedGuide of(int[] cells, List<Window> slices, JumpsAlongLimit limit) {
    double[][] variances = new double[cells.length][slices.size()];
    double[] firings = new double[slices.size()];
    for (int s = 0; s < firings.length; s++) {
      firings[s] = Arrays.stream(slices.get(s).firings()).sum();
      for (int cell = 0; cell < cells.length; cell++) {
        variances[cell][s] = slices.get(s).variance(cell);
      }
    }
    return new SlicedGuide(cells, slices, limit, firings, variances);
  }

  /** Returns each cell's variance in the mean over the leaves of a sample. */
  double[] variances(Branching branching) {
    double[] sums = new double[cells.length];
    for (int s = 0; s < slices.size(); s++) {
      int branches = branching.branchesAt(slices.get(s).end());
      for (int cell = 0; cell < sums.length; cell++) {
        sums[cell] += variances[cell][s] / branches;
      }
    }
    return sums;
  }

  /** Returns how often each jump fires in a path. */
  double[] firingsOfJumps() {
    double[] firings = new double[slices.get(0).firings().length];
    slices.forEach(slice -> Vectors.add(firings, 1, slice.firings()));
    return firings;
  }

  /** Returns the root mean square of each jump's coefficient in a cell, over its firings. */
  double[] effects(int cell) {
    double[] squares = new double[slices.get(0).firings().length];
    double[] firings = new double[squares.length];
    for (Window slice : slices) {
      double[] coefficients = slice.coefficients()[cell];
      for (int jump = 0; jump < coefficients.length; jump++) {
        squares[jump] += slice.firings()[jump] * coefficients[jump] * coefficients[jump];
        firings[jump] += slice.firings()[jump];
      }
    }
    Arrays.setAll(
        squares, jump -> firings[jump] > 0 ? Math.sqrt(squares[jump] / firings[jump]) : 0);
    return squares;
  }
}
