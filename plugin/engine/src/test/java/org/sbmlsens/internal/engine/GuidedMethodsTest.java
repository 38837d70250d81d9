package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.engine.EngineTest.assertNear;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** The guided estimators. A comparison at 5 standard errors fails once in a million. */
class GuidedMethodsTest {
  /** By the service rate of a queue with 100 arrivals in a unit of time. */
  private static double byService(double time) {
    return -100 / 0.25 * (1 - (1 + time / 2) * Math.exp(-time / 2));
  }

  @ParameterizedTest
  @CsvSource({"cfd,cfd-guided", "girsanov-centered,girsanov-guided"})
  void theGuideRemovesMostOfALinearModelsVariance(String plain, String guided) {
    String flags = "time 4 parameter s paths 2000 method ";
    Sensitivity with = Bench.queue("100 * a").first(flags + guided);
    assertNear(byService(4), with);
    assertTrue(
        with.standardError() < Bench.queue("100 * a").first(flags + plain).standardError() / 4,
        with::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cfd-guided", "girsanov-guided"})
  void everyKernelGivesTheSameNumbersAtManyTimes(String method) {
    String flags =
        "time 4 intervals 20 parameter s observe M observe 2*M paths 200 method "
            + method
            + " kernel ";
    List<Sensitivity> rows = Bench.queue("100 * a").run(flags + "scalar").results();
    for (Sensitivity row : rows.subList(1, 21)) {
      assertNear(byService(row.time()), row);
    }
    for (String kernel : List.of("vector", "sparse", "reference")) {
      List<Sensitivity> others = Bench.queue("100 * a").run(flags + kernel).results();
      for (int i = 0; i < rows.size(); i++) {
        assertEquals(rows.get(i).sensitivity(), others.get(i).sensitivity(), 1e-6, kernel);
      }
    }
  }

  /**
   * One founder that divides at rate k and dies at rate 1 is alive at time 2 with a known chance.
   */
  @ParameterizedTest
  @ValueSource(strings = {"cfd-guided", "girsanov-guided"})
  void aLimitThatIsWrongAddsNoBias(String method) {
    Bench founder =
        new Bench.Model()
            .species("X", 1)
            .parameter("k", 2)
            .reaction("k * X", "X", 1)
            .reaction("X", "X", -1)
            .bench();
    DoubleUnaryOperator alive = k -> (k - 1) / (k - Math.exp(-2 * (k - 1)));
    double exact = (alive.applyAsDouble(2.0001) - alive.applyAsDouble(1.9999)) / 0.0002;
    for (Sensitivity row :
        founder
            .run(
                "time 2 observe min(X,1) observe X>0 observe X/(X+1e-9) paths 8000 method "
                    + method)
            .results()) {
      assertNear(exact, row);
      assertTrue(row.standardError() < exact / 4, row::toString);
    }
  }

  /**
   * The limit sees nothing of this observable, so a fine guide is wasted, and gives way in
   * mid-series.
   */
  @Test
  void aSeriesThatChangesItsGuideStaysUnbiased() {
    Bench bench = Bench.queue("0.2 * a");
    double mean = 0.4 * (1 - Math.exp(-2));
    Sensitivity row =
        bench.first("time 4 parameter a observe floor(M/2) precision 1% method cfd-guided");
    assertNear(mean * (1 - Math.exp(-2 * mean)) / 2, row);
    assertEquals(Status.OK, row.status());
  }

  @Test
  void aWeakParameterGetsANarrowIntervalThoughItsPairsNeverPart() {
    Bench leaky =
        new Bench.Model()
            .species("X", 0)
            .parameter("k", 2000)
            .parameter("leak", 1e-6)
            .reaction("k + leak", "X", 1)
            .bench();
    Sensitivity row = leaky.run("method cfd-guided").results().get(1);
    assertEquals(Status.OK, row.status());
    assertEquals(1, row.sensitivity(), 1e-3);
  }

  /** The slope at 1 suggests a step of 30%, over which the cubic term adds as much again. */
  @Test
  void aResponseThatBendsFarFromTheValueGetsAFinerStep() {
    Sensitivity row =
        Bench.queue("1000 * (a + 3 + 50 * (a - 1)^3)").first("parameter a method cfd-guided");
    assertNear(1000 / 0.5 * (1 - Math.exp(-0.5)), row);
    assertEquals(Status.OK, row.status());
    assertTrue(row.step() < 0.1, row::toString);
  }

  /** The limit gives the event a tiny chance and a slope, which no path can confirm. */
  @Test
  void anEventThatNeverComesLeavesTheFirstStepAlone() {
    String flags = "time 4 parameter a paths 2000 method cfd-guided observe M";
    double step = Bench.queue("10 * a").first(flags + " observe M>45").step();
    // The bias, step^2 / 16, may take a fifth of the 0.5% that stands in for a precision.
    assertEquals(Math.sqrt(0.016), step, 1e-12);
    assertEquals(Bench.queue("10 * a").first(flags).step(), step, 1e-12);
  }

  /** All the noise of a species that lives for 1/200 of the run is from its last moments. */
  @ParameterizedTest
  @ValueSource(strings = {"cfd-guided", "cfd-joint", "girsanov-guided"})
  void forksSaveWorkOnASpeciesThatTurnsOverFast(String method) {
    Bench fast =
        new Bench.Model()
            .species("X", 0)
            .parameter("k", 100)
            .reaction("k", "X", 1)
            .reaction("200 * X", "X", -1)
            .bench();
    String flags = "observe min(X,1) paths 2000 method " + method;
    Sensitivities forked = fast.run(flags + " precision 0.5%");
    Sensitivities plain = fast.run(flags + " precision 0.5% time 0.5,1");
    assertNear(Math.exp(-0.5) / 200, forked.results().get(0));
    assertTrue(work(forked) < work(plain) / 3, () -> work(forked) + " against " + work(plain));
  }

  /** The ODE forgets that the population began with one. The noise is in whether it died out. */
  @Test
  void forksAreDroppedWherePairsPartEarly() {
    Bench colony =
        new Bench.Model()
            .species("X", 1)
            .parameter("b", 2)
            .reaction("b * X", "X", 1)
            .reaction("X + X * X / 20", "X", -1)
            .bench();
    String flags = "observe X parameter b method cfd-guided step 10% precision 0.1% ";
    Sensitivities early = colony.run(flags + "time 30 paths 200");
    Sensitivities late = colony.run(flags + "time 30 paths 20000");
    Sensitivities plain = colony.run(flags + "time 15,30 paths 20000");
    assertTrue(firingsOfSample(early) > 1.2 * firingsOfSample(plain));
    assertEquals(1, firingsOfSample(late) / firingsOfSample(plain), 0.1);
    Sensitivity row = plain.results().get(1);
    assertEquals(row.sensitivity(), late.results().get(0).sensitivity(), 5 * row.standardError());
  }

  private static double firingsOfSample(Sensitivities answer) {
    return (double) answer.events() / answer.paths();
  }

  /** Returns the variance of the last result, times the firings that it took. */
  private static double work(Sensitivities answer) {
    Sensitivity last = answer.results().get(answer.results().size() - 1);
    return last.standardError() * last.standardError() * answer.events();
  }

  /** Two values in the same ratio to theta give the slope of 1 / theta without any bias. */
  @Test
  void aGuidedStepIsGeometric() {
    Bench inverse = Bench.queue("1e4 / a");
    Sensitivity row = inverse.first("parameter a method cfd-guided");
    assertEquals(0.3, row.step(), 1e-12);
    assertEquals(2e4 * (1 - Math.exp(-0.5)), row.mean(), 20);
    assertNear(-2e4 * (1 - Math.exp(-0.5)), row);
    assertTrue(row.standardError() < -row.sensitivity() / 500, row::toString);
  }

  @Test
  void cheapPathsAreNotStoppedOnFewOfThem() {
    Sensitivity row = Bench.queue("100 * a").first("parameter a precision 50% method cfd-guided");
    assertTrue(row.paths() > 1000, row::toString);
  }

  @Test
  void aSeedRepeatsOnAnyThreads() {
    Bench queue = Bench.queue("100 * a");
    assertEquals(
        queue.run("time 1,3 precision 2%").results(),
        queue.run("time 1,3 precision 2% threads 3").results());
  }
}
