package org.sbmlsens.internal.difference;

import org.sbmlsens.internal.estimator.StoppingRule;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.internal.statistics.Estimate.Errors;
import org.sbmlsens.internal.statistics.Richardson;
import org.sbmlsens.internal.statistics.StudentT;

/**
 * A step that chose itself: its quotient, the wider one that shows its bias, and what the two say
 * about the derivative.
 *
 * @param halves the half refinements that led to it from the first step
 * @param width the wider step, as a share of the parameter's scale
 */
record StepLevel(Quotient coarse, Quotient fine, int halves, double width, boolean isExtrapolated) {
  private static final int MOST_REFINEMENTS = 6;

  /** The refinements that may rest on a guess at the bias, not on proof of it. */
  private static final int EARLY_REFINEMENTS = 2;

  /** A bias of up to this many times what it may be is met by half a refinement. */
  private static final double MILD_BIAS = 6;

  boolean isEarly() {
    return halves < 2 * EARLY_REFINEMENTS;
  }

  boolean isLast() {
    return halves >= 2 * MOST_REFINEMENTS;
  }

  Estimate estimate(int cell) {
    Richardson steps = compare(cell);
    if (steps.fine().samples() == 0 || steps.coarse().samples() == 0) {
      return Estimate.NONE;
    }
    Estimate estimate = derivative(steps, cell);
    Errors errors = estimate.errors();
    boolean isBiasToStay = errors.bias() <= errors.floor() || (isLast() && steps.showsBias());
    return isBiasToStay
        ? estimate.with(
            estimate.value(),
            new Errors(errors.sampling(), errors.unseen(), 0, errors.floor() + errors.bias()))
        : estimate;
  }

  private Richardson compare(int cell) {
    return new Richardson(fine.estimate(cell), coarse.estimate(cell), fine.stencil().order());
  }

  /**
   * In joint pairs the gap has a part from the other parameters. Beside a weak parameter's own
   * quotient that looks like a sharp bend, so the limit is asked whether there is one.
   */
  private Estimate derivative(Richardson steps, int cell) {
    return isExtrapolated
        ? steps.extrapolated(width, fine.pairs().isJoint() ? fine.slopeOfLimit(cell) : Double.NaN)
        : steps.plain();
  }

  /** Whether the samples prove that the step's bias keeps a cell from its target. */
  boolean isTooWide(int cell, double target, boolean mayGuess) {
    Richardson steps = compare(cell);
    if (steps.coarse().isUndefined()) {
      return steps.fine().samples() > 0 && !steps.fine().isUndefined();
    }
    if (!fine.pairs().isJoint() && (steps.hasLeveledOff() || steps.isErratic())) {
      return true;
    }
    Estimate estimate = derivative(steps, cell);
    Errors errors = estimate.errors();
    return steps.showsBias()
        && errors.bias() > Math.max(errors.noise(), errors.floor())
        && (estimate.halfWidth() > target || (mayGuess && paysToNarrow(cell, target)));
  }

  /**
   * Whether a finer step seems the quicker way to the target. A guided step starts wide, and its
   * bias often holds a run up long before the samples prove that it is there.
   */
  boolean paysToNarrow(int cell, double target) {
    Estimate estimate = estimate(cell);
    Errors errors = estimate.errors();
    // The wider step may reach past a threshold that the finer one never meets.
    if (!(estimate.isResolved() || coarse.estimate(cell).isResolved())
        || errors.bias()
            <= Math.sqrt(Richardson.RATIO) * Math.max(errors.noise(), errors.floor())) {
      return false;
    }
    // No samples remove a bias. Within the target, it may still keep a run from being believed.
    return estimate.halfWidth() > target
        || estimate.samples() + StoppingRule.needed(Richardson.atFinerStep(estimate), target, 0)
            < StoppingRule.needed(estimate, target, 0);
  }

  boolean isBiasMild(int cell, double target) {
    Errors errors = estimate(cell).errors();
    // On one side, a finer step takes off only the root of what it does on both.
    double mild = Math.pow(MILD_BIAS, fine.stencil().order() / 2.0);
    return errors.bias() <= mild * Math.max(errors.noise(), target / StudentT.NORMAL);
  }
}
