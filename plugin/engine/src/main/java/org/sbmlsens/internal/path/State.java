package org.sbmlsens.internal.path;

import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.path.Routines.Routine;
import org.sbmlsens.internal.process.JumpProcess.Quantity;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.random.Variates;

/** The variables of one path, with its switches and its pending events, but not its rates. */
public final class State {
  /** A little under 2^53: no path has firings enough to get from here to there by ones. */
  static final double LARGEST_EXACT_COUNT = 9e15;

  final ProcessInstance instance;
  final CompiledProcess compiled;
  final double[] slots;
  final PathWarnings pathWarnings;
  final Switches switches;
  private final Events events;
  private long chance;
  private long draws;

  public State(ProcessInstance instance, PathWarnings pathWarnings) {
    this.instance = instance;
    this.pathWarnings = pathWarnings;
    compiled = instance.compiled;
    slots = instance.start.clone();
    switches = new Switches(this);
    events = new Events(this);
  }

  /** Goes back to time zero, with counts rounded and the events of that moment executed. */
  public void reset(long chanceSeed) {
    chance = chanceSeed;
    draws = slots.length;
    instance.begin(chance, slots);
    if (compiled.process.hasBreaks()) {
      switches.reset();
      events.reset();
      settle(false);
    } else {
      observePeaks();
    }
  }

  /** Becomes what another state of the same model is. */
  void copy(State other) {
    System.arraycopy(other.slots, 0, slots, 0, compiled.process.slots());
    switches.copy(other.switches);
    events.copy(other.events);
    chance = other.chance;
    draws = other.draws;
  }

  /** Returns the inputs of this sample, which may have drawn its own. */
  double[] inputs() {
    return instance.inputsOf(chance);
  }

  /** Returns time and the variables, each at its node's index. A kernel may read and write them. */
  public double[] slots() {
    return slots;
  }

  public double time() {
    return slots[Graph.TIME_SLOT];
  }

  public void setTime(double time) {
    slots[Graph.TIME_SLOT] = time;
  }

  /** Returns the next time at which an event is due or a switch that only time moves will flip. */
  public double nextBreak() {
    return Math.min(events.nextDue(), switches.nextChange());
  }

  /** Returns the time of the first event that has been triggered and waits. */
  double nextEvent() {
    return events.nextDue();
  }

  /** Returns an event's trigger as it was last seen. */
  public boolean isTriggered(int event) {
    return events.isTriggered(event);
  }

  /**
   * Brings the switches up to date, and executes every event that is due.
   *
   * @param timePassed whether time has brought the path here, as opposed to a firing
   * @return whether any variable or switch changed
   */
  public boolean settle(boolean timePassed) {
    boolean changed = false;
    if (timePassed && switches.touchZero()) {
      observePeaks();
      events.executeDue();
      changed = true;
    }
    changed |= switches.update();
    observePeaks();
    return events.executeDue() || changed;
  }

  /** Lets the peaks see the state, whose switches must be up to date. */
  void observePeaks() {
    compiled.peaks.observe(this);
  }

  /** Warns of each count that is too large for a double to hold exactly. */
  void checkCounts() {
    for (Quantity count : compiled.counts) {
      if (slots[count.leaf().index()] >= LARGEST_EXACT_COUNT) {
        pathWarnings.warn(PathRefusals.hugeCount(count.id()));
      }
    }
  }

  /** Returns a uniform number for an event. Both paths of a pair draw the same sequence. */
  double draw() {
    return Variates.uniform(PathNoise.derive(chance, draws++));
  }

  /** Runs a routine, and returns the slot of its first result. */
  int run(Routine routine) {
    compiled.machine.run(routine.firstPass(), routine.endPass(), slots, instance.constants);
    return routine.firstSlot();
  }
}
