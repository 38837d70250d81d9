package org.sbmlsens.internal.kernel;

import java.util.function.Consumer;
import org.sbmlsens.internal.path.Recording;
import org.sbmlsens.internal.path.StopPoller;
import org.sbmlsens.internal.path.Trajectory;
import org.sbmlsens.internal.random.PathNoise;

/**
 * A run of samples for a kernel to make.
 *
 * @param key stands for the seed and the series
 * @param first the number of the first sample in its series
 * @param secondsLeft the processor time that the whole job is expected to take yet; zero if unknown
 */
public record KernelBatch(
    long key, long first, int count, Recording recording, StopPoller poller, double secondsLeft) {

  /**
   * How far a kernel got.
   *
   * @param kernel the name of the one that did most of the work
   * @param complete the length of the unbroken run of complete samples
   * @param time the time that the next sample had reached; NaN if there is none
   * @param firings the firings of that sample
   */
  public record Outcome(String kernel, int complete, double time, long firings) {}

  /** Returns the number of paths in a sample, on each side. */
  public int leaves() {
    return recording.timetable().leaves();
  }

  /** Returns one of the independent sources of noise of a leaf of a sample of this batch. */
  public PathNoise noise(int sample, int leaf, int index) {
    return PathNoise.of(key, first + sample, index).ofLeaf(leaf);
  }

  /**
   * Runs every leaf of every sample on one trajectory.
   *
   * @param index which source of noise to take
   * @param path runs the trajectory for as long as it goes
   */
  Outcome runEach(String kernel, Trajectory trajectory, int index, Consumer<PathNoise> path) {
    for (int sample = 0; sample < count; sample++) {
      for (int leaf = 0; leaf < leaves(); leaf++) {
        trajectory.start(sample, leaf, chance(sample));
        path.accept(noise(sample, leaf, index));
        if (!trajectory.isComplete()) {
          return new Outcome(kernel, sample, trajectory.time(), trajectory.firings());
        }
        recording.addFirings(sample, trajectory.firings());
      }
    }
    return done(kernel);
  }

  /** Returns the seed for the rounding and the ties of a sample. */
  public long chance(int sample) {
    return PathNoise.chance(key, first + sample);
  }

  /** Returns the outcome of a batch that is complete. */
  public Outcome done(String kernel) {
    return new Outcome(kernel, count, Double.NaN, 0);
  }
}
