package org.sbmlsens.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.estimation.Bench.codes;
import static org.sbmlsens.internal.estimation.EngineTest.assertNear;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/**
 * The estimators on the real simulators. Of 60 intervals at 95%, fewer than 49 hold about once in
 * 5,000 times; a comparison at 5 standard errors fails once in a million.
 */
class SimulatedModelsTest {
  private static Bench queue(String arrival) {
    return new Bench.Model()
        .species("M", 0)
        .parameter("a", 1)
        .parameter("s", 0.5)
        .reaction(arrival, "M", 1)
        .reaction("s * M", "M", -1)
        .bench();
  }

  private static void assertCovers(Bench bench, String flags, double exact) {
    Job job = bench.job(flags);
    Engine engine = bench.compiledOnce(job);
    int covered = 0;
    for (int seed = 0; seed < 60; seed++) {
      Sensitivity row =
          engine.run(bench.job(flags + " seed " + seed), Monitor.NONE).results().get(0);
      assertEquals(Status.OK, row.status(), row::toString);
      covered += row.lower() <= exact && exact <= row.upper() ? 1 : 0;
    }
    assertTrue(covered >= 49, covered + " of 60");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd-cv", "girsanov-centered"})
  void intervalsHoldOnASmoothModel(String method) {
    double exact = -10 / 0.25 * (1 - 3 * Math.exp(-2));
    assertCovers(queue("10 * a"), "time 4 parameter s precision 8% method " + method, exact);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd-cv", "girsanov-centered"})
  void intervalsHoldOnARareDifference(String method) {
    Bench death =
        new Bench.Model().species("X", 1).parameter("k", 0.1).reaction("k * X", "X", -1).bench();
    assertCovers(death, "precision 25% method " + method, -Math.exp(-0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd-cv", "girsanov-centered"})
  void intervalsHoldOnAStronglyCurvedResponse(String method) {
    double exact = 10 * 10 / 0.5 * (1 - Math.exp(-0.5));
    assertCovers(queue("10 / (1 + a^(-40))"), "parameter a precision 8% method " + method, exact);
  }

  @Test
  void controlVariatesRemoveMostOfALinearModelsVariance() {
    String flags = "time 4 parameter s step 10% paths 20000 method ";
    Sensitivity plain = queue("10 * a").first(flags + "cfd");
    Sensitivity controlled = queue("10 * a").first(flags + "cfd-cv");
    assertEquals(plain.sensitivity(), controlled.sensitivity(), 5 * plain.standardError());
    assertTrue(controlled.standardError() < plain.standardError() / 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "crn", "girsanov"})
  void aPoissonQueuesFanoFactorDoesNotMove(String method) {
    List<Sensitivity> rows =
        queue("4 * a")
            .run("time 2 parameter a observe fano(M) observe var(M) paths 20000 method " + method)
            .results();
    assertNear(0, rows.get(0));
    assertEquals(1, rows.get(0).mean(), 0.06);
    assertNear(8 * (1 - Math.exp(-1)), rows.get(1));
  }

  /** In the steady state, var(P) = k p / (g d) * (1 + p / (g + d)). */
  @Test
  void theVarianceOfAProteinFollowsItsClosedForm() {
    Bench gene =
        new Bench.Model()
            .species("M", 0)
            .species("P", 0)
            .parameter("p", 3)
            .reaction("2", "M", 1)
            .reaction("2 * M", "M", -1)
            .reaction("p * M", "P", 1)
            .reaction("P", "P", -1)
            .bench();
    List<Sensitivity> rows =
        gene.run("time 15 observe var(P) observe fano(P) paths 20000").results();
    assertNear(3, rows.get(0));
    assertNear(1 / 3.0, rows.get(1));
    assertTrue(rows.get(0).standardError() < 0.3);
  }

  @Test
  void girsanovIsRefusedForARateThatIsOffAndAutoGoesRoundIt() {
    Bench off = queue("a - 1");
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> off.run("parameter a method girsanov"));
    assertEquals("girsanov-does-not-apply", refusal.diagnostic().code());
    assertNear(2 * (1 - Math.exp(-0.5)), off.first("parameter a"));
  }

  @Test
  void aModelThatExplodesIsNeverOk() {
    AtomicInteger asked = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() > 100;
          }
        };
    Bench explosive = queue("5 * a + M^2");
    Sensitivities answer = explosive.engine().run(explosive.job("time 100"), impatient);
    answer.results().forEach(row -> assertEquals(Status.UNRESOLVED, row.status()));
    assertEquals(List.of("cancelled", "path-unfinished"), codes(answer.diagnostics()));
  }

  @Test
  void aModelInWhichAlmostNothingFiresSaysSo() {
    assertEquals(
        List.of("few-firings"), codes(queue("a").run("time 1e-6 paths 1000").diagnostics()));
  }
}
