package org.sbmlsens.internal.sampling;

import java.io.Serializable;
import org.sbmlsens.internal.statistics.Comoments;

/**
 * What forks do for some samples. The first leaf of each is a sample without them.
 *
 * @param forked of the samples and their guides
 * @param firstLeaves the same for their first leaves
 */
public record ForkGain(Comoments forked, Comoments firstLeaves) implements Serializable {
  ForkGain plus(ForkGain other) {
    return new ForkGain(forked.plus(other.forked), firstLeaves.plus(other.firstLeaves));
  }

  /** Returns how many times larger the variance would be without forks; at least 1. */
  public double factor() {
    double factor = unexplained(firstLeaves) / unexplained(forked);
    return factor > 1 ? factor : 1;
  }

  private static double unexplained(Comoments moments) {
    return moments.products()[0][0] - moments.explained();
  }
}
