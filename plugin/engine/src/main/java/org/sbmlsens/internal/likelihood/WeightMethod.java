package org.sbmlsens.internal.likelihood;

import java.util.List;
import java.util.Optional;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.estimator.BranchingPlanner;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.SensitivityMethod;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.sampling.RunContext;

/** Girsanov's likelihood ratios, with more or less taken off the observable first. */
public record WeightMethod(String name, String description, boolean isCentered, boolean isGuided)
    implements SensitivityMethod {
  public static final WeightMethod PLAIN =
      new WeightMethod(
          "girsanov", "likelihood ratios: no step, every parameter from one path", false, false);
  public static final WeightMethod CENTERED =
      new WeightMethod(
          "girsanov-centered", "likelihood ratios, less the observable's mean", true, false);
  public static final WeightMethod GUIDED =
      new WeightMethod(
          "girsanov-guided", "likelihood ratios, less the noise that the ODE foresees", true, true);

  /**
   * Beyond this many results, one series of weighted paths for all of them is too large a pilot.
   */
  private static final int MOST_RESULTS = 200_000;

  @Override
  public Optional<Diagnostic> objection(RunContext context, Parameter parameter) {
    return context
        .ensemble()
        .objectionToWeight(parameter.index())
        .map(reason -> LikelihoodRatio.objection(parameter, reason));
  }

  /** With a step, the question is about that step's quotient, which no weight gives. */
  @Override
  public boolean competes(RunContext context) {
    return isCentered
        && context.question().step().isEmpty()
        && (long) context.plan().parameters().size() * context.grid().size() <= MOST_RESULTS
        && isGuided == context.guidance().isPresent();
  }

  @Override
  public void prepare(RunContext context) {
    if (isGuided) {
      context.limit().solveBeforeSampling();
    }
    if (isCentered && !(isGuided && context.guidance().isPresent())) {
      context.scout(0);
    }
  }

  @Override
  public List<Estimator> start(RunContext context, List<Parameter> parameters) {
    if (parameters.isEmpty()) {
      return List.of();
    }
    Guidance guidance =
        isGuided
            ? context
                .guidance()
                .map(own -> BranchingPlanner.forWeights(context, own, parameters))
                .orElse(null)
            : null;
    if (context.grid().hasNoise()) {
      context.scout(0);
    }
    return new LikelihoodRatio(context, parameters, this, guidance).estimators();
  }

  @Override
  public Design typicalDesign(Plan plan) {
    return new Design.Weighted(plan.parameters().stream().map(Parameter::index).toList());
  }
}
