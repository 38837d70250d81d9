package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.Trajectory;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.random.Xoshiro256Plus;

/**
 * A batch on the next reaction method. Each jump keeps the time at which it is due, which moves
 * only when its rate does, and a tournament among those times names the next.
 */
final class NextReactionRun implements Path.Listener {
  private final KernelBatch batch;
  private final PathGroup group;
  private final Path path;
  private final Trajectory trajectory;
  private final Xoshiro256Plus[] processes;

  /** For each jump: what is left of its exponential number, as of when, and its rate since then. */
  private final double[] ahead;

  private final double[] since;
  private final double[] rates;
  private final double[] due;

  /** A binary tree from index 1, whose leaves are the jumps: the one due first under each node. */
  private final int[] winners;

  NextReactionRun(KernelBatch batch, PathGroup group) {
    this.batch = batch;
    this.group = group;
    path = new Path(group.instances().get(0), batch.recording().pathWarnings(), this);
    trajectory = new Trajectory(batch.recording(), batch.poller(), group.firstSide(), path);
    processes = new Xoshiro256Plus[path.jumps()];
    ahead = new double[processes.length];
    since = new double[processes.length];
    rates = new double[processes.length];
    due = new double[Integer.highestOneBit(2 * Math.max(1, processes.length) - 1)];
    Arrays.fill(due, Double.POSITIVE_INFINITY);
    winners = new int[2 * due.length];
    for (int node = winners.length - 1; node > 0; node--) {
      winners[node] = node >= due.length ? node - due.length : winners[2 * node];
    }
  }

  @Override
  public void rateChanged(int jump) {
    schedule(jump, Math.max(0, ahead[jump] - rates[jump] * (trajectory.time() - since[jump])));
  }

  KernelBatch.Outcome run() {
    return batch.runEach(SparseKernel.NAME, trajectory, group.noise(), this::runPath);
  }

  private void runPath(PathNoise noise) {
    for (int jump = 0; jump < processes.length; jump++) {
      processes[jump] = noise.stream(jump);
      schedule(jump, processes[jump].exponential());
    }
    while (trajectory.isRunning()) {
      int jump = winners[1];
      double wait = Math.max(0, due[jump] - trajectory.time());
      if (trajectory.advance(wait) == wait) {
        trajectory.fire(jump);
        schedule(jump, processes[jump].exponential());
      }
    }
  }

  private void schedule(int jump, double amount) {
    double now = trajectory.time();
    double rate = path.rate(jump);
    ahead[jump] = amount;
    since[jump] = now;
    rates[jump] = rate;
    due[jump] = rate > 0 ? now + amount / rate : Double.POSITIVE_INFINITY;
    int winner = jump;
    long first = Double.doubleToRawLongBits(due[jump]);
    for (int node = due.length + jump; node > 1; node >>= 1) {
      // Times that are not negative are ordered as their bits are, which compare without a branch.
      int rival = winners[node ^ 1];
      long lead = Double.doubleToRawLongBits(due[rival]) - first;
      long isEarlier = lead >> (Long.SIZE - 1);
      first += lead & isEarlier;
      winner += (rival - winner) & (int) isEarlier;
      winners[node >> 1] = winner;
    }
  }
}
