package org.sbmlsens.internal.difference;

import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.Series;

/** The pairs behind a quotient. */
interface PairSeries {
  Series series();

  /** Returns the guide that they record, if any. */
  @Nullable Guidance guidance();

  /** Whether they move other parameters too. */
  boolean isJoint();

  /**
   * Adds to a round what it takes to reach a number of pairs.
   *
   * @param targets for each cell, the half-width that is aimed at
   */
  void extend(long pairs, double[] targets, Round round);
}
