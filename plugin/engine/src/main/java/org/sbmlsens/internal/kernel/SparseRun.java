package org.sbmlsens.internal.kernel;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.path.MassAction;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.Trajectory;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.random.Xoshiro256Plus;

/**
 * A batch on the sparse kernel. A firing updates only the rates that read what it changed, and a
 * tree chooses the next. In a pair each jump has one strip, as high as its larger rate; the point
 * that picks the strip fires each path whose rate it is under.
 */
final class SparseRun implements Path.Listener {

  private static final int WORK_OF_STEP = 32;

  private final KernelBatch batch;
  private final PathGroup group;
  private final Path first;
  private final Path last;
  private final boolean isPair;
  private final Trajectory trajectory;

  /** The tree holds this many jumps. The others drift, so all of them change all the time. */
  private final int steady;

  private final RateTree strips;
  private final DoubleSupplier steadyTotal;
  private final @Nullable MassAction massAction;

  SparseRun(KernelBatch batch, PathGroup group) {
    this.batch = batch;
    this.group = group;
    Path[] paths = new Path[group.instances().size()];
    for (int i = 0; i < paths.length; i++) {
      paths[i] = new Path(group.instances().get(i), batch.recording().pathWarnings(), this);
    }
    first = paths[0];
    last = paths[paths.length - 1];
    isPair = paths.length == 2;
    trajectory = new Trajectory(batch.recording(), batch.poller(), group.firstSide(), paths);
    steady = first.steadyJumps();
    strips = new RateTree(steady);
    steadyTotal = strips::total;
    massAction =
        MassAction.fits(group.instances().get(0).compiled()) ? new MassAction(paths) : null;
  }

  @Override
  public void rateChanged(int jump) {
    if (jump < steady) {
      strips.set(jump, isPair ? Math.max(first.rate(jump), last.rate(jump)) : first.rate(jump));
    }
  }

  /** Runs the samples. */
  KernelBatch.Outcome run() {
    return batch.runEach(SparseKernel.NAME, trajectory, group.noise(), this::runPath);
  }

  private void runPath(PathNoise noise) {
    Xoshiro256Plus random = noise.stream(0);
    if (massAction != null) {
      runMassAction(massAction, random);
    }
    while (trajectory.isRunning()) {
      if (trajectory.drifts()) {
        driftAndFire(random.exponential(), random.uniform());
      } else {
        waitAndFire(random.exponential(), random.uniform());
      }
    }
  }

  /** Runs a whole path, and turns to the trajectory only for its records. */
  private void runMassAction(MassAction counts, Xoshiro256Plus random) {
    MassAction.Listener listener = strips::set;
    counts.copyIn(listener);
    double time = trajectory.time();
    long firings = 0;
    while (trajectory.isRunning()) {
      double total = strips.total();
      double wait = random.exponential() / total;
      double share = random.uniform();
      if (time + wait > trajectory.nextRecord()
          || !(total < Path.HIGHEST_RATE)
          || batch.poller().after(WORK_OF_STEP)) {
        counts.copyOut(time);
        if (!(total < Path.HIGHEST_RATE)) {
          first.updateAll();
          last.updateAll();
        }
        if (trajectory.advance(wait) != wait) {
          break;
        }
      }
      time += wait;
      int jump = strips.find(share * total);
      if (jump >= 0) {
        counts.fire(jump, strips.remainder(), listener);
        firings++;
      }
    }
    trajectory.addFirings(firings);
  }

  private void waitAndFire(double amount, double share) {
    double total = strips.total();
    double wait = amount / total;
    if (trajectory.advance(wait) == wait) {
      fire(strips.find(share * total), strips.remainder());
    }
  }

  private void driftAndFire(double amount, double share) {
    if (!trajectory.integrateTotal(amount, steadyTotal)) {
      return;
    }
    double edge = strips.total();
    double point = share * (edge + trajectory.strips(steady, first.jumps()));
    if (point < edge) {
      fire(strips.find(point), strips.remainder());
      return;
    }
    for (int jump = steady; jump < first.jumps(); jump++) {
      double next = edge + trajectory.strip(jump);
      if (point < next) {
        fire(jump, point - edge);
        return;
      }
      edge = next;
    }
  }

  private void fire(int jump, double height) {
    if (jump >= 0) {
      trajectory.fire(jump, height < first.rate(jump), isPair && height < last.rate(jump));
    }
  }
}
