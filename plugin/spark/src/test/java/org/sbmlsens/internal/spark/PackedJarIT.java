package org.sbmlsens.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbmlsens.internal.folder.Outcome;
import org.sbmlsens.internal.testmodels.TestModels;
import org.sbmlsens.internal.worker.Assignment;
import org.sbmlsens.internal.worker.Jvm;
import org.sbmlsens.internal.worker.WorkerPool;
import org.sbmlsens.study.Question;

/** Local mode runs on Maven's class path, so only this shows what packing has lost or renamed. */
class PackedJarIT {
  @Test
  void runsAModelWithNothingElseOnTheClassPath(@TempDir Path folder) throws IOException {
    Question question = Question.at(5).withPaths(2000).withSeed(1).withBudget(120).withThreads(1);
    Assignment queue =
        new Assignment("queue.xml", TestModels.copy("queue", folder).toUri(), question, false);

    try (WorkerPool pool =
        new WorkerPool(new Jvm("target/sbmlsens-spark.jar", List.of(), List.of()))) {
      Outcome outcome = pool.run(queue).outcome();

      assertEquals(Outcome.Status.OK, outcome.status(), outcome.message());
    }
  }
}
