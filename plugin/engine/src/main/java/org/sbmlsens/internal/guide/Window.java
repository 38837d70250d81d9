package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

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
    double[] sum = new double[firings.length];
    Arrays.setAll(sum, jump -> firings[jump] + next.firings[jump]);
    return new Window(next.end, sum, joined);
  }

  private double share(Window next, int jump) {
    return next.firings[jump] / (firings[jump] + next.firings[jump]);
  }

  /**
   * Joins neighbours, the most alike first, while there are too many or joining saves more time
   * than it adds variance. No window reaches past the time of one of its cells.
   *
   * @param firingsCost what a path's firings cost, as a multiple of a window
   * @param leftAnyway the shares of the variances that the finest windows leave, added up
   */
  static List<Window> coarsen(
      List<Window> slices, double[] variances, int most, double firingsCost, double leftAnyway) {
    List<Window> windows = new ArrayList<>(slices);
    List<Double> losses = new ArrayList<>();
    for (int i = 0; i + 1 < windows.size(); i++) {
      losses.add(windows.get(i).lossWith(windows.get(i + 1), variances));
    }
    double left = leftAnyway;
    while (!losses.isEmpty()) {
      double least = Collections.min(losses);
      if (!Double.isFinite(least)
          || (windows.size() <= most && least / left > 1 / (firingsCost + windows.size()))) {
        break;
      }
      left += least;
      int at = losses.indexOf(least);
      windows.set(at, windows.get(at).joinedWith(windows.remove(at + 1)));
      losses.remove(at);
      for (int i = Math.max(0, at - 1); i <= at && i < losses.size(); i++) {
        losses.set(i, windows.get(i).lossWith(windows.get(i + 1), variances));
      }
    }
    return windows;
  }
}
