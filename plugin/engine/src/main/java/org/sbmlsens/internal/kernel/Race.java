package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.code.VectorSupport;

/**
 * Decides, burst by burst, whether a program runs as scalar or as vector code. Until the JIT has
 * compiled it, vector code is a hundred times slower, and on some machines it never wins. Since
 * both give the same numbers, the two can simply be timed on the real work as it goes.
 */
final class Race {
  /** What to run next. */
  enum Turn {
    SCALAR(false, 128),
    VECTOR(true, 256),
    VECTOR_TRIAL(true, 8);

    final boolean onVectors;
    final int steps;

    Turn(boolean onVectors, int steps) {
      this.onVectors = onVectors;
      this.steps = steps;
    }
  }

  /** A job is too short for vectors until it has run for about as long as they take to compile. */
  private static final long PATIENCE_NANOS = 400_000_000;

  private static final long PATIENCE_NANOS_PER_INSTRUCTION = 800_000;

  /** The JIT takes a method seriously after so many calls and turns of its loop. */
  private static final int WARM_TURNS = 18_000;

  /** The shares of the time for vector code that is cold, that is being compiled, and that lost. */
  private static final double SHARE_WHILE_COLD = 0.5;

  private static final double SHARE_WHILE_COMPILED = 0.05;
  private static final double SHARE_OF_LOSER = 0.01;

  private static final int FEWEST_LANES = 4;

  private double scalarCost = Double.POSITIVE_INFINITY;
  private double vectorCost = Double.POSITIVE_INFINITY;
  private long vectorTurns;

  /** The time that the slower code has earned for its next try. */
  private double credit;

  Race(int instructions) {
    long patience = PATIENCE_NANOS + PATIENCE_NANOS_PER_INSTRUCTION * instructions;
    credit = -patience * SHARE_WHILE_COLD;
  }

  synchronized Turn next(int lanes) {
    if (lanes < FEWEST_LANES) {
      return Turn.SCALAR;
    }
    if (vectorCost < scalarCost) {
      return credit > 0 ? Turn.SCALAR : Turn.VECTOR;
    }
    return credit > 0 && VectorSupport.width() > 1 ? Turn.VECTOR_TRIAL : Turn.SCALAR;
  }

  /** Takes the time of a burst, in which the lanes together took some steps. */
  synchronized void report(Turn turn, int lanes, long laneSteps, long nanos) {
    if (lanes < FEWEST_LANES) {
      return;
    }
    boolean vectorLeads = vectorCost < scalarCost;
    double share =
        vectorLeads || vectorTurns > 20 * WARM_TURNS
            ? SHARE_OF_LOSER
            : vectorTurns > WARM_TURNS ? SHARE_WHILE_COMPILED : SHARE_WHILE_COLD;
    credit += turn.onVectors == vectorLeads ? share * nanos : -Math.min(nanos, 5_000_000);
    // A burst may have been slow because the thread was paused, so a cost rises only slowly.
    double cost = (double) nanos / laneSteps;
    if (turn.onVectors) {
      vectorCost = Math.min(cost, 1.05 * vectorCost);
      vectorTurns += turn.steps + laneSteps / VectorSupport.width();
    } else {
      scalarCost = Math.min(cost, 1.05 * scalarCost);
    }
  }
}
