package org.sbmlsens.internal.path;

/**
 * A factor for each of some rows and each of a guide's cells. A path applies them at every window,
 * and loops this short cost more to start than to run. So one loop serves several cells.
 */
final class CellFactors {
  /** The cells of one loop. It reads that many whether they exist or not. */
  static final int AT_ONCE = 6;

  private CellFactors() {}

  /** Returns room for the factors, row by row. */
  static double[] of(int rows, int cells) {
    return new double[rows * cells + AT_ONCE];
  }

  /** Adds each cell's sum of its factors times some numbers, to the sums from an index on. */
  static void addProducts(double[] factors, int cells, double[] x, double[] sums, int to) {
    int end = factors.length - AT_ONCE;
    for (int first = 0; first < cells; first += AT_ONCE) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      double e = 0;
      double f = 0;
      for (int row = 0, at = first; at < end; row++, at += cells) {
        double value = x[row];
        f += factors[at + 5] * value;
        e += factors[at + 4] * value;
        d += factors[at + 3] * value;
        c += factors[at + 2] * value;
        b += factors[at + 1] * value;
        a += factors[at] * value;
      }
      add(sums, to + first, cells - first, a, b, c);
      add(sums, to + first + 3, cells - first - 3, d, e, f);
    }
  }

  /** Adds a multiple of one row's factors. */
  static void addRow(double[] factors, int cells, int row, double x, double[] sums, int to) {
    int cell = 0;
    do {
      int at = row * cells + cell;
      add(sums, to + cell, cells - cell, x * factors[at], x * factors[at + 1], x * factors[at + 2]);
      cell += 3;
    } while (cell < cells);
  }

  private static void add(double[] sums, int to, int count, double a, double b, double c) {
    if (count > 0) {
      sums[to] += a;
    }
    if (count > 1) {
      sums[to + 1] += b;
    }
    if (count > 2) {
      sums[to + 2] += c;
    }
  }
}
