package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import org.sbmlsens.internal.path.Branches;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.PathWarnings;
import org.sbmlsens.internal.path.ProcessInstance;
import org.sbmlsens.internal.path.Recording;
import org.sbmlsens.internal.path.SingularRateException;
import org.sbmlsens.internal.path.State;
import org.sbmlsens.internal.path.Timetable;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.random.Xoshiro256Plus;

/**
 * The paths in the lanes, and all that happens to them rarely: starting, being recorded, events,
 * finishing. A finished lane takes the next sample at once, so none idles while a slow path runs.
 */
final class Lanes {
  private final LaneSheet sheet;

  private final LaneRows rows;
  private final SideRows[] sides;
  private final KernelBatch batch;
  private final PathGroup group;
  private final Recording recording;
  private final Timetable timetable;
  private final PathWarnings pathWarnings;
  private final boolean hasBreaks;
  private final int variables;
  private final Lane[] lanes;
  private final double[] levels;
  private final long[] generator = new long[Xoshiro256Plus.WORDS];
  private int active;
  private int nextSample;
  private long steps;

  /** What is known of the sample in a lane, beyond its rows. */
  private static final class Lane {
    /** One for each side. What a step may change is newer in the rows. */
    final State[] states;

    final Branches[] branches;

    /** By side: the terms where the leaf set out. Terms may share a row, so rows start at zero. */
    final double[][] levelsAtStart;

    int sample;
    int leaf;
    int entry;
    double nextBreak;

    /** The steps of the kernel in which this sample did not fire. */
    long idleSteps;

    Lane(Recording recording, PathGroup group, int terms) {
      int sides = group.instances().size();
      levelsAtStart = new double[sides][terms];
      states = new State[sides];
      branches = new Branches[sides];
      for (int s = 0; s < sides; s++) {
        states[s] = new State(group.instances().get(s), recording.pathWarnings());
        branches[s] = new Branches(recording, group.firstSide() + s, group.instances().get(s));
      }
    }
  }

  Lanes(JumpProcess process, LaneRows rows, LaneSheet sheet, KernelBatch batch, PathGroup group) {
    this.sheet = sheet;
    this.batch = batch;
    this.group = group;
    this.rows = rows;
    sides =
        rows.sides.stream().map(side -> new SideRows(sheet, rows, side)).toArray(SideRows[]::new);
    recording = batch.recording();
    timetable = recording.timetable();
    pathWarnings = recording.pathWarnings();
    hasBreaks = process.hasBreaks();
    variables = process.slots();
    levels = new double[rows.sides.get(0).integrands.length];
    active = Math.min(rows.lanes, batch.count());
    lanes = new Lane[active];
    for (ProcessInstance instance : group.instances()) {
      // The lanes' code takes it that the constants in a product of counts are finite.
      new Path(instance, pathWarnings, null).reset(batch.chance(0));
    }
    for (int i = 0; i < active; i++) {
      sheet.setBits(LaneRows.LANE_BIT, i, 1L << i);
      lanes[i] = new Lane(recording, group, levels.length);
      start(i);
    }
  }

  /** Returns the number of lanes in use; they are the first. */
  int active() {
    return active;
  }

  /** Counts some proposals, and attends to the lanes whose bits the last one marked as due. */
  void attend(int proposals, long marked) {
    steps += proposals;
    long due = marked & (-1L >>> (Long.SIZE - active));
    // From the top, since the last lane moves into the place of one that is left empty.
    for (; due != 0; due ^= Long.highestOneBit(due)) {
      attend(63 - Long.numberOfLeadingZeros(due));
    }
  }

  KernelBatch.Outcome outcome(String kernel) {
    if (active == 0) {
      return batch.done(kernel);
    }
    int first = 0;
    for (int i = 1; i < active; i++) {
      first = lanes[i].sample < lanes[first].sample ? i : first;
    }
    return new KernelBatch.Outcome(
        kernel, lanes[first].sample, sheet.get(LaneRows.NEXT, first), firings(first));
  }

  private long firings(int i) {
    return rows.firings < 0 ? steps - lanes[i].idleSteps : (long) sheet.get(rows.firings, i);
  }

  private void attend(int i) {
    Lane lane = lanes[i];
    pathWarnings.turnTo(lane.sample);
    if (rows.rateIntegrals != null) {
      rows.rateIntegrals.catchUp(sheet, i);
    }
    if (sheet.get(LaneRows.ALARM, i) != 0) {
      returnDraws(i);
      for (SideRows side : sides) {
        side.clearIntegrands(i);
      }
      settle(i, sheet.get(LaneRows.TIME, i), false);
      return;
    }
    double next = sheet.get(LaneRows.NEXT, i);
    if (Double.isNaN(next)) {
      throw fault(i);
    }
    double then = Math.min(next, lane.nextBreak);
    for (; timetable.time(lane.entry) < then; lane.entry++) {
      record(i);
    }
    if (lane.entry == timetable.size()) {
      finish(i);
    } else if (next >= lane.nextBreak) {
      settle(i, lane.nextBreak, true);
    } else {
      // The proposal stands, so that more report times do not change the path.
      setStop(i);
    }
  }

  /** A lane sees a trigger one proposal late. Other kernels have not drawn that one's numbers. */
  private void returnDraws(int i) {
    for (int word = 0; word < generator.length; word++) {
      generator[word] = Double.doubleToRawLongBits(sheet.get(LaneRows.GENERATOR + word, i));
    }
    Xoshiro256Plus.stepBack(generator);
    Xoshiro256Plus.stepBack(generator);
    for (int word = 0; word < generator.length; word++) {
      sheet.setBits(LaneRows.GENERATOR + word, i, generator[word]);
    }
  }

