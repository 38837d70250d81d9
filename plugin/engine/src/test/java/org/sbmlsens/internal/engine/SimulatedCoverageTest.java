package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/**
 * The intervals hold the true derivative on the real simulator, with the step and the stopping left
 * to the engine. Of 100 intervals at 95%, fewer than 85 hold about once in 25,000 times.
 */
class SimulatedCoverageTest {
  private static List<Sensitivity> firstRows(Bench bench, String flags, int runs) {
    Engine engine = bench.compiledOnce(bench.job(flags));
    return IntStream.range(0, runs)
        .mapToObj(seed -> engine.run(bench.job(flags + " seed " + seed), Monitor.NONE))
        .map(answer -> answer.results().get(0))
        .toList();
  }

  private static long misses(List<Sensitivity> rows, double exact) {
    return rows.stream().filter(row -> exact < row.lower() || exact > row.upper()).count();
  }

  private static void assertCovers(Bench bench, String flags, double exact) {
    List<Sensitivity> rows = firstRows(bench, flags, 100);
    rows.forEach(row -> assertEquals(Status.OK, row.status(), row::toString));
    assertTrue(misses(rows, exact) <= 15, misses(rows, exact) + " of 100 miss");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "cfd-cv",
        "girsanov-centered",
        "cfd-guided",
        "cfd-joint",
        "girsanov-guided"
      })
  void onASmoothModel(String method) {
    double exact = -10 / 0.25 * (1 - 3 * Math.exp(-2));
    assertCovers(Bench.queue("10 * a"), "time 4 parameter s precision 8% method " + method, exact);
  }

  /** One pair in a hundred differs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "cfd-cv",
        "girsanov-centered",
        "cfd-guided",
        "cfd-joint",
        "girsanov-guided"
      })
  void onARareDifference(String method) {
    Bench death =
        new Bench.Model().species("X", 1).parameter("k", 0.1).reaction("k * X", "X", -1).bench();
    assertCovers(death, "precision 25% method " + method, -Math.exp(-0.1));
  }

  /** The quotient at the first step is a quarter too small. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "cfd-cv",
        "girsanov-centered",
        "cfd-guided",
        "cfd-joint",
        "girsanov-guided"
      })
  void onAStronglyCurvedResponse(String method) {
    double exact = 10 * 10 / 0.5 * (1 - Math.exp(-0.5));
    assertCovers(
        Bench.queue("10 / (1 + a^(-40))"), "parameter a precision 8% method " + method, exact);
  }

  /**
   * A loose precision gives a wide step, and cheap paths then leave little noise to hide its bias.
   */
  @Test
  void onAResponseThatLevelsOffWithinTheWiderStep() {
    assertCovers(
        Bench.queue("10 / (1 + a^(-8))"),
        "parameter a precision 30% method cfd-guided",
        10 * 2 / 0.5 * (1 - Math.exp(-0.5)));
  }

  /**
   * The response is flat in the limit, and an S on the chain. Two steps that are too wide, with the
   * bend between them, agree on a quotient that is far too large.
   */
  @Test
  void onAThresholdThatOnlyNoiseReaches() {
    double mean = 20 * (1 - Math.exp(-0.5));
    double exact = mean * new PoissonDistribution(mean).probability(13);
    assertCovers(
        Bench.queue("10 * a"),
        "parameter a observe min(max(M-13,0),1) precision 20% method cfd-guided",
        exact);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd-cv", "girsanov-centered"})
  void onTheVarianceOfAQueue(String method) {
    assertCovers(
        Bench.queue("4 * a"),
        "parameter a observe var(M) precision 30% method " + method,
        8 * (1 - Math.exp(-0.5)));
  }

  /**
   * A short budget leaves few weighted paths, whose samples have a long tail on a growing
   * population. About 15 of 400 runs miss; more than 32 do once in 40,000 times.
   */
  @Test
  void onFewSamplesWithALongTail() {
    Bench growth =
        new Bench.Model().species("X", 1).parameter("k", 1).reaction("k * X", "X", 1).bench();
    List<Sensitivity> rows = firstRows(growth, "time 2 paths 48 method girsanov-centered", 400);
    long resolved = rows.stream().filter(row -> row.status() == Status.OK).count();
    long misses = misses(rows, 2 * Math.exp(2));
    assertTrue(resolved > 180 && misses <= 32, misses + " of " + resolved + " miss");
  }
}
