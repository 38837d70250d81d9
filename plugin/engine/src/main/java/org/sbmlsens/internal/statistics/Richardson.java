package org.sbmlsens.internal.statistics;

import org.sbmlsens.internal.statistics.Estimate.Errors;

/**
 * What two independent difference quotients, at a step and at {@link #RATIO} times that step, say
 * about the derivative.
 *
 * @param order the power of the step in the bias: 2 for a centred difference, 1 for a one-sided one
 */
public record Richardson(Estimate fine, Estimate coarse, int order) {
  /**
   * Far from any simple fraction. With a whole number, a response that oscillates in the parameter
   * would give the same wrong quotient at both steps whenever the finer one spans whole periods.
   */
  public static final double RATIO = 3.3028;

  /**
   * The error of the correction, as a multiple of it, where the wider step is as large as the
   * parameter. That far out the response may have levelled off, as when a population dies out.
   */
  private static final double DOUBT_AT_FULL_WIDTH = 1.5;

  /** Forecasts an estimate from as many pairs at the next finer step, where fewer of them part. */
  public static Estimate atFinerStep(Estimate estimate) {
    Errors errors = estimate.errors();
    return new Estimate(
        estimate.value(),
        new Errors(
            errors.sampling() * Math.sqrt(RATIO),
            errors.unseen() * RATIO,
            errors.bias() / (RATIO * RATIO),
            errors.floor() * RATIO),
        estimate.freedom() / RATIO,
        estimate.samples(),
        estimate.support() / RATIO);
  }

  /** Whether the quotients differ by more than noise could explain, even among many rows. */
  public boolean showsBias() {
    return fine.isResolved() && Math.abs(gap()) > 4 * noiseOfGap();
  }

  /**
   * Whether the wider step adds so little to the difference that most of the response may lie
   * inside the finer one. The derivative can then be of any size.
   */
  public boolean hasLeveledOff() {
    return showsBias() && fine.value() != 0 && gap() / fine.value() < -0.5;
  }

  /**
   * Whether the wider centred quotient is far larger than even a cubic response would make it. The
   * finer one may then be small only because it spans a rise and a fall.
   */
  public boolean isErratic() {
    double most = Math.abs(fine.value()) + 2 * fine.errors().total();
    return order == 2 && showsBias() && Math.abs(gap()) > 2 * RATIO * RATIO * most;
  }

  /** Returns the fine quotient as it is, with its estimated bias in the error. */
  public Estimate plain() {
    Errors errors = fine.errors();
    double bias = Math.abs(correction()) + higherOrder();
    return fine.with(
        fine.value(), new Errors(errors.sampling(), errors.unseen(), bias, errors.floor()));
  }

  /**
   * Returns the quotient extrapolated to a step of zero.
   *
   * @param width the wider step, as a share of the parameter's scale
   * @param witness the derivative of a response that has every bend of this one, or NaN. What the
   *     bias has beyond its leading term is at most the distance from that.
   */
  public Estimate extrapolated(double width, double witness) {
    Errors f = fine.errors();
    Errors c = coarse.errors();
    // The interval covers all of the correction, which is wrong if a kink lies between the steps.
    double correction = Math.abs(correction());
    double distance = Math.abs(fine.value() - correction() - witness);
    double beyond = distance < higherOrder() ? distance : higherOrder();
    double bias = Math.max(correction / StudentT.NORMAL, beyond);
    bias = Math.max(bias, DOUBT_AT_FULL_WIDTH * width * width * correction);
    return fine.with(
        fine.value() - correction(),
        new Errors(
            weigh(f.sampling(), c.sampling()),
            weigh(f.unseen(), c.unseen()),
            bias,
            weigh(f.floor(), c.floor())));
  }

  private double gap() {
    return coarse.value() - fine.value();
  }

  private double noiseOfGap() {
    return norm(fine.errors().total(), coarse.errors().total());
  }

  private double coarseWeight() {
    return 1.0 / ((order == 2 ? RATIO * RATIO : RATIO) - 1);
  }

  private double correction() {
    return coarseWeight() * gap();
  }

  /**
   * Returns the gap to reckon with. Beside a quotient that is known well, its noise may hide some
   * curvature, and is added. Beside one that is mostly noise, it would fake some, and is taken off.
   */
  private double prudentGap() {
    double doubt = 12 * fine.errors().total() / Math.abs(fine.value());
    double errors = doubt < 3.5 ? 1.5 - doubt : -2;
    return Math.copySign(Math.max(0, Math.abs(gap()) + errors * noiseOfGap()), gap());
  }

  /** Guesses what the bias has beyond its leading term, as the worse of two shapes of response. */
  private double higherOrder() {
    double gap = prudentGap();
    if (gap == 0 || fine.value() == 0) {
      return Math.abs(gap);
    }
    double weight = coarseWeight();
    double change = gap / fine.value();
    // One whose terms fall geometrically, with room to spare.
    double geometric = Math.abs(change) * Math.min(1, 2 * weight * Math.abs(change));
    // One that levels off, so that its quotient ends up falling as one over the step.
    double inverse = 1 + weight - weight / Math.pow(Math.max(0, 1 + change), order);
    double leveling = inverse > 0 ? Math.pow(inverse, -1.0 / order) - (1 - weight * change) : RATIO;
    return Math.abs(fine.value()) * Math.max(geometric, change < 0 ? Math.min(RATIO, leveling) : 0);
  }

  private double weigh(double ofFine, double ofCoarse) {
    return norm((1 + coarseWeight()) * ofFine, coarseWeight() * ofCoarse);
  }

  private static double norm(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
