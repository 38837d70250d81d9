package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.List;
import org.sbmlsens.internal.graph.Interval;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.process.JumpProcess.Switch;

/**
 * The switches of one path, and when they flip. Interval arithmetic rules out whole spans of time,
 * so no pulse is too narrow to be found. A switch that reads a variable with a rate rule cannot be
 * foreseen; the integrator watches it.
 */
final class Switches {
  /** In a span shorter than this share of the run, only the ends are compared. */
  private static final double SHORTEST_SPAN = 1e-10;

  /**
   * After this many spans the search gets coarser, or it would never end on a formula like t - t.
   */
  private static final int PATIENCE = 20_000;

  private final State state;
  private final List<Switch> all;
  private final double[] changeAt;
  private int visited;
  private double shortest;

  Switches(State state) {
    this.state = state;
    all = state.blueprint.process.switches();
    changeAt = new double[all.size()];
  }

  void reset() {
    Arrays.fill(changeAt, 0);
  }

  /** Gives each switch the value of its argument, and returns whether any changed. */
  boolean update() {
    boolean changed = false;
    for (int i = 0; i < changeAt.length; i++) {
      if (differs(i)) {
        state.slots[all.get(i).leaf().index()] = wanted(i);
        changed = true;
      }
      if (!state.blueprint.switchSignals.get(i).isPure()) {
        changeAt[i] = 0;
      }
    }
    return changed;
  }

  /**
   * Two sides that crossed were equal for an instant, though perhaps at no time that a double can
   * hold. Sets the switches of such equalities to zero, and returns whether there were any.
   */
  boolean touchZero() {
    boolean touched = false;
    for (int i = 0; i < changeAt.length; i++) {
      int slot = all.get(i).leaf().index();
      if (all.get(i).isEquality() && wanted(i) * state.slots[slot] < 0) {
        state.slots[slot] = 0;
        touched = true;
      }
    }
    return touched;
  }

  /** Returns the first flip of a switch that neither firings nor rate rules move. */
  double nextChange() {
    double first = Double.POSITIVE_INFINITY;
    double now = state.time();
    for (int i = 0; i < changeAt.length; i++) {
      if (!all.get(i).argument().reads(Leaf.CONTINUOUS)
          && !all.get(i).argument().reads(Leaf.COUNTED)) {
        if (changeAt[i] <= now) {
          int which = i;
          double end = state.setting.horizon;
          changeAt[i] =
              state
                  .setting
                  .remember(
                      state.blueprint.switchSignals.get(i).course(state, now, end),
                      () -> new double[] {firstChange(which, end)})[0];
        }
        first = Math.min(first, changeAt[i]);
      }
    }
    return first;
  }

  /**
   * Returns the first flip, up to a time, of a switch that reads counts, if they stay as they are.
   */
  double nextChangeOnCounts(double until) {
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i < changeAt.length; i++) {
      if (!all.get(i).argument().reads(Leaf.CONTINUOUS)
          && all.get(i).argument().reads(Leaf.COUNTED)) {
        first = Math.min(first, firstChange(i, until));
      }
    }
    return first;
  }

  /** Whether a switch that reads a variable with a rate rule is out of date. */
  boolean hasDrifted() {
    for (int i = 0; i < changeAt.length; i++) {
      if (all.get(i).argument().reads(Leaf.CONTINUOUS) && differs(i)) {
        return true;
      }
    }
    return false;
  }

  private double wanted(int i) {
    return all.get(i).valueAt(state.slots[state.run(state.blueprint.switchArguments.get(i))]);
  }

  private boolean differs(int i) {
    return !holds(i, wanted(i));
  }

  private boolean holds(int i, double value) {
    return Double.compare(value, state.slots[all.get(i).leaf().index()]) == 0;
  }

  private double firstChange(int i, double until) {
    visited = 0;
    shortest = SHORTEST_SPAN * state.setting.horizon;
    return until > state.time() ? search(i, state.time(), until) : Double.POSITIVE_INFINITY;
  }

  private double search(int i, double from, double to) {
    Interval bounds = state.blueprint.switchSignals.get(i).over(state, from, to);
    if (holds(i, all.get(i).valueAt(bounds.low())) && holds(i, all.get(i).valueAt(bounds.high()))) {
      return Double.POSITIVE_INFINITY;
    }
    if (++visited % PATIENCE == 0) {
      shortest *= 10;
    }
    if (to - from <= shortest) {
      return holdsAt(i, to) ? Double.POSITIVE_INFINITY : bisect(i, from, to);
    }
    double middle = from + (to - from) / 2;
    double early = search(i, from, middle);
    return early < Double.POSITIVE_INFINITY ? early : search(i, middle, to);
  }

  /** Returns the very first double at which the switch no longer holds. */
  private double bisect(int i, double holding, double flipped) {
    long low = Double.doubleToLongBits(holding);
    long high = Double.doubleToLongBits(flipped);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (holdsAt(i, Double.longBitsToDouble(middle))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }

  private boolean holdsAt(int i, double time) {
    return holds(i, all.get(i).valueAt(state.blueprint.switchSignals.get(i).at(state, time)));
  }
}
