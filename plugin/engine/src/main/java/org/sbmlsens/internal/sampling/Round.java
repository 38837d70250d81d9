package org.sbmlsens.internal.sampling;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sbmlsens.internal.question.Goal;

/** The samples to take before the estimates are looked at again, the most urgent first. */
public final class Round {
  /** The samples that a series starts with: few, so that even a heavy model gives something. */
  public static final int FIRST = 6;

  /** How many times longer a series may get in one round. */
  static final int GROWTH = 4;

  /** The most that a series gains in one round, which bounds the list of its blocks. */
  private static final long MOST_ADDED = 1 << 22;

  /** A series is long past both of these. Before that, more rounds cost more than they save. */
  private static final int LONG_SAMPLES = 64;

  private static final double LONG_FIRINGS = 2e6;

  private static final double VERY_LONG_FIRINGS = 1e7;

  /** A round with fewer samples would leave lanes and threads idle. */
  private static final int FEWEST_ADDED = 24;

  private final Map<Series, Long> counts = new LinkedHashMap<>();

  /** Returns the count that a series should reach next, on its way to the count that it needs. */
  public static long next(long count, double needed) {
    double most = Math.max(FIRST, Math.min(GROWTH * count, count + MOST_ADDED));
    return (long) Math.max((double) count, Math.min(most, Math.ceil(needed)));
  }

  /** Asks that a series have at least this many samples. */
  public Round extend(Series series, long count) {
    if (count > series.count() && series.refusal() == null) {
      counts.merge(series, count, Math::max);
    }
    return this;
  }

  /**
   * The same for a guided series, with the count raised to fill the lanes as far as the goal
   * allows.
   */
  public Round fill(Series series, long wanted, Goal goal) {
    long count = allowed(series, wanted);
    long lanes = series.scorer().design().lanes();
    long added = Math.max(0, count - series.count());
    long full = series.count() + (added + lanes - 1) / lanes * lanes;
    return extend(series, Math.max(count, Math.min(full, goal.mostPaths())));
  }

  /**
   * What a guide leaves has long tails, so its needs are rough. A long series at most doubles, and
   * a very long one grows by half.
   */
  public static long allowed(Series series, long wanted) {
    long count = series.count();
    double firings = count * series.firingsPerSample();
    if (firings > VERY_LONG_FIRINGS && count >= FEWEST_ADDED) {
      return Math.min(wanted, count + Math.max(FEWEST_ADDED, count / 2));
    }
    return count >= LONG_SAMPLES && firings > LONG_FIRINGS ? Math.min(wanted, 2 * count) : wanted;
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  /** Returns how many samples each series should have. */
  Map<Series, Long> counts() {
    return counts;
  }
}
