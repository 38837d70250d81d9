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

  /** Plans for pairs that move one parameter. The firings in which they differ add the noise. */
  public static Guidance forPairs(RunContext context, Guidance guidance) {
    return plan(context, guidance, 1, unexplained -> 0.5 + 6 * unexplained);
  }

  /** Plans for pairs that move many parameters by a share of their values. */
  public static Guidance forJointPairs(RunContext context, Guidance guidance, double share) {
    return plan(context, guidance, Integer.MAX_VALUE, unexplained -> 3 + 5 * unexplained / share);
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
    return plan(context, guidance, 0, unexplained -> unexplained * firings[firings.length * 2 / 3]);
  }

  private static Guidance plan(
      RunContext context, Guidance guidance, int moved, Variance variance) {
    boolean mayFork =
        context.goal().precision() != null
            && context.grid().times().stream().filter(time -> time > 0).count() == 1
            && !context.grid().hasNoise()
            && !context.question().isSteadyState();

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
