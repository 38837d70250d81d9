package org.sbmlsens.internal.path;

import java.io.Serializable;
import java.util.List;

/**
 * Where a sample forks. At each fork every branch becomes two, which share their past and go on
 * with random numbers of their own. Each leaf is thus an exact path, and the sample is their mean.
 *
 * @param forks the times, ascending; one may come more than once
 * @param length about the firings of all branches, as a multiple of those of one path
 */
public record Branching(List<Double> forks, double length) implements Serializable {
  /** A plain path. */
  public static final Branching NONE = new Branching(List.of(), 1);

  public Branching {
    forks = List.copyOf(forks);
  }

  public int leaves() {
    return 1 << forks.size();
  }

  /** Returns the number of branches that arrive at a time. */
  public int branchesAt(double time) {
    int before = 0;
    while (before < forks.size() && forks.get(before) < time) {
      before++;
    }
    return 1 << before;
  }

  /** Returns the fork at which a leaf parts from the one before it. */
  int forkOf(int leaf) {
    return forks.size() - 1 - Integer.numberOfTrailingZeros(leaf);
  }
}
