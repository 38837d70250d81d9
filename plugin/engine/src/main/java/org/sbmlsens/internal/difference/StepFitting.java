package org.sbmlsens.internal.difference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.estimator.BranchingPlanner;
import org.sbmlsens.internal.estimator.LimitEffects;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.process.Influence;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.TypicalRates;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.study.Question.Difference;
import org.sbmlsens.study.Size;

/**
 * What the limit knows about a step of our own choice. Two steps that both span a narrow feature of
 * the response can agree and be wrong, and the ODE shows such a feature at little cost.
 */
final class StepFitting {
  /** The share of the way to the nearest event or report that the widest step may move a break. */
  private static final double CLEARANCE = 0.8;

  /** Times that are closer than this share are one, and no step could keep them apart. */
  private static final double SAME_TIME = 1e-9;

  /** The range of a guided pair's first step, as shares of the parameter's scale. */
  private static final double NARROWEST = 0.03;

  private static final double WIDEST = 0.3;

  /** That step where the limit says nothing of a result. */
  private static final double UNINFORMED = 0.2;

  /**
   * Joint pairs take a step this many times finer. Their bias has three terms for each of the other
   * parameters, and it makes noise too.
   */
  private static final double JOINT_CAUTION = 3.2;

  /** A trial on the ODE widens it no further than this. */
  private static final double WIDEST_TRIED = 0.125;

  /** The step of joint pairs is at most this share for each target in an observable's spread. */
  private static final double AMPLE_PER_NOISE = 0.04;

  private static final double AMPLE_WITHOUT_NOISE = 0.03;

  /** The share of a result's target that the bias of that step may take. */
  private static final double SHARE_OF_BIAS = 0.2;

  private final RunContext context;

  /** The parameters that move an event or a switch whose time is the same on every path. */
  private final BitSet timing;

  /** Whether the run has the limit anyway. If not, it is solved only for those parameters. */
  private final boolean checksAll;

  private final TypicalRates rates;
  private @Nullable LimitEffects effects;

  StepFitting(RunContext context, List<Parameter> parameters) {
    this.context = context;
    rates = new TypicalRates(context.plan().network());
    checksAll = context.limit().solution().isPresent();
    boolean isOurs = context.question().step().isEmpty() && !parameters.isEmpty();
    timing =
        isOurs
            ? context.ensemble().process().map(StepFitting::timing).orElseGet(BitSet::new)
            : new BitSet();
    if (!timing.isEmpty() && context.question().limit()) {
      context.limit().solveBeforeSampling();
    }
  }

  private static BitSet timing(JumpProcess process) {
    BitSet timing = new BitSet();
    if (process.hasBreaks()) {
      Influence influence = new Influence(process, false);
      Stream.concat(
              process.switches().stream().map(each -> List.of(each.argument())),
              process.actions().stream().map(JumpProcess.Action::timing))
          .map(influence::upstream)
          .filter(causes -> causes.stream().noneMatch(cause -> cause.is(Node.Leaf.COUNTED)))
          .flatMap(Set::stream)
          .filter(cause -> cause.is(Node.Leaf.INPUT))
          .forEach(input -> timing.set(input.index()));
    }
    return timing;
  }

  /**
   * Returns the stencils that a parameter's own pairs should try, the best first.
   *
   * @param isExtrapolated whether the result is extrapolated, and so bears a wider step
   */
  List<Stencil> stencils(Parameter parameter, boolean isExtrapolated, boolean isGuided) {
    Difference difference = context.question().difference();
    Optional<Size> given = context.question().step();
    if (given.isPresent()) {
      return List.of(
          Stencil.fixed(parameter.value(), given.get().at(parameter.scale()), difference));
    }
    // Only noise speaks for a wide step.
    boolean isRandom = context.reached(parameter).stream().anyMatch(context::isRandom);
    double step = (isRandom ? (isExtrapolated ? 0.1 : 0.05) : 0.01) * parameter.scale();
    Stencil usual = Stencil.fixed(parameter.value(), step, difference);
    if (isRandom && usual.order() == 2 && isGuided) {
      usual =
          Stencil.geometric(
              parameter, Math.max(NARROWEST, Math.min(WIDEST, widest(List.of(parameter)))));
    }
    return usual.with(fit(parameter, usual)).choices(parameter, rates);
  }

  /** Whether a parameter moves an event or a switch whose time is the same on every path. */
  boolean isTiming(Parameter parameter) {
    return timing.get(parameter.index());
  }

  /** Whether a parameter can be moved by a share of its value, and by the wider step too. */
  boolean allows(Parameter parameter, double share) {
    return Stencil.geometric(parameter, share).isAllowed(parameter, rates);
  }

  /** Returns the share of their values by which some parameters can be moved at once. */
  double together(List<Parameter> parameters) {
    double guess = widestTogether(parameters);
    List<Parameter> movable = parameters.stream().filter(each -> allows(each, guess)).toList();
    Guidance forked =
        BranchingPlanner.forJointPairs(context, context.guidance().orElseThrow(), guess);
    double factor =
        StepTrial.of(context, forked, false)
            .filter(trial -> !movable.isEmpty())
            .map(trial -> trial.factor(movable, each -> Stencil.geometric(each, guess)))
            .orElse(1.0);
    double tried = Math.min(factor * guess, Math.max(guess, WIDEST_TRIED));
    return movable.stream().allMatch(each -> allows(each, tried)) ? tried : guess;
  }

