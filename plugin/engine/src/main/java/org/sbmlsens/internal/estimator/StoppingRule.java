package org.sbmlsens.internal.estimator;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sbmlsens.internal.question.Goal;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.internal.statistics.Estimate.Errors;
import org.sbmlsens.internal.statistics.StudentT;
import org.sbmlsens.study.Sensitivity.Status;

/**
 * How many samples each parameter needs, given the estimates at one moment.
 *
 * <p>Stopping as soon as an interval looks narrow would favour the runs whose spread came out too
 * small. So an interval is believed only once it has ample support, or beats its target by far.
 */
public final class StoppingRule {
  /** With fewer samples than this, nothing is predicted from them. */
  public static final int FEWEST_SAMPLES = 24;

  /** About the fewest samples on which a run ever stops. */
  public static final int AMPLE_SUPPORT = 50;

  /** How many times an estimate with less support must beat its target. */
  private static final int MARGIN = 4;

  /** The work that all parameters together spend on an observable that has never moved. */
  private static final double PATIENCE = 2e8;

  /** How many times longer to wait for a first sign of an effect on an observable that moves. */
  private static final int PATIENCE_IF_MOVING = 16;

  private final Goal goal;
  private final Targets targets;
  private final double patience;
  private final boolean isPrecisionAsked;

  public StoppingRule(RunContext context, List<ParameterEstimates> readings) {
    goal = context.goal();
    isPrecisionAsked = context.question().precision().isPresent();
    targets = new Targets(context.grid(), goal.yardstick(), readings);
    patience = PATIENCE / Math.max(1, readings.size());
  }

  public double[] targets(Parameter parameter) {
    return targets.of(parameter);
  }

  /** Returns the samples that the goal seems to take in all, or after which it is given up. */
  public double pathsForGoal(ParameterEstimates reading, long fewest) {
    double giveUp = PATIENCE_IF_MOVING * Math.max(4 * FEWEST_SAMPLES, patience / reading.work());
    return goal.precision() == null
        ? goal.mostPaths()
        : Math.min((double) goal.mostPaths(), Math.max((double) fewest, paths(reading, giveUp)));
  }

  /** Whether {@link #pathsForGoal} is a prediction, and not just the length of a first look. */
  public boolean canPredict(ParameterEstimates reading) {
    return goal.precision() == null || hasFirstLook(reading);
  }

  /** Whether there are enough samples to predict from. */
  public static boolean hasFirstLook(ParameterEstimates reading) {
    return reading.paths() >= FEWEST_SAMPLES;
  }

  /** Whether a cell's target is a percentage of what may well be zero. */
  public boolean isElusive(int cell) {
    return targets.isElusive(cell);
  }

  /** Returns a scaled sensitivity as a share of its observable's largest. */
  public double shareOfLargest(int cell, double scaled) {
    return targets.shareOfLargest(cell, scaled);
  }

  /** Whether every cell has what was asked for. */
  public boolean isMet(ParameterEstimates reading) {
    double[] cellTargets = targets(reading.parameter());
    return IntStream.range(0, cellTargets.length)
        .mapToObj(cell -> status(reading.estimates().get(cell), cellTargets[cell]))
        .allMatch(status -> status == Status.OK || status == Status.ZERO);
  }

  /**
   * Returns how far the intervals reach, as a share of their observable's largest effect; NaN if
   * one is missing.
   */
  public double largestShare(ParameterEstimates reading) {
    return IntStream.range(0, reading.estimates().size())
        .mapToDouble(
            cell -> {
              Estimate estimate = reading.estimates().get(cell);
              double reach =
                  estimate.isResolved()
                      ? Math.abs(estimate.value()) + estimate.halfWidth()
                      : Double.NaN;
              return reach == 0 ? 0 : shareOfLargest(cell, reach * reading.parameter().scale());
            })
        .max()
        .orElse(0);
  }

  /** Returns the samples that it seems to take, in all, for every cell to reach its target. */
  public double pathsForTargets(ParameterEstimates reading) {
    return paths(reading, Double.POSITIVE_INFINITY);
  }

  private double paths(ParameterEstimates reading, double mostIfElusive) {
    double[] cellTargets = targets(reading.parameter());
    double patientPaths =
        Math.max(4 * FEWEST_SAMPLES, Math.min(250_000, patience / reading.work()));
    double needed = 0;
    for (int cell = 0; cell < cellTargets.length; cell++) {
      double ofCell = needed(reading.estimates().get(cell), cellTargets[cell], patientPaths);
      needed = Math.max(needed, targets.isElusive(cell) ? Math.min(ofCell, mostIfElusive) : ofCell);
    }
    return padded(needed, reading.paths());
  }