  private void start(int i) {
    Lane lane = lanes[i];
    lane.sample = nextSample++;
    lane.leaf = 0;
    lane.entry = 0;
    pathWarnings.turnTo(lane.sample);
    for (int s = 0; s < sides.length; s++) {
      lane.states[s].reset(batch.chance(lane.sample));
      lane.branches[s].start(lane.sample, lane.states[s]);
      Arrays.fill(lane.levelsAtStart[s], 0);
    }
    for (int row : rows.cleared) {
      sheet.set(row, i, 0);
    }
    setOut(i, 0);
  }

  /** Goes back to the fork of the lane's next leaf. */
  private void rewind(int i) {
    Lane lane = lanes[i];
    int fork = timetable.entryOf(lane.leaf);
    lane.entry = fork + 1;
    for (int s = 0; s < sides.length; s++) {
      lane.branches[s].rewind(fork, lane.states[s], lane.levelsAtStart[s]);
    }
    setOut(i, timetable.time(fork));
  }

  private void setOut(int i, double time) {
    Lane lane = lanes[i];
    long seed = batch.noise(lane.sample, lane.leaf, group.noise()).seedOf(0);
    for (int word = 0; word < Xoshiro256Plus.WORDS; word++) {
      sheet.setBits(LaneRows.GENERATOR + word, i, PathNoise.derive(seed, word));
    }
    for (SideRows side : sides) {
      side.clearTerms(i);
    }
    sheet.set(LaneRows.TIME, i, time);
    resume(i, time);
    lane.idleSteps = steps;
    if (rows.firings >= 0) {
      sheet.set(rows.firings, i, 0);
    }
  }

  /** Drops the proposed firing, and executes the events and switches that are due at a time. */
  private void settle(int i, double time, boolean timePassed) {
    for (int s = 0; s < sides.length; s++) {
      State state = lanes[i].states[s];
      sides[s].copyOut(i, state, time);
      state.settle(timePassed);
    }
    resume(i, time);
    lanes[i].idleSteps++;
  }

  /** Puts a lane's states into the rows, to go on from a time without firing in this step. */
  private void resume(int i, double time) {
    Lane lane = lanes[i];
    lane.nextBreak = Double.POSITIVE_INFINITY;
    int changed = hasBreaks || lane.leaf == 0 ? rows.slots.length : rows.moving;
    for (int s = 0; s < sides.length; s++) {
      sides[s].copyIn(i, lane.states[s], changed);
      if (hasBreaks) {
        lane.nextBreak = Math.min(lane.nextBreak, lane.states[s].nextBreak());
      }
    }
    sheet.set(LaneRows.NEXT, i, time);
    sheet.set(LaneRows.POINT, i, Double.POSITIVE_INFINITY);
    setStop(i);
  }

  private void setStop(int i) {
    sheet.set(
        LaneRows.STOP,
        i,
        Math.min(timetable.time(lanes[i].entry), Math.nextDown(lanes[i].nextBreak)));
  }

  private void record(int i) {
    Lane lane = lanes[i];
    double sinceFiring = timetable.time(lane.entry) - sheet.get(LaneRows.TIME, i);
    for (int s = 0; s < sides.length; s++) {
      if (timetable.needsState(lane.entry)) {
        sides[s].copyOut(i, lane.states[s], sheet.get(LaneRows.TIME, i));
      }
      sides[s].readTerms(i, lane.levelsAtStart[s], sinceFiring, levels);
      lane.branches[s].record(lane.entry, lane.states[s], levels);
    }
  }

  private void finish(int i) {
    recording.addFirings(lanes[i].sample, rows.firings < 0 ? firings(i) - 1 : firings(i));
    for (SideRows side : sides) {
      side.takeWarnings(i, pathWarnings);
      side.clearIntegrands(i);
    }
    if (++lanes[i].leaf < timetable.leaves()) {
      rewind(i);
    } else if (nextSample < batch.count()) {
      start(i);
    } else {
      moveLastLaneTo(i);
    }
  }

  private void moveLastLaneTo(int i) {
    active--;
    lanes[i] = lanes[active];
    sheet.copyColumn(active, i);
    int lower = rows.sides.get(sides.length - 1).column;
    if (lower > 0) {
      sheet.copyColumn(active + lower, i + lower);
    }
    sheet.setBits(LaneRows.DUE, i, 0);
    sheet.setBits(LaneRows.LANE_BIT, i, 1L << i);
    sheet.setBits(LaneRows.LANE_BIT, active, 0);
  }

  /** Computes the lane's rates the plain way, which refuses one that has no limit either. */
  private SingularRateException fault(int i) {
    for (int s = 0; s < sides.length; s++) {
      path(i, s);
    }
    return new SingularRateException();
  }

  /** Returns a side of a lane as a path with all its rates, of which some may be limits. */
  Path path(int i, int side) {
    pathWarnings.turnTo(lanes[i].sample);
    Path path = new Path(group.instances().get(side), pathWarnings, null);
    System.arraycopy(lanes[i].states[side].slots(), 0, path.state().slots(), 0, variables);
    sides[side].copyOut(i, path.state(), sheet.get(LaneRows.TIME, i));
    path.updateAll();
    return path;
  }
}
