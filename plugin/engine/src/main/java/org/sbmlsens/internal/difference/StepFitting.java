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
import org.sbmlsens.internal.estimator.LimitEffects;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.process.Influence;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.internal.statistics.Richardson;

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

  /** The share of a result's target that the bias of that step may take. */
  private static final double SHARE_OF_BIAS = 0.2;

  private final RunContext context;

  /** The parameters that move an event or a switch whose time is the same on every path. */
  private final BitSet timing;

  /** Whether the run has the limit anyway. If not, it is solved only for those parameters. */
  private final boolean checksAll;

  private @Nullable LimitEffects effects;

  StepFitting(RunContext context, List<Parameter> parameters) {
    this.context = context;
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
   * Returns the widest step whose bias the precision should bear, since the pairs needed fall as
   * one over the step. A centred quotient of 1 / x is off by a share of step^2 / 4, and one of a
   * power with the exponent e by about (e step)^2 / 24.
   */
  double widest(Parameter parameter) {
    if (effects == null) {
      effects = new LimitEffects(context, context.limit().solution().orElseThrow());
    }
    Guidance guidance = context.guidance().orElseThrow();
    double[] values = context.limit().solution().orElseThrow().values();
    double step = WIDEST;
    for (int cell : context.reached(parameter).stream().toArray()) {
      double bias =
          SHARE_OF_BIAS * effects.relativeTarget(parameter, cell, context.goal().yardstick());
      // Noise smooths the response over changes that are smaller than its spread.
      int position = guidance.positionOf(cell);
      double level = Math.abs(values[cell]) + (position < 0 ? 0 : guidance.deviations()[position]);
      double elasticity = level > 0 ? effects.effect(parameter, cell) / level : 0;
      double widest = Math.sqrt(bias / Math.max(1 / 4.0, elasticity * elasticity / 24));

      step = Math.min(step, Double.isNaN(widest) ? UNINFORMED : widest);
    }
    return Math.max(NARROWEST, step) * parameter.scale();
  }

  /** Returns the step, or a smaller one if it would move a break past a report or another break. */
  double fit(Parameter parameter, double step, boolean isCentered) {
    if (!timing.get(parameter.index())) {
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
    double reach = step * Richardson.RATIO / (isCentered ? 2 : 1);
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
    boolean isTiming = timing.get(parameter.index());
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
