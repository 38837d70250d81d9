package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.engine.EngineTest.assertNear;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** Pairs that move all parameters. A comparison at 5 standard errors fails once in a million. */
class JointPairsTest {
  private static final int SOURCES = 12;

  /** Source i fills a queue at the rate size * k_i, where k_i is i. */
  private static Bench.Model sources(double size) {
    Bench.Model model = new Bench.Model().species("M", 0).reaction("M", "M", -1);
    for (int i = 1; i <= SOURCES; i++) {
      model.parameter("k" + i, i).reaction(size + " * k" + i, "M", 1);
    }
    return model;
  }

  @Test
  void autoAnswersManyParametersFromOneShortSeries() {
    Bench bench = sources(100).bench();
    Sensitivities joint = bench.run("time 10");
    for (Sensitivity row : joint.results()) {
      assertEquals(List.of("cfd-joint", Status.OK), List.of(row.method(), row.status()));
      assertNear(100 * (1 - Math.exp(-10)), row);
    }
    assertTrue(joint.events() < bench.run("time 10 method cfd-guided").events() / 2);
    assertEquals(joint.results(), bench.run("time 10 threads 3").results());
  }

  /**
   * The limit of min(M, 1) is M, whose slope is over twice the chain's. Of 480 intervals at 95%, in
   * 40 dependent groups, about 24 miss.
   */
  @Test
  void aWrongGuessAddsNoBias() {
    Bench bench = sources(0.02).bench();
    String flags = "observe min(M,1) precision 20% method cfd-joint";
    double filled = 0.02 * (1 - Math.exp(-1));
    double exact = filled * Math.exp(-filled * SOURCES * (SOURCES + 1) / 2);
    Engine engine = bench.compiledOnce(bench.job(flags));
    long misses =
        IntStream.range(0, 40)
            .mapToObj(seed -> engine.run(bench.job(flags + " seed " + seed), Monitor.NONE))
            .flatMap(answer -> answer.results().stream())
            .filter(row -> !(row.lower() <= exact && exact <= row.upper()))
            .count();
    assertTrue(misses <= 48, misses + " of 480 miss");
  }

  /** The pairs part for the sake of the others, and that says nothing of a firing never seen. */
  @Test
  void aRareFiringWithALargeEffectStaysInTheInterval() {
    Bench bench = sources(1).parameter("rare", 1e-4).reaction("rare", "M", 100_000).bench();
    List<Sensitivity> rows = bench.run("observe M^2 paths 200 method cfd-joint").results();
    Sensitivity rare = rows.get(SOURCES);
    assertTrue(rare.status() != Status.OK || rare.upper() > 2 * rare.limit(), rare::toString);
  }

  @Test
  void anInitialCountMovesWithTheOthers() {
    Bench full =
        new Bench.Model().species("X", 400.5).parameter("k", 1).reaction("k * X", "X", -1).bench();
    List<Sensitivity> rows = full.run("parameter X parameter k method cfd-joint").results();
    assertNear(Math.exp(-1), rows.get(0));
    assertNear(-400.5 * Math.exp(-1), rows.get(1));
    assertEquals("cfd-joint", rows.get(0).method());
  }

  @Test
  void aParameterOfZeroGetsPairsOfItsOwn() {
    Bench bench = sources(10).parameter("off", 0).reaction("off", "M", 1).bench();
    Sensitivity row = bench.run("method cfd-joint").results().get(SOURCES);
    assertEquals("cfd-guided", row.method());
    assertNear(1 - Math.exp(-1), row);
  }

  /** With the flag moved either way, the reaction would never fire. */
  @Test
  void aFlagStaysAtRestWhileTheOthersMove() {
    Bench bench =
        sources(10)
            .parameter("extra", 500)
            .parameter("mode", 1)
            .reaction("piecewise(extra, mode == 1, 0)", "M", 1)
            .bench();
    List<Sensitivity> rows = bench.run("paths 200 method cfd-joint").results();
    assertNear(1 - Math.exp(-1), rows.get(SOURCES));
    assertEquals("cfd-joint", rows.get(SOURCES).method());
    assertEquals("cfd-guided", rows.get(SOURCES + 1).method());
  }

  /** Either parameter alone leaves the root a value. */
  @Test
  void aModelThatCannotRunWithAllMovedIsRefusedOrLeftToOwnPairs() {
    Bench bench =
        sources(100)
            .parameter("a", 1)
            .parameter("b", 1)
            .reaction("100 * sqrt(1e-6 + (a - 1) * (b - 1))", "M", 1)
            .bench();
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> bench.run("time 10 method cfd-joint"));
    assertEquals("parameter-cannot-move", refusal.diagnostic().code());
    Sensitivity row = bench.run("time 10").results().get(0);
    assertEquals(Status.OK, row.status());
    assertNear(100 * (1 - Math.exp(-10)), row);
  }

  @Test
  void aGivenStepMovesOneParameterAtATime() {
    Bench bench = sources(1).bench();
    assertEquals(
        bench.run("step 5% paths 100 method cfd-guided").results(),
        bench.run("step 5% paths 100 method cfd-joint").results());
  }
}
