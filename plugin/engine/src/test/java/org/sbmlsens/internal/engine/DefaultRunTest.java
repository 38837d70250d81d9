package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.engine.Bench.codes;
import static org.sbmlsens.internal.engine.EngineTest.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** The limit beside the chain. A comparison at 5 standard errors fails once in a million. */
class DefaultRunTest {
  private static final double FILLED = 2 * (1 - Math.exp(-0.5));

  @Test
  void everyRowHasTheLimitUnlessThatIsTurnedOff() {
    Sensitivities answer = Bench.queue("10 * a").run("time 0,1 parameter a");
    assertEquals(
        List.of(Status.ZERO, 0.0),
        List.of(answer.results().get(0).status(), answer.results().get(0).limit()));
    Sensitivity row = answer.results().get(1);
    assertEquals(10 * FILLED, row.limit(), 1e-4);
    assertEquals(10 * FILLED, row.limitMean(), 1e-4);
    assertTrue(row.paths() > 0);
    assertEquals(List.of(), codes(answer.diagnostics()));
    assertEquals(Double.NaN, Bench.queue("10 * a").first("no-limit true").limit());
  }

  /** The mean of M^2 has the variance in it, which the ODE lacks. */
  @Test
  void aNoticeSaysWhereNoiseMatters() {
    Sensitivities answer = Bench.queue("a").run("parameter a observe M observe M^2");
    assertNear(2 * FILLED * FILLED + FILLED, answer.results().get(1));
    assertEquals(2 * FILLED * FILLED, answer.results().get(1).limit(), 1e-4);
    assertEquals(List.of("noise-matters"), codes(answer.diagnostics()));
    assertEquals("M^2", answer.diagnostics().get(0).element());
  }

  @Test
  void aGuideThatHardlyHelpsGivesWayToPlainPairs() {
    String flags = "time 19,20 parameter a step 10% precision 1% observe M>24";
    assertEquals("cfd-cv", Bench.queue("10 * a").first(flags).method());
  }

  @Test
  void aWideStepIsNotTakenForNoise() {
    assertEquals(
        List.of(), codes(Bench.queue("10 * a^4").run("parameter a step 100%").diagnostics()));
  }

  @Test
  void pathsThatCannotFitTheBudgetAreNotStarted() {
    Sensitivities answer = Bench.queue("1e13 * a").run("parameter a");
    Sensitivity row = answer.results().get(0);
    assertEquals(
        List.of(0L, Status.UNRESOLVED, Double.NaN),
        List.of(answer.paths(), row.status(), row.sensitivity()));
    assertEquals(1e13 * FILLED, row.limit(), 1e8);
    assertEquals(List.of("limit-only"), codes(answer.diagnostics()));
    assertTrue(
        answer.diagnostics().get(0).message().contains("minutes"), answer.diagnostics()::toString);
  }

  @Test
  void aChainThatCannotRunLeavesTheLimitAndTheReason() {
    Bench signed =
        new Bench.Model().species("V", -1).parameter("k", 1).reaction("k", "V", 1).bench();
    Sensitivities answer = signed.run("time 0.5");
    assertEquals(Status.UNRESOLVED, answer.results().get(0).status());
    assertEquals(0.5, answer.results().get(0).limit(), 1e-6);
    assertTrue(codes(answer.diagnostics()).containsAll(List.of("bad-initial-count", "limit-only")));
  }

  @Test
  void withoutReactionsTheOdeIsTheAnswer() {
    Sensitivity row =
        new Bench.Model()
            .parameter("k", 1)
            .drifting("x", -1, "-k * x")
            .bench()
            .first("parameter k observe x");
    assertEquals(List.of(Status.OK, "ode", 0L), List.of(row.status(), row.method(), row.paths()));
    assertEquals(Math.exp(-1), row.sensitivity(), 1e-5);
    assertEquals(-Math.exp(-1), row.mean(), 1e-5);
  }

  @Test
  void theLimitMethodsDrawNoPaths() {
    Sensitivities answer = Bench.queue("10 * a").run("parameter a observe var(M) method lna");
    assertEquals(List.of(0L, "none"), List.of(answer.paths(), answer.settings().kernel()));
    assertEquals(10 * FILLED, answer.results().get(0).sensitivity(), 1e-3);
  }

  /** A pulse that ends at time a, read just after. A step of 10% would span the report time. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd"})
  void aStepKeepsClearOfASwitch(String method) {
    Sensitivity row =
        Bench.queue("200 * (time < 100 * a)")
            .first("time 101 parameter a precision 10% method " + method);
    assertEquals(Status.OK, row.status());
    assertNear(100 * 200 * Math.exp(-0.5), row);
    assertEquals(400 * Math.exp(-0.5), row.mean(), 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd"})
  void theMeanIsThatOfTheModelAsItIs(String method) {
    Sensitivity row =
        Bench.queue("10 * a^4").first("parameter a step 100% paths 2000 method " + method);
    assertEquals(10 * FILLED, row.mean(), 0.4);
  }
}
