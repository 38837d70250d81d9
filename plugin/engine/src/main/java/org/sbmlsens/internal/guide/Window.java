package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sbmlsens.internal.integrator.Vectors;
import org.sbmlsens.internal.path.Branching;

/**
 * A span of time in which the guide's coefficients are constant.
 *
 * @param firings by jump: how often it fires in the window, by the ODE
 * @param coefficients by guided cell and jump; none for a cell whose time has passed
 */
record Window(double end, double[] firings, double[][] coefficients) {
  /** Returns the variance that the window adds to a cell's guide. */
  double variance(int cell) {
    double sum = 0;
    for (int jump = 0; jump < coefficients[cell].length; jump++) {
      sum += firings[jump] * coefficients[cell][jump] * coefficients[cell][jump];
    }
    return sum;
  }

  /**
   * Returns the variance that the guides would no longer explain if this window and the next were
   * one, as shares of the given variances, added over the cells.
   */
  double lossWith(Window next, double[] variances) {
    double loss = 0;
    for (int cell = 0; cell < coefficients.length; cell++) {
      if (coefficients[cell].length != next.coefficients[cell].length) {
        return Double.POSITIVE_INFINITY;
      }
      double sum = 0;
      for (int jump = 0; jump < coefficients[cell].length; jump++) {
        double gap = coefficients[cell][jump] - next.coefficients[cell][jump];
        sum += firings[jump] * share(next, jump) * gap * gap;
      }
      loss += sum > 0 ? sum / variances[cell] : 0;
    }
    return loss;
  }

  /** Returns this window and the next as one, with each coefficient averaged over the firings. */
  Window joinedWith(Window next) {
    double[][] joined = new double[coefficients.length][];
    for (int cell = 0; cell < joined.length; cell++) {
      joined[cell] = coefficients[cell].clone();
      for (int jump = 0; jump < joined[cell].length; jump++) {
        joined[cell][jump] +=
            share(next, jump) * (next.coefficients[cell][jump] - joined[cell][jump]);
      }
    }
    double[] sum = firings.clone();
    Vectors.add(sum, 1, next.firings);
    return new Window(next.end, sum, joined);
  }

  private double share(Window next, int jump) {
    return next.firings[jump] / (firings[jump] + next.firings[jump]);
  }

  /** Returns the window as it counts in the mean over some branches. */
  Window over(int branches) {
    double[] shared = firings.clone();
    Vectors.scale(shared, 1.0 / branches);
    return new Window(end, shared, coefficients);
  }

  /**
   * Joins neighbours, the most alike first, while there are too many or joining saves more time
   * than it adds variance. After a fork, a window costs more and explains less. No window reaches
   * past the time of one of its cells.
   *
   * @param variances by cell: that of the mean over a sample's leaves
   * @param firingsCost what a sample's firings cost, as a multiple of a window
   * @param leftAnyway the shares of the variances that the finest windows leave, added up
   */
  static List<Window> coarsen(
      List<Window> slices,
      Branching branching,
      double[] variances,
      int most,
      double firingsCost,
      double leftAnyway) {
    List<Window> windows = new ArrayList<>();
    List<Integer> branches = new ArrayList<>();
    for (Window slice : slices) {
      branches.add(branching.branchesAt(slice.end));
      windows.add(slice.over(branching.branchesAt(slice.end)));
    }
    IntToDoubleFunction lossPerStop =
        i -> windows.get(i).lossWith(windows.get(i + 1), variances) / branches.get(i);
    List<Double> losses =
        new ArrayList<>(
            IntStream.range(0, windows.size() - 1).mapToDouble(lossPerStop).boxed().toList());
    double left = leftAnyway;
    double cost = firingsCost + branches.stream().mapToInt(count -> count).sum();
    while (!losses.isEmpty()) {
      double least = Collections.min(losses);
      if (!Double.isFinite(least) || (windows.size() <= most && least / left > 1 / cost)) {
        break;
      }
      int at = losses.indexOf(least);
      left += least * branches.get(at);
      cost -= branches.remove(at);
      windows.set(at, windows.get(at).joinedWith(windows.remove(at + 1)));
      losses.remove(at);
      for (int i = Math.max(0, at - 1); i <= at && i < losses.size(); i++) {
        losses.set(i, lossPerStop.applyAsDouble(i));
      }
    }
    return windows;
  }
}
