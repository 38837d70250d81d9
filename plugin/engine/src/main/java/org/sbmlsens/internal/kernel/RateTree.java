package org.sbmlsens.internal.kernel;

/**
 * Rates under a tree of their sums, eight to a node, so that changing one or choosing one takes a
 * few steps however many there are. A sum is always added up afresh and never adjusted by a
 * difference, so rounding errors do not gather and a tiny rate beside a huge one keeps its share.
 */
final class RateTree {
  private static final int SHIFT = 3;
  private static final int FAN = 1 << SHIFT;

  /** The levels end to end, the rates first. */
  private final double[] sums;

  /** For each entry, the sum of its node's entries up to and with it. */
  private final double[] edges;

  private final int[] levelStarts;
  private final boolean[] isStale;
  private final int[] stale;
  private int staleCount;
  private double remainder;

  RateTree(int rates) {
    int levels = 1;
    for (int size = rates; size > FAN; size = nodes(size)) {
      levels++;
    }
    levelStarts = new int[levels + 1];
    for (int level = 0, size = Math.max(1, rates); level < levels; level++, size = nodes(size)) {
      levelStarts[level + 1] = levelStarts[level] + nodes(size) * FAN;
    }
    sums = new double[levelStarts[levels] + 1];
    edges = new double[sums.length];
    isStale = new boolean[sums.length / FAN + 1];
    stale = new int[isStale.length];
  }

  private static int nodes(int entries) {
    return (entries + FAN - 1) >> SHIFT;
  }

  void set(int index, double rate) {
    sums[index] = rate;
    markStale(index >> SHIFT);
  }

  private void markStale(int node) {
    if (!isStale[node]) {
      isStale[node] = true;
      stale[staleCount++] = node;
    }
  }

  /** Brings the sums up to date, and returns that of all rates. */
  double total() {
    // The queue holds each level's stale nodes before the next level's.
    for (int next = 0, level = 0; next < staleCount; next++) {
      int node = stale[next];
      int first = node << SHIFT;
      level += first >= levelStarts[level + 1] ? 1 : 0;
      isStale[node] = false;
      double edge = 0;
      for (int i = 0; i < FAN; i++) {
        edge += sums[first + i];
        edges[first + i] = edge;
      }
      int parent = levelStarts[level + 1] + ((first - levelStarts[level]) >> SHIFT);
      sums[parent] = edge;
      if (level + 2 < levelStarts.length) {
        markStale(parent >> SHIFT);
      }
    }
    staleCount = 0;
    return sums[sums.length - 1];
  }

  /** Returns the rate on which a point under the total falls, or -1 if rounding puts it on none. */
  int find(double point) {
    int index = 0;
    remainder = point;
    for (int level = levelStarts.length - 2; level >= 0; level--) {
      int first = levelStarts[level] + (index << SHIFT);
      int beyond = 0;
      for (int i = 0; i < FAN; i++) {
        // Counts the edges beyond the point by their signs, since a branch would be mispredicted.
        beyond += (int) (Double.doubleToRawLongBits(remainder - edges[first + i]) >>> 63);
      }
      if (beyond == 0) {
        return -1;
      }
      int child = FAN - beyond;
      remainder -= child == 0 ? 0 : edges[first + child - 1];
      index = (index << SHIFT) + child;
    }
    return index;
  }

  /** Returns how far into its rate the last point fell. */
  double remainder() {
    return remainder;
  }
}
