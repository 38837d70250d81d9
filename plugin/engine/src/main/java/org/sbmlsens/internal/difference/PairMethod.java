package org.sbmlsens.internal.difference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbmlsens.internal.coupling.CoupledFiniteDifference;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.estimator.BranchingPlanner;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.SensitivityMethod;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.spi.Coupling;

/** Finite differences over the pairs of one coupling, as the paper takes them or improved. */
public record PairMethod(String name, String description, Coupling pairing, Correction correction)
    implements SensitivityMethod {
  public static final PairMethod CONTROLLED =
      new PairMethod(
          "cfd-cv",
          "coupled finite differences with control variates",
          new CoupledFiniteDifference(),
          Correction.REGRESSION);
  public static final PairMethod GUIDED =
      new PairMethod(
          "cfd-guided",
          "coupled finite differences, less the noise that the ODE foresees",
          new CoupledFiniteDifference(),
          Correction.GUIDE);

  /** What is taken off a pair's quotient. All but the first also extrapolate to a step of zero. */
  public enum Correction {
    NONE,
    REGRESSION,
    GUIDE
  }

  /** Returns the plain method of a coupling. */
  public static PairMethod of(Coupling coupling) {
    return new PairMethod(coupling.name(), coupling.description(), coupling, Correction.NONE);
  }

  @Override
  public Optional<Coupling> coupling() {
    return Optional.of(pairing);
  }

  @Override
  public boolean competes(RunContext context) {
    return correction == Correction.REGRESSION
        || (correction == Correction.GUIDE && context.guidance().isPresent());
  }

  @Override
  public void prepare(RunContext context) {
    if (correction == Correction.GUIDE) {
      context.limit().solveBeforeSampling();
    }
  }

  @Override
  public List<Estimator> start(RunContext context, List<Parameter> parameters) {
    Guidance guidance =
        correction == Correction.GUIDE
            ? context.guidance().map(own -> BranchingPlanner.forPairs(context, own)).orElse(null)
            : null;
    StepFitting fitting = new StepFitting(context, parameters);
    if (!parameters.isEmpty() && context.grid().hasNoise()) {
      context.scout(0);
    }
    Map<Parameter, GuideChoice> guides = new HashMap<>();
    FiniteDifference.Recipe recipe =
        new FiniteDifference.Recipe(
            name,
            correction,
            fitting,
            (parameter, stencil, halves) ->
                new Quotient(
                    context,
                    parameter,
                    stencil,
                    new OwnPairs(
                        context,
                        parameter,
                        stencil,
                        this,
                        guidance == null
                            ? null
                            : guides.computeIfAbsent(
                                parameter, unused -> new GuideChoice(context, guidance))),
                    0));
    return parameters.stream()
        .<Estimator>map(
            parameter ->
                new FiniteDifference(
                    context,
                    parameter,
                    recipe,
                    fitting.stencils(parameter, correction != Correction.NONE, guidance != null)))
        .toList();
  }

  @Override
  public Design typicalDesign(Plan plan) {
    Parameter first = plan.parameters().get(0);
    return new Design.Paired(
        pairing.name(),
        0,
        first.value(),
        first.value() + first.scale() / 10,
        correction != Correction.NONE);
  }
}
