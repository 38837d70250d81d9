package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.path.Routines.Routine;

/** One path: a state, and the rates and terms that go with it, kept up to date firing by firing. */
public final class Path {
  /** Hears of each rate that a firing changes. */
  public interface Listener {
    void rateChanged(int jump);
  }

  /** Rates up to this leave room for their sum. */
  public static final double HIGHEST_RATE = 1e300;

  final State state;
  final double[] slots;

  /** The terms, each integrated up to when its jump's rate last changed. */
  final double[] levels;

  private final double[] since;
  private final double[] levelsNow;
  private final JumpTable jumps;
  private final double[] constants;
  private final @Nullable Listener listener;

  /** Whether some terms catch up when a rate changes, as opposed to being integrated. */
  private final boolean catchesUp;

  /** For each jump, the firing after which its rate was last computed. */
  private final long[] updatedAt;

  private long firings;

  public Path(ProcessInstance instance, PathWarnings pathWarnings, @Nullable Listener listener) {
    this.listener = listener;
    state = new State(instance, pathWarnings);
    slots = state.slots;
    jumps = instance.compiled.jumps;
    constants = instance.constants;
    levels = new double[jumps.integrands.length];
    levelsNow = new double[levels.length];
    since = new double[levels.length];
    updatedAt = new long[jumps.count];
    catchesUp = levels.length > jumps.integratedTerms.length;
  }

  public State state() {
    return state;
  }

  public int jumps() {
    return jumps.count;
  }

  /** Returns the number of jumps whose rates do not drift; they are the first. */
  public int steadyJumps() {
    return jumps.steady;
  }

  /** Returns a jump's rate. Just past a switch, a rate that drifts may be a hair under zero. */
  public double rate(int jump) {
    double rate = slots[jumps.rates + jump];
    return rate < 0 ? 0 : rate;
  }

  /** Goes back to time zero. */
  public void reset(long chance) {
    state.reset(chance);
    Arrays.fill(levelsNow, 0);
    resume();
  }

  /** Goes back to the fork at an entry of the timetable. */
  void rewind(Branches branches, int entry) {
    branches.rewind(entry, state, levelsNow);
    resume();
  }

  private void resume() {
    updateAll();
    // Only now, since a term that the last path left undefined would spoil this one's.
    System.arraycopy(levelsNow, 0, levels, 0, levels.length);
    Arrays.fill(since, state.time());
  }

  /** Executes what is due now that time has passed. */
  void settle() {
    if (state.settle(true)) {
      updateAll();
    }
  }

  /** Fires a jump, and returns whether that set off an event or a switch. */
  boolean fire(int jump) {
    if (jumps.isUneven[jump]) {
      update(jump);
    }
    if (levels.length > 0) {
      for (int term : jumps.countersOf[jump]) {
        levels[term] += slots[jumps.integrands[term]] / slots[jumps.rates + jump];
      }
    }
    int first = jumps.firstStep[jump];
    int end = jumps.firstStep[jump + 1];
    for (int step = first; step < end; step++) {
      int amount = jumps.stepAmounts[step];
      double count =
          slots[jumps.stepSpecies[step]] + (amount >= 0 ? constants[amount] : slots[~amount]);
      if (!Double.isFinite(count)) {
        throw PathRefusals.amount(state, state.compiled.process.jumps().get(jump));
      }
      // A count that moves in fractions may end a rounding error under zero.
      slots[jumps.stepSpecies[step]] = count < 0 ? 0 : count;
    }
    boolean scheduled = false;
    if (jumps.alarms[jump]) {
      double due = state.nextEvent();
      if (state.settle(false)) {
        updateAll();
        return true;
      }
      scheduled = state.nextEvent() != due;
    }
    updateReaders(first, end);
    return scheduled;
  }

  /** Computes again, once each, all that reads the counts of some steps. */
  private void updateReaders(int firstStep, int endStep) {
    if (jumps.shared.length > 0) {
      for (int step = firstStep; step < endStep; step++) {
        for (int term : jumps.sharedReaders[jumps.stepSpecies[step]]) {
          state.run(jumps.shared[term]);
        }
      }
    }
    long firing = ++firings;
    for (int step = firstStep; step < endStep; step++) {
      for (int reader : jumps.readers[jumps.stepSpecies[step]]) {
        if (updatedAt[reader] != firing) {
          updatedAt[reader] = firing;
          update(reader);
        }
      }
    }
  }

  /** Returns the terms as they will be at a time, if nothing fires before it. */
  double[] levelsAt(double time) {
    if (!catchesUp) {
      return levels;
    }
    for (int term = 0; term < levels.length; term++) {
      levelsNow[term] = levels[term] - slots[jumps.integrands[term]] * (time - since[term]);
    }
    for (int term : jumps.integratedTerms) {
      levelsNow[term] = levels[term];
    }
    return levelsNow;
  }

  /** Computes every rate from the state, and refuses one that has no finite value or limit. */
  public void updateAll() {
    for (Routine term : jumps.shared) {
      state.run(term);
    }
    for (int jump = 0; jump < jumps.count; jump++) {
      update(jump);
    }
  }

  private void update(int jump) {
    if (catchesUp) {
      for (int term : jumps.catchingUp[jump]) {
        levels[term] -= slots[jumps.integrands[term]] * (state.time() - since[term]);
        since[term] = state.time();
      }
    }
    int slot = jumps.rates + jump;
    double before = slots[slot];
    int[] product = jumps.massAction;
    if (product[3 * jump] == JumpTable.GENERAL) {
      runRoutine(jump);
    } else {
      slots[slot] =
          constants[product[3 * jump]]
              * (slots[product[3 * jump + 1]] * slots[product[3 * jump + 2]]);
    }
    if (!(Math.abs(slots[slot]) <= HIGHEST_RATE)) {
      resolve(jump);
    }
    if (listener != null && slots[slot] != before) {
      listener.rateChanged(jump);
    }
  }

  private void resolve(int jump) {
    state.compiled.singularRates.resolve(state, jump);
    double rate = slots[jumps.rates + jump];
    if (!(Math.abs(rate) <= HIGHEST_RATE)) {
      throw PathRefusals.rate(state, state.compiled.process.jumps().get(jump), rate);
    }
    noteWarnings(jump);
  }

  private void runRoutine(int jump) {
    state.run(Objects.requireNonNull(jumps.routines[jump]));
    if (Double.isFinite(slots[jumps.rates + jump])) {
      noteWarnings(jump);
    }
  }

  private void noteWarnings(int jump) {
    for (int watch = jumps.firstWatch[jump]; watch < jumps.firstWatch[jump + 1]; watch++) {
      if (slots[jumps.watches + watch] > 0) {
        state.pathWarnings.watch(watch);
      }
    }
    if (levels.length > 0 && slots[jumps.rates + jump] == 0) {
      for (int term : jumps.termsOf[jump]) {
        if (slots[jumps.integrands[term]] != 0) {
          state.pathWarnings.blind(term);
        }
      }
    }
  }
}
