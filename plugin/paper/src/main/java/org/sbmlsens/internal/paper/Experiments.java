package org.sbmlsens.internal.paper;

import java.nio.file.Path;
import java.util.Locale;
import org.sbmlsens.SbmlSens;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Size;

/** Runs questions on the test models, with the seeds 1, 2, 3 and so on: no two runs share one. */
final class Experiments {
  /** Long enough never to cut a run short, which would make its numbers depend on the machine. */
  private static final double BUDGET_SECONDS = 3600;

  private final SbmlSens sbmlSens = SbmlSens.create();
  private long seed;

  /** Runs a method at a step, which Girsanov's has no use for. */
  Sensitivities run(String model, Question question, String method, double step) {
    Question stepped = method.startsWith("girsanov") ? question : question.withStep(Size.of(step));
    return run(model, stepped.withMethod(method));
  }

  Sensitivities run(String model, Question question) {
    Sensitivities answer =
        sbmlSens.run(
            Path.of("test-models", model + ".xml"),
            question.withSeed(++seed).withBudget(BUDGET_SECONDS));
    System.err.printf(Locale.ROOT, "%s, %s: %.1f s%n", model, question.method(), answer.seconds());
    return answer;
  }
}
