package org.sbmlsens.internal.ode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sbmlsens.internal.ode.Limits.STEADY;
import static org.sbmlsens.internal.ode.Limits.assertCell;
import static org.sbmlsens.internal.ode.Limits.assertRefused;
import static org.sbmlsens.internal.ode.Limits.codes;
import static org.sbmlsens.internal.ode.Limits.queue;
import static org.sbmlsens.internal.ode.Limits.solve;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbmlsens.internal.ensemble.Sketch;
import org.sbmlsens.internal.ode.Limit.Noise;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.study.Question;

class SteadyLimitTest {
  private static Sketch x(double start) {
    return new Sketch("").species("X", start);
  }

  @Test
  void aConservedTotalIsKeptAndCanBeTheParameter() {
    Sketch flip = x(12).species("Y", 0).reaction("k * X", "X -1 Y 1").reaction("3 * Y", "X 1 Y -1");
    LimitSolution solution = solve(flip, STEADY, Noise.LINEAR, "Y", "var(Y)");
    assertCell(solution, 0, 3, 9 / 4.0);
    assertCell(solution, 1, 9 / 4.0, 9 / 8.0);
    assertEquals(0.25, solution.relaxation(), 1e-9);
    assertArrayEquals(new double[] {9, 9}, solution.firings(), 1e-6);
    assertEquals(List.of(), codes(solution));
    Question byTotal = Question.atSteadyState().withParameters("X").withObservables("Y");
    Limit limit = new OdeLimit(Plan.ofSensitivities(flip.network(), byTotal));
    assertCell(limit.solve(Noise.NONE, () -> false), 0, 3, 0.25);
    assertEquals(5, limit.valuesAt(Map.of(0, 20.0), () -> false)[0], 1e-5);
  }

  @Test
  void waitsForASlowModeAndALateEvent() {
    Sketch slow = queue().species("Y", 1).reaction("1e-7 * (2 * k - Y)", "Y 1");
    LimitSolution solution = solve(slow, STEADY, Noise.NONE, "Y");
    assertCell(solution, 0, 2, 2);
    assertEquals(1e7, solution.relaxation(), 1);
    Sketch late = queue().discrete("Y", 0).event("time > 1e6", "Y = X");
    assertCell(solve(late, STEADY, Noise.NONE, "Y"), 0, 10, 10);
  }

  @Test
  void saysWhatItSawInstead() {
    assertRefused(x(1).reaction("k * X", "X 1"), STEADY, Noise.NONE, "X", "X grows without bound");
    assertRefused(x(1e6).reaction("k / 1e9", "X 1"), STEADY, Noise.NONE, "X", "X grows");
    Sketch poised = x(1).reaction("k * X", "X 1").reaction("k", "X -1");
    assertRefused(poised, STEADY, Noise.NONE, "X", "unstable");
    Sketch prey =
        x(2).species("Y", 1)
            .reaction("k * X", "X 1")
            .reaction("X * Y", "X -1 Y 1")
            .reaction("Y", "Y -1");
    assertRefused(prey, STEADY, Noise.NONE, "X", "still oscillates");
  }

  @Test
  void aVarianceMayGrowAroundASteadyMean() {
    Sketch critical = x(5).reaction("X", "X 1").reaction("X", "X -1").reaction("0 * k", "X 1");
    LimitSolution solution = solve(critical, STEADY, Noise.LINEAR, "X", "var(X)");
    assertArrayEquals(new double[] {5, Double.NaN}, solution.values(), 1e-9);
    assertEquals(List.of("no-steady-state"), codes(solution));
  }

  @Test
  void warnsOfASecondStableStateButNotOfAContinuum() {
    Sketch bistable = x(25).reaction("k * (10 - X) * (20 - X) * (30 - X) / 100", "X 1");
    assertEquals(List.of("several-steady-states"), codes(solve(bistable, STEADY, Noise.NONE, "X")));
    Sketch fork =
        x(8).species("Y", 0)
            .species("Z", 0)
            .reaction("k * X", "X -1 Y 1")
            .reaction("X", "X -1 Z 1");
    LimitSolution solution = solve(fork, STEADY, Noise.NONE, "Y");
    assertCell(solution, 0, 4, 2);
    assertEquals(List.of(), codes(solution));
  }
}