  /** Aims a little past the need, since a round that just misses it is followed by another. */
  public static double padded(double needed, long paths) {
    return needed > paths ? Math.max(1.02 * needed, 1.08 * paths) : needed;
  }

  /**
   * Returns the samples that one estimate seems to take, in all, to reach a target and be believed.
   *
   * @param patientPaths the answer where the samples so far say nothing
   */
  public static double needed(Estimate estimate, double target, double patientPaths) {
    if (estimate.isExact() || estimate.isUndefined()) {
      return Math.min(1, estimate.samples());
    }
    long samples = estimate.samples();
    if (samples < FEWEST_SAMPLES) {
      return samples == 0 ? Round.FIRST : FEWEST_SAMPLES;
    }
    double toBeatByFar = samples * estimate.uncertainty() * MARGIN / target;
    if (estimate.support() == 0) {
      return toBeatByFar > 0 && target > 0
          ? Math.min(toBeatByFar, PATIENCE_IF_MOVING * patientPaths)
          : patientPaths;
    }
    double support = Math.min(estimate.support(), 2 * estimate.freedom());
    double toBeBelieved = Math.min(samples * AMPLE_SUPPORT / support, toBeatByFar);
    return Math.max(
        Double.isNaN(toBeBelieved) ? patientPaths : toBeBelieved, toReach(estimate, target));
  }

  /**
   * Returns the samples at which the interval would be as narrow as the target, or as it can be.
   */
  public static double toReach(Estimate estimate, double target) {
    Errors errors = estimate.errors();
    if (errors.total() == 0) {
      return 0;
    }
    double quantile =
        estimate.isResolved() ? estimate.halfWidth() / errors.total() : StudentT.NORMAL;
    double floor = errors.floor() * errors.floor();
    double room = Math.max(target / quantile * (target / quantile) - floor, floor / 16);
    // A bias that the step has not been shrunk for is mostly the noise of its own estimate.
    double slow = errors.sampling() * errors.sampling() + errors.bias() * errors.bias();
    double fast = errors.unseen() * errors.unseen();
    // With g times the samples, slow / g + fast / g^2 must fit the room.
    return room == 0
        ? Double.POSITIVE_INFINITY
        : estimate.samples() * (slow + Math.sqrt(slow * slow + 4 * fast * room)) / (2 * room);
  }

  /**
   * Returns how many times its target the worst cell's error is; infinite if none is resolved. An
   * elusive cell counts only if all are, or its target of almost nothing would outweigh the others.
   */
  public double shortfall(ParameterEstimates reading) {
    double[] cellTargets = targets(reading.parameter());
    boolean areAllElusive = IntStream.range(0, cellTargets.length).allMatch(targets::isElusive);
    double worst = 0;
    boolean isAnyResolved = false;
    for (int cell = 0; cell < cellTargets.length; cell++) {
      Estimate estimate = reading.estimates().get(cell);
      double ratio = estimate.uncertainty() / cellTargets[cell];
      boolean counts = Double.isFinite(ratio) && (areAllElusive || !targets.isElusive(cell));
      worst = counts ? Math.max(worst, ratio) : worst;
      isAnyResolved |= estimate.samples() > 0 && estimate.isResolved();
    }
    return isAnyResolved ? worst : Double.POSITIVE_INFINITY;
  }

  /** Returns the estimate that is furthest from its target. */
  public Estimate widest(ParameterEstimates reading) {
    double[] cellTargets = targets(reading.parameter());
    return IntStream.range(0, cellTargets.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                cell -> needed(reading.estimates().get(cell), cellTargets[cell], 0)))
        .map(reading.estimates()::get)
        .orElseThrow();
  }

  public Status status(Estimate estimate, double target) {
    if (estimate.equals(ParameterEstimates.ZERO)) {
      return Status.ZERO;
    }
    if (!estimate.isResolved()) {
      return Status.UNRESOLVED;
    }
    if (estimate.samples() == 0 && !isPrecisionAsked) {
      // An ODE is solved as well as it can be, and its error is in the interval.
      return Status.OK;
    }
    if (goal.precision() == null) {
      return estimate.samples() >= goal.mostPaths() ? Status.OK : Status.UNCONVERGED;
    }
    // No percentage of zero can be reached, but an exact zero is as good as it gets.
    boolean isExactZero =
        estimate.isExact() && Math.abs(estimate.value()) <= estimate.errors().floor();
    boolean isReached =
        estimate.halfWidth() <= target && needed(estimate, target, 0) <= estimate.samples();
    return isReached || isExactZero ? Status.OK : Status.UNCONVERGED;
  }
}
