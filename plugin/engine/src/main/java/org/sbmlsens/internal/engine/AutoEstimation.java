package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.coupling.CoupledFiniteDifference;
import org.sbmlsens.internal.difference.PairMethod;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.LimitMethod;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.estimator.SensitivityMethod;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.result.LimitDiagnostics;
import org.sbmlsens.internal.result.ResultBuilder;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.statistics.Estimate;

/**
 * The default run. It solves the limit, sees from that whether the chain can be sampled at all, and
 * then lets the bound methods compete for each parameter.
 */
final class AutoEstimation {
  /** About the pairs that give one parameter an answer. */
  private static final int USEFUL_PAIRS = 30;

  /** The ODE's firings are only a forecast, so the pairs must miss the budget by this factor. */
  private static final int WIDE_MARGIN = 4;

  private final RunContext context;
  private final @Nullable LimitSolution limit;

  private AutoEstimation(RunContext context) {
    this.context = context;
    if (context.question().limit() && context.plan().network().channels().isEmpty()) {
      context.limit().allow(1);
    }
    limit = context.question().limit() ? context.limit().solveBeforeSampling().orElse(null) : null;
  }

  /**
   * Answers by the chain where it can, and by the limit alone where not.
   *
   * @throws RefusalException if neither can be had
   */
  static ResultBuilder run(RunContext context, List<SensitivityMethod> methods) {
    AutoEstimation auto = new AutoEstimation(context);
    try {
      return auto.sample(methods);
    } catch (RefusalException refusal) {
      // With a step the question is about a quotient, and it may be the step that is at fault.
      if (auto.limit == null || context.question().step().isPresent()) {
        throw refusal;
      }
      return auto.withoutChain(auto.limit, refusal.diagnostic());
    }
  }

  private ResultBuilder sample(List<SensitivityMethod> methods) {
    Map<Parameter, List<Estimator>> estimators = new LinkedHashMap<>();
    List<Parameter> sampled = new ArrayList<>();
    for (Parameter parameter : context.reaching()) {
      estimators.put(parameter, new ArrayList<>());
      exact(parameter)
          .ifPresentOrElse(
              exact -> estimators.put(parameter, List.of(exact)), () -> sampled.add(parameter));
    }
    Optional<Diagnostic> tooLong = sampled.isEmpty() ? Optional.empty() : forecast(sampled.size());
    if (sampled.isEmpty() || tooLong.isPresent()) {
      List<ParameterEstimates> found = new ArrayList<>();
      estimators.forEach(
          (parameter, own) ->
              found.add(
                  own.isEmpty()
                      ? unknown(parameter, context.reached(parameter)::get)
                      : own.get(0).read()));
      return ResultBuilder.unsampled(
          context, Methods.AUTO.name(), found, tooLong.stream().toList());
    }
    for (SensitivityMethod method : methods) {
      if (method.drawsSamples() && method.competes(context)) {
        List<Parameter> served =
            sampled.stream()
                .filter(parameter -> method.objection(context, parameter).isEmpty())
                .toList();
        List<Estimator> started = method.start(context, served);
        for (int i = 0; i < served.size(); i++) {
          List<Estimator> own = Objects.requireNonNull(estimators.get(served.get(i)));
          // A method may hand a parameter on to one that competes for it anyway.
          String name = started.get(i).read().method();
          if (own.stream().noneMatch(rival -> rival.read().method().equals(name))) {
            own.add(started.get(i));
          }
        }
      }
    }
    List<Candidates> all = new ArrayList<>();
    estimators.forEach((parameter, own) -> all.add(new Candidates(parameter, own)));
    ParameterQueue queue =
        limit == null || context.goal().precision() == null
            ? ParameterQueue.together(context, all)
            : ParameterQueue.ranked(context, all, limit);
    return SequentialEstimation.complete(context, Methods.AUTO.name(), queue, List.of());
  }

  /** Where no firing reaches the observables, the ODE is no approximation. */
  private Optional<Estimator> exact(Parameter parameter) {
    BitSet reached = context.reached(parameter);
    if (limit == null
        || context.question().step().isPresent()
        || reached.stream()
            .anyMatch(
                cell ->
                    context.isRandom(cell)
                        || !Double.isFinite(limit.slopes()[parameter.index()][cell]))) {
      return Optional.empty();
    }
    // A random observable's mean is not the ODE's, even in a row that is zero.
    double[] means = limit.values().clone();
    Arrays.setAll(means, cell -> context.isRandom(cell) ? Double.NaN : means[cell]);
    return Optional.of(LimitMethod.ODE.estimator(limit, means, parameter, reached::get));
  }

  /** Returns a warning if the paths are so long that sampling is not worth starting. */
  private Optional<Diagnostic> forecast(int parameters) {
    OptionalDouble firings = context.limit().firings(context.ensemble());
    if (firings.isEmpty()) {
      return Optional.empty();
    }
    Design pair = PairMethod.of(new CoupledFiniteDifference()).typicalDesign(context.plan());
    int count = (int) Math.min(USEFUL_PAIRS, context.goal().mostPaths());
    double seconds = context.sampler().leastSeconds(pair, firings.getAsDouble(), count);
    double most = WIDE_MARGIN * context.sampler().control().budget();
    if (seconds > most) {
      // A pair leaps at about the cost of two paths, but only if it has a guide.
      Design path = new Design.Single(context.limit().leapsPerFiring(context.ensemble()));
      double leaping = 2 * context.sampler().leastSeconds(path, firings.getAsDouble(), count);
      seconds =
          leaping > most || context.guidance().isPresent() ? Math.min(seconds, leaping) : seconds;
    }
    return seconds > most
        ? Optional.of(LimitDiagnostics.tooManyFirings(firings.getAsDouble(), seconds * parameters))
        : Optional.empty();
  }

  private ResultBuilder withoutChain(LimitSolution solution, Diagnostic cause) {
    List<Estimator> ofLimit =
        LimitMethod.ODE.estimators(context, solution, context.plan().parameters());
    List<ParameterEstimates> found = ofLimit.stream().map(Estimator::read).toList();
    if (context.plan().network().channels().isEmpty()) {
      return ResultBuilder.unsampled(context, Methods.AUTO.name(), found, List.of());
    }
    return ResultBuilder.unsampled(
        context,
        Methods.AUTO.name(),
        found.stream()
            .map(
                each ->
                    unknown(
                        each.parameter(),
                        cell -> !each.estimates().get(cell).equals(ParameterEstimates.ZERO)))
            .toList(),
        LimitDiagnostics.chainCannotRun(cause));
  }

  private ParameterEstimates unknown(Parameter parameter, IntPredicate reaches) {
    List<Estimate> estimates =
        IntStream.range(0, context.grid().size())
            .mapToObj(cell -> reaches.test(cell) ? Estimate.NONE : ParameterEstimates.ZERO)
            .toList();
    return ParameterEstimates.unsampled(parameter, Methods.AUTO.name(), estimates, null);
  }
}
