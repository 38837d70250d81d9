package org.sbmlsens.internal.sampling;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.statistics.Comoments;
import org.sbmlsens.internal.statistics.CrossFit;

/**
 * What a guide does for one sensitivity.
 *
 * @param fit the samples with their controls
 * @param paths of the observable and its guide on single paths
 * @param moved the samples whose first control was not zero
 * @param forks what they gain, if that is known for all samples
 */
public record GuidedScore(CrossFit fit, Comoments paths, long moved, @Nullable ForkGain forks)
    implements Serializable {
  /**
   * A path of a kind not yet seen may well be one that the guide does not follow. So at least this
   * share of the observable's spread counts as unexplained.
   */
  private static final double LEAST_UNEXPLAINED = 0.25;

  /** What the samples of a run may cost even where fewer would seem to do, in about nanoseconds. */
  private static final double CHEAP = 1.5e8;

  private static final int MOST_CHEAP_PATHS = 8192;

  public GuidedScore(CrossFit fit, Comoments paths, long moved) {
    this(fit, paths, moved, null);
  }

  /**
   * Returns the samples to take whatever they say, given the cost of one. What a guide leaves is
   * small and has long tails: thirty paths that never switch look certain, and are wrong.
   */
  public static long fewestPaths(double cost) {
    // A power of two, so that it does not creep up with each new count of the firings.
    return Long.highestOneBit((long) Math.min(MOST_CHEAP_PATHS, CHEAP / cost));
  }

  GuidedScore plus(GuidedScore other) {
    return new GuidedScore(
        fit.plus(other.fit),
        paths.plus(other.paths),
        moved + other.moved,
        forks == null || other.forks == null ? null : forks.plus(other.forks));
  }

  /**
   * Returns the observable's mean, less what its guide's mean is off by; or else a given number.
   */
  public double center(double otherwise) {
    double[][] products = paths.products();
    double center = paths.means()[0] - products[0][1] / products[1][1] * paths.means()[1];
    return Double.isFinite(center) ? center : otherwise;
  }

  /** Returns the share of the observable's standard deviation that the guide leaves. */
  public double unexplained() {
    double explained = paths.explained() / paths.products()[0][0];
    return explained > 0 ? Math.max(LEAST_UNEXPLAINED, Math.sqrt(Math.max(0, 1 - explained))) : 1;
  }
}
