package org.sbmlsens.internal.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.spi.Method;
import org.sbmlsens.study.Question;

/** One method's run over all parameters, round by round, until the goal or a stop. */
final class Survey {
  /** Single paths that give a first idea of the observables' means. */
  private static final int SCOUTS = 16;

  /** Beyond this many results, one tally of weighted paths for all of them is too large a pilot. */
  private static final int MOST_WEIGHTED_RESULTS = 200_000;

  private final Experiment experiment;
  private final Race race;
  private final Series unchanged;

  /** Those whose obstacle is a refusal, since the user chose them. */
  private final List<Estimator> insisted = new ArrayList<>();

  private Survey(Experiment experiment) {
    this.experiment = experiment;
    race = new Race(experiment);
    unchanged = experiment.series("single paths", new PathScorer(experiment.grid()));
  }

  /**
   * Runs a method. A parameter that reaches no observable gets no estimator and no paths.
   *
   * @throws RefusalException if the method does not apply, or the model cannot run
   */
  static Findings run(Experiment experiment, Method method, Question question) {
    Survey survey = new Survey(experiment);
    List<Parameter> parameters =
        experiment.plan().parameters().stream()
            .filter(parameter -> !experiment.reached(parameter).isEmpty())
            .toList();
    if (BuiltInMethod.isWeighted(method)) {
      survey.enterWeighted(parameters, method.equals(BuiltInMethod.CENTERED));
    } else {
      survey.enterPairs(parameters, method, question);
    }
    survey.complete();
    return new Findings(
        experiment, method.name(), survey.race.leaders(), survey.race.diagnostics());
  }

  private void enterWeighted(List<Parameter> parameters, boolean isCentered) {
    for (Parameter parameter : parameters) {
      Optional<String> reason = experiment.ensemble().objectionToWeight(parameter.index());
      if (reason.isPresent()) {
        throw refusal(LikelihoodRatio.objection(parameter, reason.get()));
      }
    }
    scoutIf(!parameters.isEmpty() && (isCentered || observesNoise()));
    insisted.addAll(new LikelihoodRatio(experiment, parameters, isCentered).estimators());
    insisted.forEach(estimator -> race.enter(estimator, null));
  }

  private void enterPairs(List<Parameter> parameters, Method method, Question question) {
    scoutIf(!parameters.isEmpty() && observesNoise());
    boolean isImproved = method instanceof BuiltInMethod;
    FiniteDifference.Recipe recipe =
        new FiniteDifference.Recipe(
            isImproved ? BuiltInMethod.CONTROLLED.name() : method.name(),
            isImproved ? BuiltInMethod.COUPLED : method.name(),
            isImproved,
            question.difference(),
            question.step().orElse(null));
    // With a step, the question is about that step's quotient, which no weight gives.
    boolean mayWeigh = method.equals(BuiltInMethod.AUTO) && question.step().isEmpty();
    Map<Parameter, Estimator> rivals = mayWeigh ? rivals(parameters) : Map.of();
    TypicalRates rates = new TypicalRates(experiment.plan().network());
    for (Parameter parameter : parameters) {
      race.enter(new FiniteDifference(experiment, parameter, recipe, rates), rivals.get(parameter));
    }
  }

  private Map<Parameter, Estimator> rivals(List<Parameter> parameters) {
    List<Parameter> weighable =
        parameters.stream()
            .filter(
                parameter -> experiment.ensemble().objectionToWeight(parameter.index()).isEmpty())
            .toList();
    Map<Parameter, Estimator> rivals = new HashMap<>();
    if ((long) weighable.size() * experiment.grid().size() <= MOST_WEIGHTED_RESULTS) {
      List<Estimator> estimators = new LikelihoodRatio(experiment, weighable, true).estimators();
      for (int i = 0; i < weighable.size(); i++) {
        rivals.put(weighable.get(i), estimators.get(i));
      }
    }
    return rivals;
  }

  private boolean observesNoise() {
    return experiment.grid().statistics().stream().anyMatch(Statistic::isNoise);
  }

  private void scoutIf(boolean isNeeded) {
    if (isNeeded) {
      experiment.sampler().run(new Round().extend(unchanged, SCOUTS));
    }
  }

  private void complete() {
    Sampler sampler = experiment.sampler();
    for (Round round = race.plan(); !round.isEmpty(); round = race.plan()) {
      sampler.run(round);
      if (sampler.longestRefused() >= 0) {
        // Is the model at fault, or only a value that we gave it? Its own paths throw if it is.
        sampler.run(new Round().extend(unchanged, SCOUTS + 3 * sampler.longestRefused()));
      }
      for (Estimator estimator : insisted) {
        Optional<Diagnostic> obstacle = estimator.obstacle();
        if (obstacle.isPresent()) {
          throw refusal(obstacle.get());
        }
      }
      race.update();
      if (sampler.isStopped()) {
        return;
      }
    }
  }

  private static RefusalException refusal(Diagnostic cause) {
    return new RefusalException(cause.code(), cause.element(), cause.message());
  }
}
