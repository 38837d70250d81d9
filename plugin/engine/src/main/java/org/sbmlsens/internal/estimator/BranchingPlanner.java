package org.sbmlsens.internal.estimator;

import java.util.Arrays;
import java.util.List;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.guide.GuideBuilder;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.RunContext;

/**
 * Chooses where guided samples fork, from a forecast of the plain samples that each cell would
 * need. A wrong forecast costs time, and never bias.
 */
public final class BranchingPlanner {
  /** What a guide leaves has long tails, so it takes about so many samples to be believed. */
  private static final double FEWEST = 2 * StoppingRule.AMPLE_SUPPORT;

  /** The share of a variance that a guide leaves even of an observable with hardly any noise. */
  private static final double LEAST_UNEXPLAINED = 0.02;

  /** The firings in which a pair differs add its noise. */
  private static final Variance OF_PAIRS = unexplained -> 0.5 + 6 * unexplained;

  private BranchingPlanner() {}

  /** The variance of one sample, as a multiple of the observable's. */
  private interface Variance {
    /**
     * Returns that multiple.
     *
     * @param unexplained the share of the observable's variance that the guide leaves
     */
    double given(double unexplained);
  }

  /** Plans for pairs that move one parameter. */
  public static Guidance forPairs(RunContext context, Guidance guidance) {
    return plan(context, guidance, 1, OF_PAIRS, mayFork(context));
  }

  /** The same where samples have shown that forks do not pay. */
  public static Guidance forUnforkedPairs(RunContext context, Guidance guidance) {
    return plan(context, guidance, 1, OF_PAIRS, false);
  }

  /** Plans for pairs that move many parameters by a share of their values. */
  public static Guidance forJointPairs(RunContext context, Guidance guidance, double share) {
    return plan(
        context,
        guidance,
        Integer.MAX_VALUE,
        unexplained -> 3 + 5 * unexplained / share,
        mayFork(context));
  }

  /** Plans for weighted paths. The variance of a weight is about the firings that it counts. */
  public static Guidance forWeights(
      RunContext context, Guidance guidance, List<Parameter> parameters) {
    double[] firings =
        parameters.stream()
            .mapToDouble(
                each ->
                    guidance.readers().get(each.index()).stream()
                        .mapToDouble(jump -> guidance.firings()[jump])
                        .sum())
            .sorted()
            .toArray();
    return plan(
        context,
        guidance,
        0,
        unexplained -> unexplained * firings[firings.length * 2 / 3],
        mayFork(context));
  }

  private static boolean mayFork(RunContext context) {
    return context.goal().precision() != null
        && context.grid().times().stream().filter(time -> time > 0).count() == 1
        && !context.grid().hasNoise()
        && !context.question().isSteadyState();
  }

  private static Guidance plan(
      RunContext context, Guidance guidance, int moved, Variance variance, boolean mayFork) {
    LimitEffects effects = new LimitEffects(context, context.limit().solution().orElseThrow());
    double[] needs = new double[guidance.cells().length];
    for (int i = 0; i < needs.length; i++) {
      int cell = guidance.cells()[i];
      double noise = guidance.deviations()[i] / effects.largest(cell);
      double errors = 2 * effects.inTargets(cell, guidance.deviations()[i]);
      double need =
          errors * errors * variance.given(Math.min(1, LEAST_UNEXPLAINED + noise * noise));
      needs[i] = Double.isFinite(need) ? need : 0;
    }
    double fewest = context.goal().precision() == null ? context.goal().mostPaths() : FEWEST;
    return context
        .limit()
        .guides()
        .best(
            new GuideBuilder.Use(
                Arrays.stream(needs).boxed().toList(),
                fewest,
                mayFork,
                context.question().isSteadyState() ? 0 : moved));
  }
}
