package org.sbmlsens.internal.ode;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.ode.Limits.assertCell;
import static org.sbmlsens.internal.ode.Limits.assertRefused;
import static org.sbmlsens.internal.ode.Limits.codes;
import static org.sbmlsens.internal.ode.Limits.plan;
import static org.sbmlsens.internal.ode.Limits.queue;
import static org.sbmlsens.internal.ode.Limits.solve;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.ensemble.Sketch;
import org.sbmlsens.internal.ode.Limit.Noise;
import org.sbmlsens.internal.question.Plan;

class OdeLimitTest {
  private record Exact(Sketch model, double time, String observable, double value, double slope) {}

  private static Sketch x(String name, double start) {
    return new Sketch(name).species("X", start);
  }

  static Stream<Exact> smooth() {
    Sketch tiny = x("tiny beside large", 1).species("Y", 1e-20).reaction("k * X * Y", "Y -1");
    Sketch exchange =
        x("stiff, with a conserved total", 2)
            .species("Y", 0)
            .reaction("1e8 * k * X", "X -1 Y 1")
            .reaction("1e8 * Y", "X 1 Y -1");
    Sketch root =
        x("root of zero", 0).species("Y", 0).reaction("1", "X 1").reaction("X^(k/2)", "Y 1");
    Sketch pulse = x("narrow pulse", 0).reaction("k * exp(-((time - 70) * 100)^2)", "X 1");
    Sketch extinct = x("extinction", 1).species("Y", 0).reaction("k * sqrt(X)", "X -1 Y 1");
    return Stream.of(
        new Exact(queue(), 2, "X", 10 - 10 * exp(-2), 10 - 10 * exp(-2)),
        new Exact(queue(), 2, "integral(k * X)", 10 + 10 * exp(-2), 20 + 20 * exp(-2)),
        new Exact(x("parabola", 1).reaction("k * time", "X 1"), 10, "X", 51, 50),
        new Exact(x("growth", 1).reaction("k * X", "X 1"), 30, "ln(X)", 30, 30),
        new Exact(x("decay", 1).reaction("k * X", "X -1"), 18, "X", exp(-18), -18 * exp(-18)),
        new Exact(tiny, 3, "Y", 1e-20 * exp(-3), -3e-20 * exp(-3)),
        new Exact(exchange, 5, "X", 1, -0.5),
        new Exact(root, 1, "Y", 2 / 3.0, -2 / 9.0),
        new Exact(extinct, 3, "Y", 1, 0),
        new Exact(pulse, 100, "X", sqrt(Math.PI) / 100, sqrt(Math.PI) / 100));
  }

  static Stream<Exact> breaking() {
    Sketch bump = x("bump", 0).reaction("exp(-time) - k * X", "X 1");
    return Stream.of(
        new Exact(x("switch", 0).reaction("piecewise(3, time < k, 1)", "X 1"), 4, "X", 6, 2),
        new Exact(x("at zero", 0).reaction("time >= k - 1", "X 1"), 4, "X", 4, -1),
        new Exact(x("blip", 0).reaction("50 < time < 50 + k / 1000", "X 1"), 99, "X", 1e-3, 1e-3),
        new Exact(x("cycle", 0).reaction("rem(time, 2 * k) < 1", "X 1"), 6.5, "X", 3.5, -6),
        new Exact(x("on state", 0).reaction("piecewise(k, X < 1, 3)", "X 1"), 2, "X", 4, 3),
        new Exact(x("kink", 3).reaction("k * min(X, 1)", "X -1"), 3, "X", exp(-1), -3 * exp(-1)),
        new Exact(ramp("sawtooth").event("X > k", "X = 0"), 3.5, "X", 0.5, -3),
        new Exact(ramp("equality").event("X == k / 3", "Y = time"), 2, "Y", 1 / 3.0, 1 / 3.0),
        new Exact(ramp("delay").event("X > k", "X = 5 * X", "delay k"), 3, "X", 6, 3),
        new Exact(ramp("late").event("X > k", "X = 5 * X", "delay k", "late"), 3, "X", 11, 8),
        new Exact(
            ramp("dropped").event("k < X < 2", "Y = 1", "delay 2", "fleeting"), 5, "X + Y", 5, 0),
        new Exact(ramp("cascade").event("X > k", "Y = 1").event("Y > 0", "X = 9"), 2, "X", 10, -1),
        new Exact(
            ramp("priorities")
                .event("time > k", "X = 2 * X", "priority 1", "late")
                .event("time > k", "X = X + 1", "priority 2", "late"),
            2,
            "X",
            5,
            1),
        new Exact(
            x("unrelated at one time", 0).reaction("(time > 1) + 2 * (time > k)", "X 1"),
            2,
            "X",
            3,
            -2),
        new Exact(queue(), 4, "first(X >= 8)", log(5), -4),
        new Exact(queue(), 4, "ever(X >= 8)", 1, 0),
        new Exact(bump, 5, "peak(X)", exp(-1), -exp(-1) / 2),
        new Exact(ramp("peak at an event").event("X > k", "X = -9"), 3, "peak(X)", 1, 1),
        new Exact(ramp("nested").event("X > k", "X = -9"), 3, "integral(peak(X))", 2.5, 2));
  }

  private static Sketch ramp(String name) {
    return x(name, 0).discrete("Y", 0).reaction("1", "X 1");
  }

