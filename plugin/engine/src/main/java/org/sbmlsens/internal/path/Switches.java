package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.List;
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

  private final State state;
  private final List<Switch> all;
  private final double[] changeAt;

  /** For each switch, the variables that its argument read when it was last updated. */
  private final double[][] seen;

  Switches(State state) {
    this.state = state;
    all = state.compiled.process.switches();
    changeAt = new double[all.size()];
    seen = new double[all.size()][];
    Arrays.setAll(seen, i -> new double[state.compiled.switchSignals.get(i).variableCount()]);
  }

  void reset() {
    Arrays.fill(changeAt, 0);
  }

  void copy(Switches other) {
    for (int i = 0; i < changeAt.length; i++) {
      changeAt[i] = other.changeAt[i];
      System.arraycopy(other.seen[i], 0, seen[i], 0, seen[i].length);
    }
  }

  /** Gives each switch the value of its argument, and returns whether any changed. */
  boolean update() {
    boolean changed = false;
    for (int i = 0; i < changeAt.length; i++) {
      if (differs(i)) {
        state.slots[all.get(i).leaf().index()] = wanted(i);
        changed = true;
      }
      if (state.compiled.switchSignals.get(i).noteVariables(state, seen[i])) {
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
          changeAt[i] = foresee(i);
        }
        first = Math.min(first, changeAt[i]);
      }
    }
    return first;
  }

  private double foresee(int i) {
    Signal signal = state.compiled.switchSignals.get(i);
    double end = state.instance.horizon;
    if (signal.isMonotone() && !signal.isPure()) {
      // Such a search is quick, and its start differs from path to path.
      return firstChange(i, end);
    }
    return state
        .instance
        .remember(
            signal.course(state, state.time(), end), () -> new double[] {firstChange(i, end)})[0];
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
    return all.get(i).valueAt(state.slots[state.run(state.compiled.switchArguments.get(i))]);
  }

  private boolean differs(int i) {
    return !holds(i, wanted(i));
  }

  private boolean holds(int i, double value) {
    return Double.compare(value, state.slots[all.get(i).leaf().index()]) == 0;
  }

  private double firstChange(int i, double until) {
    if (until <= state.time()) {
      return Double.POSITIVE_INFINITY;
    }
    Signal signal = state.compiled.switchSignals.get(i);
    if (signal.isMonotone() && holdsAt(i, until)) {
      return Double.POSITIVE_INFINITY;
    }
    return signal
        .in(state)
        .firstChange(
            value -> holds(i, all.get(i).valueAt(value)),
            state.time(),
            until,
            signal.isMonotone()
                ? Double.POSITIVE_INFINITY
                : SHORTEST_SPAN * state.instance.horizon);
  }

  private boolean holdsAt(int i, double time) {
    double now = state.time();
    state.setTime(time);
    boolean holds = !differs(i);
    state.setTime(now);
    return holds;
  }
}