  /**
   * Returns a parameter's first stencil, narrowed if its pairs are dear and the ODE shows a bias.
   */
  Stencil tried(Parameter parameter, Stencil stencil, Guidance guidance) {
    return StepTrial.of(context, guidance, parameter.value() == 0)
        .map(trial -> trial.narrowed(parameter, stencil))
        .orElse(stencil);
  }

  private double widestTogether(List<Parameter> parameters) {
    double widest = Math.max(NARROWEST / 2, widest(parameters) / JOINT_CAUTION);
    Guidance guidance = context.guidance().orElseThrow();
    double noise =
        IntStream.range(0, guidance.cells().length)
            .mapToDouble(at -> effects().inTargets(guidance.cells()[at], guidance.deviations()[at]))
            .max()
            .orElseThrow();
    // Where the noise is small, it hardly grows as the step shrinks.
    double ample = Math.max(AMPLE_WITHOUT_NOISE, AMPLE_PER_NOISE * noise);
    return Math.min(WIDEST, ample < widest ? ample : widest);
  }

  private LimitEffects effects() {
    if (effects == null) {
      effects = new LimitEffects(context, context.limit().solution().orElseThrow());
    }
    return effects;
  }

  /**
   * Returns the widest share whose bias the precision should bear, since the pairs needed fall as
   * one over the step. The geometric quotient of x / (1 + x) is off by up to share^2 / 16, and that
   * of a power with the exponent e by about (e share)^2 / 24.
   */
  private double widest(List<Parameter> parameters) {
    LimitEffects effects = effects();
    Guidance guidance = context.guidance().orElseThrow();
    double[] values = context.limit().solution().orElseThrow().values();
    double share = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < values.length; cell++) {
      // Noise smooths the response over changes that are smaller than its spread.
      int position = guidance.positionOf(cell);
      double level = Math.abs(values[cell]) + (position < 0 ? 0 : guidance.deviations()[position]);
      double target = Double.POSITIVE_INFINITY;
      double squares = 0;
      for (Parameter parameter : parameters) {
        if (context.reached(parameter).get(cell)) {
          target =
              Math.min(target, effects.relativeTarget(parameter, cell, context.goal().yardstick()));
          double elasticity = level > 0 ? effects.effect(parameter, cell) / level : 0;
          squares += elasticity * elasticity;
        }
      }
      double widest = Math.sqrt(SHARE_OF_BIAS * target / Math.max(1 / 16.0, squares / 24));
      share = Math.min(share, Double.isNaN(widest) ? UNINFORMED : widest);
    }
    return share;
  }

  /** Returns the step, or a smaller one if it would move a break past a report or another break. */
  private double fit(Parameter parameter, Stencil usual) {
    double step = usual.step();
    if (!isTiming(parameter)) {
      return step;
    }
    double room = Double.POSITIVE_INFINITY;
    Limit.Break last = null;
    for (Limit.Break next : context.limit().breaks(parameter)) {
      double shift = next.shift();
      for (double time : context.grid().times()) {
        room = Math.min(room, room(time, next.time(), shift));
      }
      if (last != null) {
        room = Math.min(room, room(last.time(), next.time(), shift - last.shift()));
      }
      last = next;
    }
    double reach = usual.coarser().reach();
    return reach < room ? step : step * CLEARANCE * room / reach;
  }

  /** Returns how far the parameter can move until two times meet that it parts at a given rate. */
  private static double room(double first, double second, double rate) {
    double gap = Math.abs(first - second);
    return gap > SAME_TIME * Math.max(first, second) && Math.abs(rate) > 0
        ? gap / Math.abs(rate)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether some cell misses the ODE's derivative because of the step: the ODE's own quotient
   * misses it in the same way. A miss that noise causes is not like that.
   *
   * @param derivatives the estimate of each cell's derivative, from this step and a wider one
   */
  boolean showsBias(
      Parameter parameter, Quotient quotient, IntFunction<Estimate> derivatives, double[] targets) {
    Optional<LimitSolution> limit = context.limit().solution();
    boolean isTiming = isTiming(parameter);
    if (limit.isEmpty() || !(checksAll || isTiming)) {
      return false;
    }
    double[] slopes = limit.get().slopes()[parameter.index()];
    Stencil stencil = quotient.stencil();
    int[] suspects =
        IntStream.range(0, slopes.length)
            // A random observable that never varied has a quotient of zero at any step.
            .filter(cell -> quotient.spread(cell) > 0 || !context.isRandom(cell))
            // Where noise is larger than what the step does, it has smoothed any narrow feature.
            .filter(
                cell ->
                    isTiming || Math.abs(slopes[cell]) * stencil.step() > 2 * quotient.spread(cell))
            .filter(
                cell -> {
                  Estimate estimate = derivatives.apply(cell);
                  return estimate.samples() > 0
                      && Math.abs(estimate.value() - slopes[cell])
                          > targets[cell] + 2 * estimate.errors().noise();
                })
            .toArray();
    return Arrays.stream(suspects)
        .anyMatch(
            cell -> {
              double own = quotient.estimate(cell).value();
              return Math.abs(own - quotient.ofLimit()[cell]) < Math.abs(own - slopes[cell]) / 2;
            });
  }
}
