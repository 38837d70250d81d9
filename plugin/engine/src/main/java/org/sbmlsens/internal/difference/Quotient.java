package org.sbmlsens.internal.difference;

import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.estimator.NoiseSlope;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.GuidedScore;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Score;
import org.sbmlsens.internal.sampling.Series;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.internal.statistics.Moments;

/** The difference quotient at one step, from one series of pairs. */
final class Quotient {
  /**
   * After this many partings, the guide is known to follow them as well as it does single paths.
   */
  private static final int ENOUGH_PARTINGS = 10;

  private final RunContext context;
  private final Parameter parameter;
  private final Stencil stencil;
  private final PairSeries pairs;
  private final Series series;

  /** The parameter's position among those that the pairs move. */
  private final int position;

  private double @Nullable [] ofLimit;

  Quotient(
      RunContext context, Parameter parameter, Stencil stencil, PairSeries pairs, int position) {
    this.context = context;
    this.stencil = stencil;
    this.parameter = parameter;
    this.pairs = pairs;
    this.position = position;
    series = pairs.series();
  }

  PairSeries pairs() {
    return pairs;
  }

  Stencil stencil() {
    return stencil;
  }

  Series series() {
    return series;
  }

  long count() {
    return series.count();
  }

  double work() {
    return context.sampler().work(series.scorer());
  }

  /** Returns the ODE's derivative in a cell; NaN where it has none. */
  double slopeOfLimit(int cell) {
    return context
        .limit()
        .solution()
        .map(limit -> limit.slopes()[parameter.index()][cell])
        .orElse(Double.NaN);
  }

  /** Returns the ODE's quotient over the same step in each cell; NaN where it has none. */
  double[] ofLimit() {
    if (ofLimit == null) {
      ofLimit = context.limit().quotients(parameter, stencil.lower(), stencil.upper());
    }
    return ofLimit;
  }

  /** Returns the standard deviation of a cell's observable, or zero before there are pairs. */
  double spread(int cell) {
    SampleStatistics tally = series.tally();
    return tally == null ? 0 : tally.spread(cell, context.tolerance());
  }

  Estimate estimate(int cell) {
    SampleStatistics tally = series.tally();
    Score score = tally == null ? null : tally.score(position, cell);
    if (tally == null || score == null) {
      return Estimate.NONE;
    }
    double step = stencil.upper() - stencil.lower();
    double spread = tally.spread(cell, context.tolerance());
    double floor = context.tolerance() * context.level(tally, cell) / step;
    if (!context.isRandom(cell)) {
      return Estimate.exact(score.moments().mean(), floor, tally.count());
    }
    // A pair that parts for good differs by about the observable's spread. That may be rare even
    // where every pair differs a little, as when the observable's formula holds the parameter.
    double jump = Math.max(score.signal().size(), spread / step);
    double differing = (double) score.signal().nonZero();
    Guidance guidance = pairs.guidance();
    GuidedScore guided = score.guided();
    if (guidance != null && guided != null && spread > 0) {
      return guided(guidance, cell, tally, score, guided, floor);
    }
    if (score.noise() == null) {
      return Estimate.ofMean(score.moments(), differing, jump, floor);
    }
    double reach = 2 * Math.max(spread, jump * step);
    double shift = ((PairScorer) series.scorer()).shifts()[cell];
    return new NoiseSlope(context.grid().statistic(cell), shift, step, score.noise())
        .from(Estimate.ofMean(score.moments(), differing, reach * jump, reach * floor));
  }

  /**
   * Returns the estimate of a guided cell. A pair that never parts still says something there: the
   * guide knows how likely a parting was, and what it would have done to the ODE.
   */
  private Estimate guided(
      Guidance guidance,
      int cell,
      SampleStatistics tally,
      Score score,
      GuidedScore guided,
      double floor) {
    int at = guidance.positionOf(cell);
    double step = stencil.upper() - stencil.lower();
    double parted = tally.spread(cell, context.tolerance()) / step;
    double ofGuide = guidance.deviations()[at] / step;
    double differing = (double) score.signal().nonZero();
    if (guidance.coefficients()[at] == 0) {
      return Estimate.ofMean(
          guided.fit().corrected(score.moments(), ofGuide),
          differing,
          Math.max(score.signal().size(), parted),
          floor);
    }
    Moments moments = guided.fit().corrected(score.moments(), Math.min(ofGuide, parted));
    double jump =
        Math.max(guided.fit().missing(), Math.sqrt(moments.m2() / Math.max(1, differing)));
    jump = Math.max(jump, guided.unexplained() * parted);
    // Joint pairs may owe all their partings to other parameters.
    if (differing < ENOUGH_PARTINGS || pairs.isJoint()) {
      // Single paths vouch for the guide only if they vary, and not for a firing that pairs have
      // hardly ever differed in.
      double partingsPerFiring = tally.count() * step / parameter.scale();
      boolean varies = tally.values(cell).effectiveCount() >= ENOUGH_PARTINGS;
      double rare = varies ? ENOUGH_PARTINGS / partingsPerFiring : Double.POSITIVE_INFINITY;
      double firing = guidance.largestEffect(at, parameter.index(), rare) / step;
      jump = Math.max(jump, Math.max(firing, varies ? 0 : parted));
    }
    return Estimate.ofMean(
        moments,
        moments.m2() > 0 ? Math.max(differing, (double) guided.moved()) : differing,
        jump,
        floor);
  }
}
