package org.sbmlsens.internal.paper;

import java.nio.file.Path;
import java.util.List;
import org.sbmlsens.SbmlSens;
import org.sbmlsens.study.Comparison;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Size;

/** Runs questions on the test models, with the seeds 1, 2, 3 and so on: no two runs share one. */
final class Experiments {
  /** Long enough never to cut a run short, which would make its numbers depend on the machine. */
  private static final double BUDGET_SECONDS = 3600;

  private final SbmlSens sbmlSens = SbmlSens.create();
  private long seed;

  Sensitivities run(String model, Question question, String method, double step) {
    return run(model, stepped(question, method, step));
  }

  Sensitivities run(String model, Question question) {
    return sbmlSens.run(file(model), next(model, question));
  }

  /** Returns rows with the samples' own variance. A standard error also allows for the unseen. */
  List<Comparison.Row> variances(String model, Question question, String method, double step) {
    return sbmlSens.compare(file(model), next(model, stepped(question, method, step))).rows();
  }

  /** Girsanov's method has no use for a step. */
  private static Question stepped(Question question, String method, double step) {
    return (method.startsWith("girsanov") ? question : question.withStep(Size.of(step)))
        .withMethod(method);
  }

  private Question next(String model, Question question) {
    System.err.println(model + ", " + question.method());
    return question.withSeed(++seed).withBudget(BUDGET_SECONDS);
  }

  private static Path file(String model) {
    return Path.of("test-models", model + ".xml");
  }
}