  @ParameterizedTest
  @MethodSource({"smooth", "breaking"})
  void bothDirectionsGiveTheExactAnswer(Exact exact) {
    Plan plan = plan(exact.model(), exact.time(), exact.observable());
    CompiledOde ode = CompiledOde.ofValues(new RateEquations(plan));
    double[] scales = {1};
    for (boolean backwards : new boolean[] {false, true}) {
      SensitivitySolver solver =
          new SensitivitySolver(
              ode, ode.equations.inputs(), new double[] {exact.time()}, scales, () -> false);
      LimitSolution solution = new Refinement(plan, scales).run(solver.usingAdjoint(backwards));
      assertCell(solution, 0, exact.value(), exact.slope());
    }
  }

  @Test
  void tellsFiringsBreaksAndValuesElsewhere() {
    Limit limit = new OdeLimit(plan(ramp("sawtooth").event("X > k", "X = 0"), 2.5, "X"));
    LimitSolution solution = limit.solve(Noise.NONE, () -> false);
    List<Limit.Break> breaks = limit.breaks(0, () -> false);
    Limit.Break last = breaks.get(breaks.size() - 1);
    assertEquals(2.5, solution.firings()[0], 1e-9);
    assertEquals(2, last.time(), 1e-9);
    assertEquals(2, last.shift(), 1e-9);
    assertEquals(0.3, limit.valuesAt(Map.of(0, 1.1), () -> false)[0], 1e-6);
  }

  @Test
  void averagesTheAdjointOverSlices() {
    Adjoint adjoint =
        new OdeLimit(plan(queue(), 2, "X > 3", "integral(X)"))
            .adjoint(new double[] {1, 2}, new int[] {0, 1}, () -> false);
    assertEquals(List.of("X"), adjoint.variables());
    assertEquals(10 - 10 * exp(-1.5), adjoint.states()[1][0], 1e-3);
    assertEquals(exp(-1) - exp(-2), adjoint.responses()[0][0][0], 1e-3);
    assertEquals(exp(-1), adjoint.responses()[1][1][0], 1e-3);
  }

  @Test
  void namesASpeciesThatGoesBelowZero() {
    LimitSolution solution = solve(x("drain", 1).reaction("k", "X -1"), 3, Noise.NONE, "X");
    assertCell(solution, 0, -2, -3);
    assertEquals(List.of("limit-negative"), codes(solution));
    assertEquals("X", solution.diagnostics().get(0).element());
  }

  @Test
  void givesUpOnlyTheSensitivityThatHasAPole() {
    Sketch pole = x("pole", 1).reaction("(k - 1) / (time - 1)^2", "X 1").reaction("1", "X 1");
    LimitSolution solution = solve(pole, 2, Noise.NONE, "X");
    assertEquals(3, solution.values()[0], 1e-6);
    assertEquals(Double.NaN, solution.slopes()[0][0]);
    assertEquals(List.of("limit-unbounded"), codes(solution));
  }

  @Test
  void aNegativeNumberHasNoDerivativeByItsExponent() {
    LimitSolution square =
        solve(x("", 0).reaction("(time - 1)^(2 * k)", "X 1"), 2, Noise.NONE, "X");
    assertEquals(Double.NaN, square.slopes()[0][0]);
    assertEquals(List.of("limit-no-derivative"), codes(square));
    Sketch guarded = x("", 0).reaction("piecewise((time - 1)^(2 * k), time > 1, 0)", "X 1");
    assertCell(solve(guarded, 2, Noise.NONE, "X"), 0, 1 / 3.0, -2 / 9.0);
  }

  @Test
  void saysWhenAndWhyItCannotGoOn() {
    assertRefused(
        x("", 1).reaction("k * X^2", "X 1"), 2, Noise.NONE, "X", "1: the solution blows up");
    assertRefused(x("", 1).reaction("k * X", "X 1"), 1e8, Noise.NONE, "X", "blows up");
    assertRefused(x("", 0).reaction("sqrt(k - time)", "X 1"), 2, Noise.NONE, "X", "past time 1:");
    assertRefused(x("", 1).reaction("k - 2 * (X > 0)", "X 1"), 3, Noise.NONE, "X", "on X flips");
    assertRefused(queue(), 1, Noise.NONE, "var(X)", "--method lna");
    Limit limit = new OdeLimit(plan(queue(), 1, "X"));
    RefusalException stop =
        assertThrows(RefusalException.class, () -> limit.solve(Noise.NONE, () -> true));
    assertEquals(Limit.STOPPED, stop.diagnostic().code());
  }

  @Test
  void endsWithoutABudgetWhereItSlidesAlongASwitch() {
    Sketch sliding =
        x("sliding", 3)
            .species("A", 1)
            .species("B", 0)
            .reaction("k * (X + A + B < 4)", "X 1")
            .reaction("0.7 * (B - A / 2)", "B -1 A 1")
            .reaction("0.7 * X * B / (X + B)", "X -1 B 1")
            .reaction("1e12 * B * A", "B -1");
    assertRefused(sliding, 1, Noise.NONE, "X", "cannot be solved past time");
  }

  @Test
  void admitsThatChaosLeavesNoDigits() {
    Sketch lorenz =
        x("Lorenz", 1)
            .species("Y", 1)
            .species("Z", 20)
            .reaction("10 * k * (Y - X)", "X 1")
            .reaction("X * (28 - Z) - Y", "Y 1")
            .reaction("X * Y - 8 / 3 * Z", "Z 1");
    assertTrue(codes(solve(lorenz, 40, Noise.NONE, "X")).contains("limit-inaccurate"));
  }
}
