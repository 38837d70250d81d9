package org.sbmlsens.internal.difference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.estimator.BranchingPlanner;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.SensitivityMethod;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.process.AbruptParameters;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Richardson;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.study.Question.Difference;

/**
 * Guided pairs that move all parameters at once. Where the limit is a good guess, a few dozen pairs
 * give an interval, and this way all parameters share them.
 */
public final class JointMethod implements SensitivityMethod {
  /** With fewer parameters than this, there is little to share. */
  private static final int FEWEST_PARAMETERS = 3;

  /** Below these nanoseconds for a pair of each parameter, compiling costs more than it saves. */
  private static final double CHEAP = 5e5;

  @Override
  public String name() {
    return "cfd-joint";
  }

  @Override
  public String description() {
    return "guided coupled finite differences that move all parameters in each pair";
  }

  @Override
  public Optional<Coupling> coupling() {
    return PairMethod.GUIDED.coupling();
  }

  @Override
  public void prepare(RunContext context) {
    PairMethod.GUIDED.prepare(context);
  }

  @Override
  public boolean competes(RunContext context) {
    int parameters = context.reaching().size();
    return mayJoin(context)
        && context.guidance().isPresent()
        && context.goal().precision() != null
        && parameters >= FEWEST_PARAMETERS
        && parameters
                * context.sampler().firingsPerSample()
                * context.ensemble().costOfFiring(typicalDesign(context.plan()))
            > CHEAP;
  }

  /**
   * A given step asks for one parameter's quotient, with the others at rest. At a steady state, the
   * check for a sensitivity that still drifts needs samples of that parameter alone.
   */
  private static boolean mayJoin(RunContext context) {
    return context.question().step().isEmpty()
        && context.question().difference() == Difference.CENTERED
        && !context.question().isSteadyState();
  }

  /** A parameter that cannot move with the others gets guided pairs of its own. */
  @Override
  public List<Estimator> start(RunContext context, List<Parameter> parameters) {
    Map<Parameter, Estimator> estimators = new HashMap<>();
    if (mayJoin(context)) {
      context.guidance().ifPresent(guidance -> addJoint(context, parameters, guidance, estimators));
    }
    List<Parameter> others = new ArrayList<>(parameters);
    others.removeAll(estimators.keySet());
    List<Estimator> own = PairMethod.GUIDED.start(context, others);
    return parameters.stream()
        .map(
            each ->
                estimators.containsKey(each) ? estimators.get(each) : own.get(others.indexOf(each)))
        .toList();
  }

  private void addJoint(
      RunContext context,
      List<Parameter> parameters,
      Guidance guidance,
      Map<Parameter, Estimator> estimators) {
    StepFitting fitting = new StepFitting(context, parameters);
    // If the model jumps at one parameter's value, all the others would be estimated beside it.
    BitSet abrupt = AbruptParameters.in(context.ensemble().process().orElseThrow());
    List<Parameter> guided =
        parameters.stream()
            .filter(
                each -> each.value() != 0 && !abrupt.get(each.index()) && !fitting.isTiming(each))
            .filter(
                each -> context.reached(each).stream().allMatch(c -> guidance.positionOf(c) >= 0))
            .toList();
    double share = fitting.together(guided);
    List<Parameter> joint = guided.stream().filter(each -> fitting.allows(each, share)).toList();
    if (joint.isEmpty()) {
      return;
    }
    Guidance forked = BranchingPlanner.forJointPairs(context, guidance, share);
    Map<Integer, JointPairs> levels = new HashMap<>();
    FiniteDifference.Recipe recipe =
        new FiniteDifference.Recipe(
            name(),
            PairMethod.Correction.GUIDE,
            fitting,
            (parameter, stencil, halves) ->
                new Quotient(
                    context,
                    parameter,
                    stencil,
                    levels.computeIfAbsent(
                        halves,
                        unused ->
                            new JointPairs(
                                context,
                                joint,
                                share * Math.pow(Richardson.RATIO, -halves / 2.0),
                                forked)),
                    joint.indexOf(parameter)));
    for (Parameter each : joint) {
      estimators.put(
          each,
          new FiniteDifference(context, each, recipe, List.of(Stencil.geometric(each, share))));
    }
  }

  @Override
  public Design typicalDesign(Plan plan) {
    return PairMethod.GUIDED.typicalDesign(plan);
  }
}
