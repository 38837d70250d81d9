package org.sbmlsens.internal.path;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One side of a sample on its way through a {@link Branching}, depth first. It records the path,
 * keeps what it was at each fork, and after the last leaf puts their mean into the recording.
 */
public final class Branches {
  /** A path as it was at a fork. */
  private record Fork(
      State state, double[] levels, double[] numbers, @Nullable CurvatureSum curvature) {}

  private final Recording recording;
  private final Timetable timetable;
  private final int side;

  /** By entry of the timetable. */
  private final @Nullable Fork[] forks;

  private final @Nullable LeafSums sums;
  private final @Nullable CurvatureSum curvature;

  private int sample;

  public Branches(Recording recording, int side, ProcessInstance instance) {
    this.recording = recording;
    this.side = side;
    timetable = recording.timetable();
    curvature = newCurvature();
    forks = new Fork[timetable.size()];
    for (int entry : timetable.forkEntries) {
      forks[entry] =
          new Fork(
              new State(instance, recording.pathWarnings()),
              new double[instance.compiled.functionals.terms().size()],
              new double[recording.pathSize],
              newCurvature());
    }
    sums = timetable.leaves() > 1 ? new LeafSums(recording) : null;
  }

  private @Nullable CurvatureSum newCurvature() {
    return timetable.curvature == null ? null : new CurvatureSum(timetable.curvature);
  }

  private static void copy(@Nullable CurvatureSum from, @Nullable CurvatureSum to) {
    if (from != null && to != null) {
      to.copy(from);
    }
  }

  /** Begins the first leaf of a sample, in its initial state. */
  public void start(int next, State state) {
    sample = next;
    if (curvature != null) {
      curvature.start(state);
    }
  }

  /** Records the path at an entry of the timetable, given its terms as they are at that time. */
  public void record(int entry, State state, double[] levels) {
    recording.record(sample, side, entry, state, levels);
    int window = timetable.guideWindows[entry];
    if (curvature != null && window >= 0) {
      curvature.leave(
          window, state, levels, recording.numbers, recording.curvatureStart(sample, side));
    }
    Fork fork = forks[entry];
    if (fork != null) {
      copy(curvature, fork.curvature());
      fork.state().copy(state);
      fork.state().setTime(timetable.time(entry));
      System.arraycopy(levels, 0, fork.levels(), 0, levels.length);
      System.arraycopy(
          recording.numbers, recording.start(sample, side), fork.numbers(), 0, recording.pathSize);
    }
    if (sums != null && entry == timetable.size() - 1) {
      sums.add(recording.start(sample, side));
    }
  }

  /** Puts a state and its terms back to what they were at the entry of a fork. */
  public void rewind(int entry, State state, double[] levels) {
    Fork fork = Objects.requireNonNull(forks[entry]);
    copy(fork.curvature(), curvature);
    state.copy(fork.state());
    System.arraycopy(fork.levels(), 0, levels, 0, levels.length);
    System.arraycopy(
        fork.numbers(), 0, recording.numbers, recording.start(sample, side), recording.pathSize);
  }
}
