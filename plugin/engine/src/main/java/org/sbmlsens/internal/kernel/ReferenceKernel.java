package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.Setting;
import org.sbmlsens.internal.path.Trajectory;
import org.sbmlsens.spi.Chain;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Noise;
import org.sbmlsens.spi.Pair;
import org.sbmlsens.spi.Simulator;

/** Runs any coupling on any simulator, for any model, one sample after another. */
public final class ReferenceKernel {
  public static final String NAME = "reference";

  private final Block block;
  private final List<Trajectory> started = new ArrayList<>();
  private int sample;

  public ReferenceKernel(Block block) {
    this.block = block;
  }

  /** Runs single paths. */
  public Block.Outcome run(Simulator simulator, Setting setting) {
    Trajectory single = new Trajectory(block.recording(), block.halt(), 0, path(setting));
    return run(simulator.name(), 1, () -> simulator.run(start(single), block.noise(sample, 0)));
  }

  /** Runs pairs. */
  public Block.Outcome run(Coupling coupling, Simulator simulator, Setting upper, Setting lower) {
    Path first = path(upper);
    Path second = path(lower);
    Trajectory upperAlone = new Trajectory(block.recording(), block.halt(), 0, first);
    Trajectory lowerAlone = new Trajectory(block.recording(), block.halt(), 1, second);
    Trajectory both = new Trajectory(block.recording(), block.halt(), 0, first, second);
    Pair pair =
        new Pair() {
          @Override
          public Chain upper() {
            return start(upperAlone);
          }

          @Override
          public Chain lower() {
            return start(lowerAlone);
          }

          @Override
          public Chain split() {
            return start(both);
          }

          @Override
          public Noise noise(int index) {
            return block.noise(sample, index);
          }
        };
    return run(coupling.name() + " on " + simulator.name(), 2, () -> coupling.run(pair, simulator));
  }

  private Block.Outcome run(String who, int sides, Runnable oneSample) {
    for (sample = 0; sample < block.count(); sample++) {
      started.clear();
      oneSample.run();
      int finished = 0;
      for (Trajectory trajectory : started) {
        if (!trajectory.isComplete() && block.halt().isHalted()) {
          return new Block.Outcome(NAME, sample, trajectory.time(), trajectory.firings());
        }
        finished += trajectory.isComplete() ? trajectory.sides() : 0;
        block.recording().addFirings(sample, trajectory.firings());
      }
      if (finished != sides) {
        throw new IllegalStateException(who + " did not run each path once, to its end");
      }
    }
    return block.done(NAME);
  }

  private Chain start(Trajectory trajectory) {
    if (!started.contains(trajectory)) {
      started.add(trajectory);
      trajectory.start(sample, block.chance(sample));
    }
    return trajectory;
  }

  private Path path(Setting setting) {
    return new Path(setting, block.recording().findings(), null);
  }
}
