package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sbmlsens.internal.path.Branching;

/**
 * When each cell's variance arises along the ODE, and what a path costs meanwhile. A species that
 * turns over fast has all its noise from the last moments, which cost little to run again. So it
 * pays to fork shortly before the report.
 *
 * @param ends of the slices of time
 * @param firings by slice, as shares of a path's
 * @param costs by slice, as shares of a path's; the last includes that of ending a leaf
 * @param variances by guided cell and slice, as shares of the cell's
 */
record NoiseProfile(double[] ends, double[] firings, double[] costs, double[][] variances) {
  private static final int MOST_FORKS = 12;

  /** The share of a variance that counts as early, since the ODE does not see every cause. */
  private static final double UNFORESEEN = 1e-3;

  /** A fork must save this share of the work, since the forecast is rough. */
  private static final double LEAST_SAVING = 0.05;

  /** Returns the share of a cell's variance that is left in the mean over a sample's leaves. */
  double left(Branching branching, int position) {
    double left = 0;
    for (int slice = 0; slice < ends.length; slice++) {
      left += variances[position][slice] / branching.branchesAt(ends[slice]);
    }
    return UNFORESEEN + (1 - UNFORESEEN) * left;
  }

  /** Returns the samples that the neediest cell takes with some forks. */
  double samples(Branching branching, List<Double> needs, double fewest) {
    return IntStream.range(0, needs.size())
        .mapToDouble(cell -> needs.get(cell) * left(branching, cell))
        .reduce(fewest, Math::max);
  }

  /**
   * Returns the branching that finishes with the least work. Forks are added one by one, each where
   * it saves most.
   *
   * @param needs by guided cell: the plain paths that it would take
   * @param fewest the samples that are taken however they fork
   */
  Branching cheapest(List<Double> needs, double fewest) {
    double[] ofCells = needs.stream().mapToDouble(need -> need).toArray();
    double[] branches = new double[ends.length];
    Arrays.fill(branches, 1);
    List<Double> forks = new ArrayList<>();
    while (forks.size() < MOST_FORKS) {
      double[] works = worksWithFork(branches, ofCells, fewest);
      int best = ends.length - 1;
      for (int slice = 0; slice < ends.length; slice++) {
        best = works[slice] < works[best] ? slice : best;
      }
      if (!(works[best] < (1 - LEAST_SAVING) * works[ends.length - 1])) {
        break;
      }
      forks.add(ends[best]);
      for (int slice = best + 1; slice < ends.length; slice++) {
        branches[slice] *= 2;
      }
    }
    double length = 0;
    for (int slice = 0; slice < ends.length; slice++) {
      length += firings[slice] * branches[slice];
    }
    return forks.isEmpty()
        ? Branching.NONE
        : new Branching(forks.stream().sorted().toList(), length);
  }

  /** Returns the work with one more fork at each slice's end. That after the last does nothing. */
  private double[] worksWithFork(double[] branches, double[] needs, double fewest) {
    double cost = 0;
    double[] left = new double[needs.length];
    for (int slice = 0; slice < ends.length; slice++) {
      cost += costs[slice] * branches[slice];
      for (int cell = 0; cell < left.length; cell++) {
        left[cell] += variances[cell][slice] / branches[slice];
      }
    }
    double[] works = new double[ends.length];
    for (int slice = ends.length - 1; slice >= 0; slice--) {
      // A soft maximum, since the needs are rough and a fork may help only one of two equals.
      double sum = fewest * fewest;
      for (int cell = 0; cell < left.length; cell++) {
        double need = needs[cell] * (UNFORESEEN + (1 - UNFORESEEN) * left[cell]);
        sum += need * need;
        left[cell] -= variances[cell][slice] / branches[slice] / 2;
      }
      works[slice] = cost * Math.sqrt(sum);
      cost += costs[slice] * branches[slice];
    }
    return works;
  }
}
