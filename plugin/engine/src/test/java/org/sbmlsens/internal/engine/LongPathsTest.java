package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.engine.EngineTest.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** What lets a run afford long paths. A comparison at 5 standard errors fails once in a million. */
class LongPathsTest {
  @Test
  void aBillionFiringsGetAnExactAnswerByLeaps() {
    Bench bench = Bench.queue("1e9 * a");
    Sensitivities answer = bench.run("time 1");
    assertEquals("leaping", answer.settings().kernel());
    assertEquals(
        List.of(Status.OK, Status.OK), answer.results().stream().map(Sensitivity::status).toList());
    assertNear(2e9 * (1 - Math.exp(-0.5)), answer.results().get(0));
    assertNear(-4e9 * (1 - 1.5 * Math.exp(-0.5)), answer.results().get(1));
    assertEquals(answer.results(), bench.run("time 1 threads 3").results());
  }

  @Test
  void aRateThatMovesWithTimeLeaps() {
    Sensitivities answer = Bench.queue("1e4 * a * exp(-time)").run("time 2 parameter a");
    assertEquals("leaping", answer.settings().kernel());
    assertNear(2e4 * (Math.exp(-1) - Math.exp(-2)), answer.results().get(0));
  }

  /** Their seeds must keep their numbers. */
  @Test
  void theMethodsWithoutAGuideLeapOnlyOnRequest() {
    String flags = "parameter a method cfd step 10% paths 30";
    assertNotEquals("leaping", Bench.queue("1e5 * a").run(flags).settings().kernel());
    Sensitivities asked = Bench.queue("1e5 * a").run(flags + " kernel leaping");
    assertEquals("leaping", asked.settings().kernel());
    assertNear(2e5 * (1 - Math.exp(-0.5)), asked.results().get(0));
  }

  @Test
  void noiseAloneHasNoGuideToLeapWith() {
    assertEquals(0, Bench.queue("1e10 * a").run("parameter a observe var(M)").paths());
  }

  /**
   * The slope of E[M^2] by the service rate is (2 m + 1) m' for a Poisson M of mean m. A guide of
   * the first order leaves the noise of M times that of the pair's difference, and the second takes
   * it.
   */
  @Test
  void theCurvatureExplainsAQuadraticObservable() {
    String flags = "time 2 parameter s observe (M-1264)^2 step 2% paths 4000 method ";
    double mean = 2000 * (1 - Math.exp(-1));
    double slope = -4000 * (1 - 2 * Math.exp(-1));
    Sensitivity guided = Bench.queue("1000 * a").first(flags + "cfd-guided");
    Sensitivity plain = Bench.queue("1000 * a").first(flags + "cfd");
    assertEquals(
        (2 * (mean - 1264) + 1) * slope, guided.sensitivity(), 5 * guided.standardError() + 40);
    assertTrue(guided.standardError() < plain.standardError() / 4, guided + " against " + plain);
  }

  /** The response bends within 5% of the parameter, which its small slope hides. */
  @Test
  void aStepIsTriedOnTheLimitBeforeDearPairs() {
    Sensitivity row =
        Bench.queue("1e8 * (30 + exp(20 * (a - 1)) / 20)")
            .first("parameter a paths 8 method cfd-guided");
    assertTrue(row.step() < 0.03, row::toString);
    assertEquals(2e8 * (1 - Math.exp(-0.5)), row.sensitivity(), 0.02 * row.sensitivity());
  }

  @Test
  void aCellThatIsFlatDoesNotSpoilTheTrial() {
    List<Sensitivity> rows =
        Bench.queue("1e8 * a")
            .run("time 1 intervals 2 parameter a observe max(0,M-6e7) paths 8 method cfd-guided")
            .results();
    assertEquals(2e8 * (1 - Math.exp(-0.5)), rows.get(2).sensitivity(), 1e6);
  }

  @Test
  void aParameterOfZeroIsScaledByAForcingThatStartsLate() {
    Bench bench =
        new Bench.Model()
            .species("M", 100)
            .parameter("amp", 0)
            .reaction("amp * exp(-40 * (time - 1)^2)", "M", 1)
            .bench();
    assertEquals(10, bench.first("time 2 paths 8 method cfd step 10%").step());
  }
}
