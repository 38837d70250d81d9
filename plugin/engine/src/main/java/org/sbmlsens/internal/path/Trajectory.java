package org.sbmlsens.internal.path;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.spi.Chain;

/**
 * One path, or two on one clock, as a chain for a simulator. Two paths have the three channels for
 * each jump that {@link org.sbmlsens.spi.Pair#split} describes.
 */
public final class Trajectory implements Chain {
  final Path[] paths;
  private final Branches[] branches;
  private final Recording recording;
  private final Timetable timetable;
  private final StopPoller poller;
  private final int workOfStep;
  private final @Nullable Flow flow;
  private int entry;
  private long firings;
  private double nextBreak;

  /** Joins paths that are recorded as the sides from {@code firstSide} on. */
  public Trajectory(Recording recording, StopPoller poller, int firstSide, Path... paths) {
    this.recording = recording;
    this.poller = poller;
    this.paths = paths;
    branches = new Branches[paths.length];
    Arrays.setAll(branches, i -> new Branches(recording, firstSide + i, paths[i].state.instance));
    timetable = recording.timetable();
    workOfStep = 8 + Math.min(paths[0].jumps(), 500);
    flow = paths[0].state.compiled.drifts ? new Flow(this) : null;
  }

  /** Begins the next leaf of a sample, given the seed for the sample's rounding and its ties. */
  public void start(int sample, int leaf, long chance) {
    entry = leaf == 0 ? 0 : timetable.entryOf(leaf) + 1;
    firings = 0;
    recording.pathWarnings().turnTo(sample);
    for (int i = 0; i < paths.length; i++) {
      if (leaf == 0) {
        paths[i].reset(chance);
        branches[i].start(sample, paths[i].state);
      } else {
        paths[i].rewind(branches[i], entry - 1);
      }
    }
    findNextBreak();
    if (flow != null) {
      flow.reset();
    }
  }

  public double time() {
    return paths[0].state.time();
  }

  public int sides() {
    return paths.length;
  }

  public long firings() {
    return firings;
  }

  public boolean isComplete() {
    return entry == timetable.size();
  }

  @Override
  public int channels() {
    return paths[0].jumps() * (paths.length == 1 ? 1 : 3);
  }

  @Override
  public double rate(int channel) {
    if (paths.length == 1) {
      return paths[0].rate(channel);
    }
    double upper = paths[0].rate(channel / 3);
    double lower = paths[1].rate(channel / 3);
    double shared = Math.min(upper, lower);
    return channel % 3 == 0 ? shared : (channel % 3 == 1 ? upper : lower) - shared;
  }

  @Override
  public boolean isRunning() {
    return !isComplete() && !poller.isHalted();
  }

  @Override
  public boolean drifts() {
    return flow != null;
  }

  @Override
  public double advance(double wait) {
    if (flow != null || !(wait >= 0)) {
      throw new IllegalArgumentException(
          "a chain that drifts must be integrated, and no wait may be negative");
    }
    double now = time();
    boolean interrupted = now + wait >= nextBreak;
    double then = interrupted ? nextBreak : now + wait;
    while (nextRecord() < then) {
      record();
    }
    if (isComplete() || poller.after(workOfStep)) {
      return Math.min(0, Math.nextDown(wait));
    }
    for (Path path : paths) {
      path.state.setTime(then);
    }
    if (!interrupted) {
      return wait;
    }
    settle();
    return Math.min(then - now, Math.nextDown(wait));
  }

  @Override
  public boolean integrateTotal(double amount) {
    return integrateTotal(amount, () -> strips(0, paths[0].steadyJumps()));
  }

  /** As {@link #integrateTotal(double)}, for a kernel that keeps the sum of the steady rates. */
  public boolean integrateTotal(double amount, DoubleSupplier steadyTotal) {
    return Objects.requireNonNull(flow, "this chain does not drift")
        .integrateTotal(amount, steadyTotal);
  }

  /** Returns the sum of a jump's channels: in a pair, the larger of its two rates. */
  public double strip(int jump) {
    double first = paths[0].rate(jump);
    return paths.length == 1 ? first : Math.max(first, paths[1].rate(jump));
  }

  /** Returns the sum of the channels of a run of jumps. */
  public double strips(int from, int to) {
    double total = 0;
    for (int jump = from; jump < to; jump++) {
      total += strip(jump);
    }
    return total;
  }

  @Override
  public int integrateEach(double[] amounts) {
    return Objects.requireNonNull(flow, "this chain does not drift").integrateEach(amounts);
  }

  @Override
  public void fire(int channel) {
    if (paths.length == 1) {
      fire(channel, true, false);
    } else {
      fire(channel / 3, channel % 3 != 2, channel % 3 != 1);
    }
  }

  /** Counts firings that were carried out elsewhere. */
  public void addFirings(long count) {
    firings += count;
  }

  /** Fires a jump in the first path, the second, or both. */
  public void fire(int jump, boolean inFirst, boolean inSecond) {
    firings++;
    boolean alarmed = inFirst && paths[0].fire(jump);
    if ((inSecond && paths[1].fire(jump)) || alarmed) {
      findNextBreak();
    }
  }

  double nextBreak() {
    return nextBreak;
  }

  public double nextRecord() {
    return timetable.time(entry);
  }

  /** Counts the work of some steps of integration, and returns whether to go on. */
  boolean goesOnAfter(int steps) {
    return !poller.after(steps * workOfStep) && !isComplete();
  }

  /** Records the paths at the next entry of the timetable. */
  void record() {
    for (int i = 0; i < paths.length; i++) {
      branches[i].record(entry, paths[i].state, paths[i].levelsAt(nextRecord()));
    }
    entry++;
  }

  /** Executes what is due now that time has passed. */
  void settle() {
    for (Path path : paths) {
      path.settle();
    }
    findNextBreak();
  }

  private void findNextBreak() {
    nextBreak = Double.POSITIVE_INFINITY;
    for (Path path : paths) {
      nextBreak = Math.min(nextBreak, path.state.nextBreak());
    }
    if (flow != null) {
      flow.survey();
    }
  }
}
