package org.sbmlsens.internal.estimation;

import java.util.BitSet;
import org.sbmlsens.internal.ensemble.Ensemble;

/** What all the estimators of one run share. */
record Experiment(Plan plan, Goal goal, long seed, Ensemble ensemble, Sampler sampler) {
  /** What rounding may leave in an observable, relative to its size. */
  private static final double ROUNDING = 1e-14;

  /** The share of its starting size against which an integrated variable's error is judged. */
  private static final double REMNANT = 1e-3;

  Grid grid() {
    return plan.grid();
  }

  /** Returns a new series, whose random numbers depend only on the seed and its name. */
  Series series(String name, Scorer scorer) {
    long key = mix(seed);
    for (int i = 0; i < name.length(); i++) {
      key = mix(key + name.charAt(i));
    }
    return new Series(key, scorer);
  }

  /** Returns the cells whose sensitivity to a parameter the structure does not prove zero. */
  BitSet reached(Parameter parameter) {
    Grid grid = grid();
    BitSet reached = new BitSet();
    for (int observable = 0; observable < grid.statistics().size(); observable++) {
      Ensemble.Reach reach = ensemble.reach(parameter.index(), observable);
      boolean hasNoNoise =
          grid.statistics().get(observable).isNoise() && !ensemble.isRandom(observable);
      if (reach != Ensemble.Reach.NEVER && !hasNoNoise) {
        boolean skipsStart = reach == Ensemble.Reach.AFTER_START && grid.times().get(0) == 0;
        reached.set(grid.cell(observable, skipsStart ? 1 : 0), grid.cell(observable + 1, 0));
      }
    }
    return reached;
  }

  boolean isRandom(int cell) {
    return ensemble.isRandom(grid().observable(cell));
  }

  /** Returns the relative error that rounding and integration may leave in an observable. */
  double tolerance() {
    return ROUNDING + ensemble.integrationError();
  }

  /**
   * Returns the size to which the tolerance refers in a cell. An observable that has died away is
   * known only to a share of what it was.
   */
  double level(Tally tally, int cell) {
    double now = Math.abs(tally.statistic(Statistic.MEAN, cell)) + tally.spread(cell, tolerance());
    return ensemble.integrationError() == 0
        ? now
        : Math.max(now, REMNANT * plan.startingSizes().get(grid().observable(cell)));
  }

  /** Returns a statistic of each cell as far as it is known by now, or else zero. */
  double[] known(Statistic statistic) {
    double[] known = new double[grid().size()];
    Tally fullest = sampler.fullest();
    for (int cell = 0; fullest != null && cell < known.length; cell++) {
      double value = fullest.statistic(statistic, cell);
      known[cell] = Double.isFinite(value) ? value : 0;
    }
    return known;
  }

  /** A step of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long state) {
    long bits = state + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
