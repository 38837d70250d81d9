package org.sbmlsens.internal.worker;

import java.io.Serializable;
import java.net.URI;
import org.sbmlsens.study.Question;

/**
 * One model of a batch, for another process to run.
 *
 * @param name its name in the batch
 * @param file where it is; unlike a string, a URI names the same file in every locale
 * @param question its settings, which have a seed and a budget
 * @param isTimeFixed whether the question's time goes before that of an archive's SED-ML
 */
public record Assignment(String name, URI file, Question question, boolean isTimeFixed)
    implements Serializable {

  /** Returns a copy that runs on so many threads, unless it has its own number. */
  public Assignment onThreads(int threads) {
    return new Assignment(
        name, file, question.withThreads(question.threads().orElse(threads)), isTimeFixed);
  }

  double budget() {
    return question.budget().orElseThrow();
  }
}
