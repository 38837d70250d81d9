package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.process.JumpProcess.Action;
import org.sbmlsens.internal.process.JumpProcess.Assignment;

/** The events of one path, as SBML Level 3 has them. */
final class Events {
  private static final int LONGEST_CASCADE = 200_000;

  /** The events of this many last steps of an endless cascade are named. */
  private static final int NAMED_STEPS = 1_000;

  private static final int MOST_PENDING = 200_000;

  /**
   * An execution that waits for its time, with the event's formulas as they were when triggered.
   */
  private record Pending(int event, double time, double[] captured) {}

  private final State state;
  private final List<Action> all;
  private final boolean[] triggered;

  /** In order of time, and of triggering within a time. */
  private final List<Pending> pending = new ArrayList<>();

  Events(State state) {
    this.state = state;
    all = state.compiled.process.actions();
    triggered = new boolean[all.size()];
  }

  void reset() {
    pending.clear();
    for (int i = 0; i < triggered.length; i++) {
      triggered[i] = all.get(i).event().initialValue();
    }
  }

  void copy(Events other) {
    if (triggered.length > 0) {
      pending.clear();
      pending.addAll(other.pending);
      System.arraycopy(other.triggered, 0, triggered, 0, triggered.length);
    }
  }

  boolean isTriggered(int event) {
    return triggered[event];
  }

  double nextDue() {
    return pending.isEmpty() ? Double.POSITIVE_INFINITY : pending.get(0).time();
  }

  /** Executes events one at a time, looking at the triggers after each. Returns whether any ran. */
  boolean executeDue() {
    @Nullable Set<String> names = null;
    int executed = 0;
    for (scanTriggers(); nextDue() <= state.time(); scanTriggers()) {
      Pending next = pending.remove(mostUrgent());
      execute(next);
      state.switches.update();
      state.observePeaks();
      if (++executed > LONGEST_CASCADE - NAMED_STEPS || pending.size() > MOST_PENDING) {
        names = names == null ? new TreeSet<>() : names;
        names.add(all.get(next.event()).event().id());
        if (executed == LONGEST_CASCADE || pending.size() > MOST_PENDING) {
          throw PathRefusals.cascade(state, names);
        }
      }
    }
    return executed > 0;
  }

  private void scanTriggers() {
    int first = state.run(state.compiled.triggers);
    for (int i = 0; i < triggered.length; i++) {
      boolean now = state.slots[first + i] != 0;
      if (now && !triggered[i]) {
        schedule(i);
      } else if (!now && triggered[i] && !all.get(i).event().persistent()) {
        int event = i;
        pending.removeIf(waiting -> waiting.event() == event);
      }
      triggered[i] = now;
    }
  }

  private void schedule(int event) {
    double[] formulas = evaluate(event);
    double delay = formulas[0];
    if (!(delay >= 0)) {
      throw PathRefusals.event(state, all.get(event).event().id(), "its delay", delay);
    }
    double time = state.time() + delay;
    int place = pending.size();
    while (place > 0 && pending.get(place - 1).time() > time) {
      place--;
    }
    pending.add(place, new Pending(event, time, formulas));
  }

  /** Returns the delay, the priority if there is one, and each assignment's value and scale. */
  private double[] evaluate(int event) {
    Action action = all.get(event);
    int first = state.run(state.compiled.actions.get(event));
    return Arrays.copyOfRange(
        state.slots, first, first + firstValue(action) + 2 * action.assignments().size());
  }

  private static int firstValue(Action action) {
    return action.priority() == null ? 1 : 2;
  }

  /** Those without a priority go last, in the order in which they were triggered. */
  private int mostUrgent() {
    int chosen = 0;
    int ties = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < pending.size() && pending.get(i).time() <= state.time(); i++) {
      int event = pending.get(i).event();
      if (all.get(event).priority() != null) {
        double priority = evaluate(event)[1];
        if (priority > highest) {
          highest = priority;
          ties = 0;
        }
        if (priority == highest && (++ties == 1 || state.draw() * ties < 1)) {
          chosen = i;
        }
      }
    }
    return chosen;
  }

  private void execute(Pending due) {
    Action action = all.get(due.event());
    double[] now = evaluate(due.event());
    double[] values = action.event().useValuesFromTriggerTime() ? due.captured() : now;
    int at = firstValue(action);
    for (Assignment set : action.assignments()) {
      double value = values[at] * now[at + 1];
      state.slots[set.leaf().index()] =
          set.leaf().is(Leaf.COUNTED)
              ? count(
                  action.event().id(),
                  set.id(),
                  state.slots[set.leaf().index()],
                  ProcessInstance.snap(value))
              : value;
      at += 2;
    }
  }

  private double count(String event, String species, double before, double value) {
    if (!Double.isFinite(value)) {
      throw PathRefusals.event(state, event, "the count of " + species, value);
    }
    if (Math.max(value, before) >= State.LARGEST_EXACT_COUNT) {
      state.pathWarnings.warn(PathRefusals.hugeCount(species));
    }
    if (value < 0) {
      state.pathWarnings.warn(
          Diagnostic.warning(
              "event-negative-count",
              event,
              "Event "
                  + event
                  + " would have made the count of "
                  + species
                  + " negative, and set it to zero."));
      return 0;
    }
    if (value != Math.rint(value)) {
      state.pathWarnings.warn(
          Diagnostic.notice(
              "event-fractional-count",
              event,
              "Event "
                  + event
                  + " gave "
                  + species
                  + " a fractional count; each path rounds that at random, keeping the mean."));
      return Math.floor(value + state.draw());
    }
    return value;
  }
}
