package org.sbmlsens.internal.path;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one firing of each jump is expected to add to some cells, window by window. With these
 * coefficients c and the martingales M of the jumps, a path's guide for a cell is the sum of the
 * integrals of c dM. Its mean is zero whatever the coefficients are.
 */
public final class Guide implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double[] NONE = {};

  /**
   * So many of a curvature's factors take as long as one of the others, since they go in vectors.
   */
  public static final int SIDE_BY_SIDE = 3;

  private final double[] windowEnds;

  /**
   * By cell, window and jump: the coefficient less that of the next window. Summing by parts lets a
   * path add its levels at each window's end, without keeping those of the last one.
   */
  private final double[][][] drops;

  private final @Nullable Curvature curvature;
  private final Branching branching;
  private final double leapsPerFiring;
  private final long size;

  /**
   * Creates a guide.
   *
   * @param coefficients by cell, window and jump; a window in which a cell is not guided may have
   *     none
   */
  public Guide(double[] windowEnds, double[][][] coefficients) {
    this(windowEnds, drops(coefficients), null, Branching.NONE, Double.POSITIVE_INFINITY);
  }

  private Guide(
      double[] windowEnds,
      double[][][] drops,
      @Nullable Curvature curvature,
      Branching branching,
      double leapsPerFiring) {
    this.leapsPerFiring = leapsPerFiring;
    this.windowEnds = windowEnds;
    this.drops = drops;
    this.curvature = curvature;
    this.branching = branching;
    long factors = 0;
    for (int window = 0; window < windowEnds.length; window++) {
      long branches = branching.branchesAt(windowEnds[window]);
      factors += curvature == null ? 0 : branches * curvature.sizeOf(window) / SIDE_BY_SIDE;
      for (int cell = 0; cell < drops.length; cell++) {
        factors += branches * factors(cell, window).length;
      }
    }
    size = factors;
  }

  private static double[][][] drops(double[][][] coefficients) {
    double[][][] drops = new double[coefficients.length][][];
    for (int cell = 0; cell < drops.length; cell++) {
      double[][] windows = coefficients[cell];
      drops[cell] = new double[windows.length][];
      for (int window = 0; window < windows.length; window++) {
        double[] next = window + 1 < windows.length ? windows[window + 1] : NONE;
        double[] drop =
            Arrays.copyOf(windows[window], Math.max(windows[window].length, next.length));
        for (int jump = 0; jump < next.length; jump++) {
          drop[jump] -= next[jump];
        }
        drops[cell][window] = Arrays.stream(drop).allMatch(c -> c == 0) ? NONE : drop;
      }
    }
    return drops;
  }

  /** Returns the same guide for samples that fork. */
  public Guide with(Branching other) {
    return new Guide(windowEnds, drops, curvature, other, leapsPerFiring);
  }

  /** Returns the same guide with another second order, or with none. */
  public Guide withCurvature(@Nullable Curvature other) {
    return new Guide(windowEnds, drops, other, branching, leapsPerFiring);
  }

  /** Returns the same guide with a forecast, which lets the paths that record it leap. */
  public Guide withLeaps(double forecast) {
    return new Guide(windowEnds, drops, curvature, branching, forecast);
  }

  public double leapsPerFiring() {
    return leapsPerFiring;
  }

  public @Nullable Curvature curvature() {
    return curvature;
  }

  public Branching branching() {
    return branching;
  }

  public List<Double> windowEnds() {
    return Arrays.stream(windowEnds).boxed().toList();
  }

  public int cells() {
    return drops.length;
  }

  /** Returns the number of factors that a sample has to apply. */
  public long size() {
    return size;
  }

  /** Returns the factor of each jump's level at a window's end; none if all are zero. */
  double[] factors(int cell, int window) {
    return window < drops[cell].length ? drops[cell][window] : NONE;
  }
}
