package org.sbmlsens.internal.difference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.estimator.LimitEffects;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.integrator.Vectors;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.sampling.RunContext;

/**
 * Tries a guided step on the ODE before any pair is spent on it. The first step is only a guess
 * from the slopes, and where pairs are dear, a few solutions cost far less than a wrong guess.
 */
final class StepTrial {
  /** The nanoseconds of a pair from which a trial is worth its time. */
  private static final double DEAR = 1.5e6;

  private static final int SIGN_PATTERNS = 3;
  private static final int MOST_TRIALS = 4;

  /** The share of a target that the bends may take: the least without noise, the most with much. */
  private static final double LEAST_BEND = 0.1;

  private static final double MOST_BEND = 0.5;

  /** The most by which one trial narrows a step, and widens it. */
  private static final double MOST_NARROWING = 8;

  private static final double MOST_WIDENING = 2;

  private final RunContext context;
  private final Guidance guidance;
  private final LimitSolution limit;
  private final LimitEffects effects;

  private StepTrial(RunContext context, Guidance guidance) {
    this.context = context;
    this.guidance = guidance;
    limit = context.limit().solution().orElseThrow();
    effects = new LimitEffects(context, limit);
  }

  /**
   * Returns a trial for pairs with some guide, if they are dear enough.
   *
   * @param isBlind whether even the parameter's scale is a guess
   */
  static Optional<StepTrial> of(RunContext context, Guidance guidance, boolean isBlind) {
    Design path = context.singlePath();
    double cost =
        2
            * context.sampler().firingsPerSample()
            * guidance.guide().branching().length()
            * context.ensemble().costOfFiring(path);
    return cost > (isBlind ? DEAR / 10 : DEAR) && !context.question().isSteadyState()
        ? Optional.of(new StepTrial(context, guidance))
        : Optional.empty();
  }

  /** Returns a stencil that is as wide as the ODE bears, and no wider than a given one. */
  Stencil narrowed(Parameter parameter, Stencil first) {
    Stencil stencil = first;
    double factor = 0;
    for (int trial = 0; trial < MOST_TRIALS && factor < 0.5; trial++) {
      Stencil tried = stencil;
      factor = Math.min(1, factor(List.of(parameter), unused -> tried));
      stencil = tried.with(factor * tried.step());
    }
    return stencil;
  }

  /** Returns the factor by which to change steps that are the same share of some parameters. */
  double factor(List<Parameter> parameters, Function<Parameter, Stencil> stencils) {
    Stencil typical = stencils.apply(parameters.get(0));
    double share = typical.step() / parameters.get(0).scale();
    int patterns = parameters.size() == 1 ? 1 : SIGN_PATTERNS;
    double[] bends = new double[limit.values().length];
    double[] changes = new double[bends.length];
    for (int pattern = 0; pattern < patterns; pattern++) {
      Map<Integer, Double> from = new HashMap<>();
      Map<Integer, Double> to = new HashMap<>();
      double[] linear = new double[bends.length];
      for (Parameter each : parameters) {
        Stencil stencil = stencils.apply(each);
        boolean isDown = PathNoise.takesOther(pattern, each.index());
        from.put(each.index(), isDown ? stencil.upper() : stencil.lower());
        to.put(each.index(), isDown ? stencil.lower() : stencil.upper());
        Vectors.add(
            linear, isDown ? -stencil.step() : stencil.step(), limit.slopes()[each.index()]);
      }
      double[] change = context.limit().changes(from, to);
      for (int cell = 0; cell < bends.length; cell++) {
        bends[cell] += Math.pow(change[cell] - linear[cell], 2) / patterns;
        changes[cell] +=
            Math.max(change[cell] * change[cell], linear[cell] * linear[cell]) / patterns;
      }
    }
    double factor = MOST_WIDENING;
    for (int at = 0; at < guidance.cells().length; at++) {
      int cell = guidance.cells()[at];
      factor =
          Math.min(
              factor,
              factor(
                  at, typical.order(), Math.sqrt(bends[cell]) / share, Math.sqrt(changes[cell])));
    }
    return factor;
  }

  /** The bend grows with some power of the step. */
  private double factor(int position, int order, double bend, double change) {
    int cell = guidance.cells()[position];
    double deviation = context.guidance().orElseThrow().deviations()[position];
    double noise = effects.inTargets(cell, guidance.deviations()[position]);
    double allowed = Math.max(LEAST_BEND, Math.min(MOST_BEND, LEAST_BEND * noise));
    double factor = Math.pow(allowed / effects.inTargets(cell, bend), 1.0 / order);
    if (Double.isNaN(factor)) {
      return 1;
    }
    // Noise smooths the response over changes that are smaller than its spread.
    double smoothed = change > 2 * deviation ? 2 * deviation / change : 1;
    return Math.max(factor, Math.max(smoothed, 1 / MOST_NARROWING));
  }
}
