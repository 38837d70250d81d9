package org.sbmlsens.internal.path;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
   * By window: the coefficients less those of the next window. Summing by parts lets a path add its
   * levels at each window's end, without keeping those of the last one.
   */
  private final Drops[] drops;

  private final int cells;

  private final @Nullable Curvature curvature;
  private final Branching branching;
  private final double leapsPerFiring;
  private final long size;

  /** The {@link CellFactors} by jump, for a range of cells outside of which all are zero. */
  record Drops(int firstCell, int cells, int jumps, double[] factors) implements Serializable {}

  /**
   * Creates a guide.
   *
   * @param coefficients by cell, window and jump; a window in which a cell is not guided may have
   *     none
   */
  public Guide(double[] windowEnds, double[][][] coefficients) {
    this(
        windowEnds,
        coefficients.length,
        IntStream.range(0, windowEnds.length)
            .mapToObj(window -> drops(coefficients, window))
            .toArray(Drops[]::new),
        null,
        Branching.NONE,
        Double.POSITIVE_INFINITY);
  }

  private Guide(
      double[] windowEnds,
      int cells,
      Drops[] drops,
      @Nullable Curvature curvature,
      Branching branching,
      double leapsPerFiring) {
    this.leapsPerFiring = leapsPerFiring;
    this.windowEnds = windowEnds;
    this.drops = drops;
    this.cells = cells;
    this.curvature = curvature;
    this.branching = branching;
    long factors = 0;
    for (int window = 0; window < windowEnds.length; window++) {
      long branches = branching.branchesAt(windowEnds[window]);
      factors += curvature == null ? 0 : branches * curvature.sizeOf(window) / SIDE_BY_SIDE;
      factors += branches * drops[window].cells * drops[window].jumps;
    }
    size = factors;
  }

  private static Drops drops(double[][][] coefficients, int window) {
    int first = coefficients.length;
    int end = 0;
    int jumps = 0;
    for (int cell = 0; cell < coefficients.length; cell++) {
      double[] own = in(coefficients[cell], window);
      double[] next = in(coefficients[cell], window + 1);
      if (!Arrays.equals(own, next)) {
        first = Math.min(first, cell);
        end = cell + 1;
        jumps = Math.max(jumps, Math.max(own.length, next.length));
      }
    }
    int cells = Math.max(0, end - first);
    double[] factors = CellFactors.of(jumps, cells);
    for (int cell = 0; cell < cells; cell++) {
      double[] own = Arrays.copyOf(in(coefficients[first + cell], window), jumps);
      double[] next = Arrays.copyOf(in(coefficients[first + cell], window + 1), jumps);
      for (int jump = 0; jump < jumps; jump++) {
        factors[jump * cells + cell] = own[jump] - next[jump];
      }
    }
    return new Drops(first, cells, jumps, factors);
  }

  private static double[] in(double[][] windows, int window) {
    return window < windows.length ? windows[window] : NONE;
  }

  /** Returns the same guide for samples that fork. */
  public Guide with(Branching other) {
    return new Guide(windowEnds, cells, drops, curvature, other, leapsPerFiring);
  }

  /** Returns the same guide with another second order, or with none. */
  public Guide withCurvature(@Nullable Curvature other) {
    return new Guide(windowEnds, cells, drops, other, branching, leapsPerFiring);
  }

  /** Returns the same guide with a forecast, which lets the paths that record it leap. */
  public Guide withLeaps(double forecast) {
    return new Guide(windowEnds, cells, drops, curvature, branching, forecast);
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
    return cells;
  }

  /** Returns the number of factors that a sample has to apply. */
  public long size() {
    return size;
  }

  /** Returns the factors of the jumps' levels at a window's end. */
  Drops drops(int window) {
    return drops[window];
  }
}
