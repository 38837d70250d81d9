package org.sbmlsens.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.SensitivityMethod;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.result.ResultBuilder;
import org.sbmlsens.internal.result.UnperturbedMeans;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.Sampler;

/** Runs estimators round by round, until the goal or a stop. */
final class SequentialEstimation {
  private SequentialEstimation() {}

  /**
   * Runs one method for all parameters. One that reaches no observable gets no paths.
   *
   * @throws RefusalException if the method does not apply, or the model cannot run
   */
  static ResultBuilder run(RunContext context, SensitivityMethod method) {
    List<Parameter> parameters =
        method.drawsSamples() ? context.reaching() : context.plan().parameters();
    for (Parameter parameter : parameters) {
      method.objection(context, parameter).ifPresent(SequentialEstimation::refuse);
    }
    if (!parameters.isEmpty()) {
      method.prepare(context);
    }
    List<Estimator> estimators = method.start(context, parameters);
    if (!method.drawsSamples()) {
      return ResultBuilder.unsampled(
          context, method.name(), estimators.stream().map(Estimator::read).toList(), List.of());
    }
    List<Candidates> all =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> new Candidates(parameters.get(i), List.of(estimators.get(i))))
            .toList();
    // A parameter with its own series can be given up alone. A shared series has no way out.
    List<Estimator> insisted = estimators.stream().filter(Estimator::sharesSamples).toList();
    return complete(context, method.name(), ParameterQueue.together(context, all), insisted);
  }

  /**
   * Samples until every parameter in a queue is done.
   *
   * @param insisted the estimators that the user asked for: if one cannot answer, the run is
   *     refused
   */
  static ResultBuilder complete(
      RunContext context, String method, ParameterQueue queue, List<Estimator> insisted) {
    Sampler sampler = context.sampler();
    MethodSelector selector = new MethodSelector(context, queue);
    UnperturbedMeans means = new UnperturbedMeans(context);
    for (Round round = selector.plan(); !round.isEmpty(); round = selector.plan()) {
      sampler.run(round);
      if (sampler.longestRefused() >= 0) {
        // Is the model at fault, or only a value that we gave it? Its own paths throw if it is.
        context.scout(3 * sampler.longestRefused());
      }
      selector.update();
      insisted.forEach(estimator -> estimator.obstacle().ifPresent(SequentialEstimation::refuse));
      if (sampler.isStopped()) {
        break;
      }
      means.keepUp();
    }
    return ResultBuilder.sampled(
        context, method, selector.leaders(), means, selector.diagnostics());
  }

  private static void refuse(Diagnostic cause) {
    throw new RefusalException(cause.code(), cause.element(), cause.message());
  }
}
