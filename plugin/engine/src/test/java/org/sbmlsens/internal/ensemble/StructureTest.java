package org.sbmlsens.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.ensemble.Ensemble.Reach.AFTER_START;
import static org.sbmlsens.internal.ensemble.Ensemble.Reach.FROM_START;
import static org.sbmlsens.internal.ensemble.Ensemble.Reach.NEVER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbmlsens.study.Question.Kernel;

/** What follows from a network's structure, without a path being run. */
class StructureTest {
  private final Sketch model = new Sketch("chain").species("A", 1).species("B", 0).species("C", 0);

  @Test
  void aParameterReachesWhatIsDownstream() {
    model.species("D", 0).species("E", 0).reaction("1", "A 1").reaction("k * A", "B 1");
    model.reaction("B + D", "C 1").reaction("C", "D 1").event("D > 3", "E = 1");
    Ensemble ensemble = model.on(Kernel.AUTO, null, "A, B, C, D, E, k * A", 1.0);
    assertEquals(
        List.of(NEVER, AFTER_START, AFTER_START, AFTER_START, AFTER_START, FROM_START),
        IntStream.range(0, 6).mapToObj(i -> ensemble.reach(0, i)).toList());
  }

  @Test
  void reactionsThatReachNoObservableNeverFire() {
    model.reaction("A", "A -1").reaction("1e6 * A", "B 1");
    assertEquals(10, model.paths(Kernel.AUTO, 10, "A", 100.0).firings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"A - k", "piecewise(1, time < k, 2)", "min(k, A)", "v * (A - k)"})
  void aWeightIsRefusedWhereItMissesSomething(String rate) {
    assertTrue(isRefused(rate));
  }

  @ParameterizedTest
  @CsvSource({"k * A", "A / (k + A)", "v * k * A / v", "k * (A - 2) / (k + A)"})
  void aWeightIsAllowedWhereItSeesAll(String rate) {
    assertFalse(isRefused(rate));
  }

  private boolean isRefused(String rate) {
    model.rateRule("v", 1, "v").reaction("1", "A 1").reaction(rate, "B 1");
    return model.on(Kernel.AUTO, null, "B", 1.0).objectionToWeight(0).isPresent();
  }
}
