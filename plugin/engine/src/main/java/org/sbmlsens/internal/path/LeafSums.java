package org.sbmlsens.internal.path;

import java.util.Arrays;

/**
 * Averages what the leaves of a sample record. Girsanov's samples are products with a weight, so
 * the covariances with each weight are kept too. The first leaf shows what a sample would be
 * without forks.
 */
final class LeafSums {
  private final double[] numbers;
  private final int leaves;

  /** Where a path's numbers hold the weights, and what they multiply. */
  private final int[] weights;

  private final int[] factors;

  /** How many of the last factors have a curvature. Those are the last of the numbers. */
  private final int curved;

  /** The sums are of differences from the first leaf, so that what never varies stays exact. */
  private final double[] first;

  private final double[] sums;
  private final double[] products;
  private int added;

  LeafSums(Recording recording) {
    numbers = recording.numbers;
    leaves = recording.timetable().leaves();
    weights = recording.lastTallies;
    factors = recording.lastObservablesAndGuides;
    Curvature curvature = recording.timetable().curvature;
    curved = curvature == null ? 0 : curvature.cells();
    first = new double[recording.pathSize];
    sums = new double[first.length];
    products = new double[factors.length * weights.length];
  }

  /** Adds the leaf whose numbers start at an index. The last is replaced by the means. */
  void add(int start) {
    if (added++ == 0) {
      System.arraycopy(numbers, start, first, 0, first.length);
      Arrays.fill(sums, 0);
      Arrays.fill(products, 0);
      return;
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] += numbers[start + i] - first[i];
    }
    for (int f = 0, at = 0; f < factors.length; f++) {
      double factor = numbers[start + factors[f]] - first[factors[f]];
      for (int weight : weights) {
        products[at++] += factor * (numbers[start + weight] - first[weight]);
      }
    }
    if (added == leaves) {
      added = 0;
      writeMeans(start);
    }
  }

  private void writeMeans(int start) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= leaves;
      numbers[start + i] = first[i] + sums[i];
    }
    int to = start + first.length;
    for (int factor : factors) {
      numbers[to++] = first[factor];
    }
    for (int i = 1; i <= curved; i++) {
      numbers[to - i] += first[first.length - i];
    }
    for (int f = 0, at = 0; f < factors.length; f++) {
      for (int weight : weights) {
        numbers[to + at] = products[at] / leaves - sums[factors[f]] * sums[weight];
        at++;
      }
    }
  }
}
