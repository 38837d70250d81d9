package org.sbmlsens.internal.kernel;

/**
 * Rates under a tree of their sums, four to a node, so that changing one or choosing one takes a
 * few steps however many there are. A sum is always added up afresh and never adjusted by a
 * difference, so rounding errors do not gather and a tiny rate beside a huge one keeps its share.
 */
final class RateTree {
  private static final int ROOT = 1;
  private static final int FAN = 4;
  private static final int NONE = 0;

  /** The children of node n are from 4n on. */
  private final double[] sums;

  private final int firstRate;

  /** How far the point lies into each child of a node. */
  private final double[] offsets = new double[FAN];

  /** The only lowest node whose sums, up to the root, are out of date. */
  private int stale = NONE;

  private double remainder;

  RateTree(int rates) {
    int width = FAN;
    while (width < rates) {
      width *= FAN;
    }
    firstRate = width;
    sums = new double[2 * width];
  }

  void set(int index, double rate) {
    sums[firstRate + index] = rate;
    int parent = (firstRate + index) >> 2;
    // What the two nodes have in common above them can wait.
    for (int node = stale, other = parent; node != other && node != NONE; node >>= 2, other >>= 2) {
      add(node);
    }
    stale = parent;
  }

  /** Brings the sums up to date, and returns that of all rates. */
  double total() {
    for (int node = stale; node != NONE; node >>= 2) {
      add(node);
    }
    stale = NONE;
    return sums[ROOT];
  }

  private void add(int node) {
    int first = FAN * node;
    sums[node] = (sums[first] + sums[first + 1]) + (sums[first + 2] + sums[first + 3]);
  }

  /** Returns the rate on which a point under the total falls, or -1 if rounding puts it on none. */
  int find(double point) {
    int node = ROOT;
    double left = point;
    while (node < firstRate) {
      int first = FAN * node;
      double two = sums[first] + sums[first + 1];
      double second = left - sums[first];
      double third = left - two;
      double fourth = left - (two + sums[first + 2]);
      offsets[0] = left;
      offsets[1] = second;
      offsets[2] = third;
      offsets[3] = fourth;
      // Counts by signs and looks up, since a branch would be mispredicted.
      int child = FAN - 1 - signBit(second) - signBit(third) - signBit(fourth);
      left = offsets[child];
      node = first + child;
    }
    remainder = left;
    return left < sums[node] ? node - firstRate : -1;
  }

  private static int signBit(double number) {
    return (int) (Double.doubleToRawLongBits(number) >>> (Long.SIZE - 1));
  }

  /** Returns how far into its rate the last point fell. */
  double remainder() {
    return remainder;
  }
}
