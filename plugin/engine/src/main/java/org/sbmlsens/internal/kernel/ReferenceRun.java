package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.ProcessInstance;
import org.sbmlsens.internal.path.Trajectory;
import org.sbmlsens.spi.Chain;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Noise;
import org.sbmlsens.spi.Pair;
import org.sbmlsens.spi.Simulator;

/**
 * A batch on the reference kernel: the coupling and the simulator themselves run one sample after
 * another.
 */
final class ReferenceRun {

  private final KernelBatch batch;
  private final List<Trajectory> started = new ArrayList<>();
  private int sample;
  private int leaf;

  ReferenceRun(KernelBatch batch) {
    this.batch = batch;
  }

  /** Runs single paths. */
  KernelBatch.Outcome run(Simulator simulator, ProcessInstance instance) {
    Trajectory single = new Trajectory(batch.recording(), batch.poller(), 0, path(instance));
    return run(
        simulator.name(), 1, () -> simulator.run(start(single), batch.noise(sample, leaf, 0)));
  }

  /** Runs pairs. */
  KernelBatch.Outcome run(
      Coupling coupling, Simulator simulator, ProcessInstance upper, ProcessInstance lower) {
    Path first = path(upper);
    Path second = path(lower);
    Trajectory upperAlone = new Trajectory(batch.recording(), batch.poller(), 0, first);
    Trajectory lowerAlone = new Trajectory(batch.recording(), batch.poller(), 1, second);
    Trajectory both = new Trajectory(batch.recording(), batch.poller(), 0, first, second);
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
            return batch.noise(sample, leaf, index);
          }
        };
    return run(coupling.name() + " on " + simulator.name(), 2, () -> coupling.run(pair, simulator));
  }

  private KernelBatch.Outcome run(String who, int sides, Runnable oneLeaf) {
    for (long next = 0; next < (long) batch.count() * batch.leaves(); next++) {
      sample = (int) (next / batch.leaves());
      leaf = (int) (next % batch.leaves());
      started.clear();
      oneLeaf.run();
      int finished = 0;
      for (Trajectory trajectory : started) {
        if (!trajectory.isComplete() && batch.poller().isHalted()) {
          return new KernelBatch.Outcome(
              ReferenceKernel.NAME, sample, trajectory.time(), trajectory.firings());
        }
        finished += trajectory.isComplete() ? trajectory.sides() : 0;
        batch.recording().addFirings(sample, trajectory.firings());
      }
      if (finished != sides) {
        throw new IllegalStateException(who + " did not run each path once, to its end");
      }
    }
    return batch.done(ReferenceKernel.NAME);
  }

  private Chain start(Trajectory trajectory) {
    if (!started.contains(trajectory)) {
      started.add(trajectory);
      trajectory.start(sample, leaf, batch.chance(sample));
    }
    return trajectory;
  }

  private Path path(ProcessInstance instance) {
    return new Path(instance, batch.recording().pathWarnings(), null);
  }
}
