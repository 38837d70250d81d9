package org.sbmlsens.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.kernel.LeapKernel;
import org.sbmlsens.internal.path.Branching;
import org.sbmlsens.internal.path.Guide;
import org.sbmlsens.internal.statistics.Moments;
import org.sbmlsens.study.Question.Kernel;

/** Leaps have the law of single firings. Each comparison fails by chance once in 1.7 million. */
class LeapsTest {
  private static final int SAMPLES = 3000;
  private static final Branching FORKS = new Branching(List.of(1.0, 1.7), 2);

  private static Sketch large(String name) {
    return new Sketch(name)
        .species("X", 150)
        .species("Y", 40)
        .reaction("200", "X 1")
        .reaction("X", "X -1");
  }

  /** Those with small counts go firing by firing for much of the way. */
  static Stream<Sketch> models() {
    Stream<Sketch> large =
        Stream.of(
            large("pairs of molecules")
                .reaction("k * X * (X - 1) / 200", "X -2 Y 1")
                .reaction("Y", "Y -1"),
            large("an outbreak that may die out")
                .species("I", 1)
                .reaction("k * X * I / 30", "X -1 I 1")
                .reaction("I", "I -1 Y 1"),
            large("a gene")
                .species("G", 1)
                .reaction("2 * (1 - G)", "G 1")
                .reaction("k * G", "G -1")
                .reaction("400 * G", "Y 1")
                .reaction("2 * Y", "Y -1"),
            large("a Hill function")
                .reaction("300 / (1 + (Y / 60)^(2.5 * k))", "Y 1")
                .reaction("(X * Y)^0.5", "Y -1"),
            large("a law that turns round")
                .reaction("k * (X - 2 * Y)", "X -1 Y 1")
                .reaction("90", "Y -2"),
            large("a count that runs out").reaction("150 * k", "Y -3").reaction("X / 4", "Y 1"),
            large("zero over zero")
                .species("A", 0)
                .species("B", 0)
                .reaction("200 * k * A * A / (A + B)", "Y 1")
                .reaction("X / 60", "A 1")
                .reaction("2 * A", "A -1 B 1")
                .reaction("3 * B", "B -1"),
            large("a threshold").reaction("k * X", "Y 1").event("Y > 130", "Y = 0"),
            large("a step in a count")
                .reaction("piecewise(k * X, Y < 120, 10)", "Y 1")
                .reaction("Y / 2", "Y -1"),
            large("forcing")
                .reaction("k * X * (1 + cos(5 * time)) * tanh(time)", "Y 1")
                .reaction("Y * exp(-time)", "Y -1"),
            large("a sigmoid that overflows")
                .reaction("k * X / (1 + exp(-900 * (time - 1)))", "Y 1"),
            large("an infinity within a rate")
                .species("A", 0)
                .reaction("1", "A 1")
                .reaction("k * X * (1 + sin(time)) / (1 + (2 / A)^2.5)", "Y 1"),
            large("a call without vector code").reaction("k * X * arctan(Y / 50)", "Y 1"));
    return Stream.concat(
        large,
        KernelsAgreeTest.models().stream()
            .filter(model -> !model.toString().matches("a rate rule|a ring.*")));
  }

  private static Ensemble leaping(Sketch model, boolean usesMachineCode) {
    return KernelsAgreeTest.only(new LeapKernel(usesMachineCode), Kernel.LEAPING, model, 2.0);
  }

  private static Guide guide(Ensemble ensemble) {
    int jumps = ensemble.process().orElseThrow().jumps().size();
    Random random = new Random(1);
    double[][][] coefficients = new double[1][3][];
    Arrays.setAll(coefficients[0], window -> random.doubles(jumps, -1, 2).toArray());
    return new Guide(new double[] {0.3, 1, 2}, coefficients);
  }

  private static Design pair(Guide guide) {
    return new Design.Paired("cfd", 0, 0.8, 1.2, false, guide);
  }

  private static Samples run(Ensemble ensemble, Design design, long first, int count) {
    return ensemble.run(design, 1, first, count, () -> false);
  }

  private static Moments moments(Samples samples, IntToDoubleFunction value) {
    return Moments.of(IntStream.range(0, samples.count()).mapToDouble(value).toArray());
  }

  private static void assertSameMean(Moments a, Moments b) {
    assertEquals(
        a.mean(), b.mean(), 5 * Math.sqrt(a.variance() / a.count() + b.variance() / b.count()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachSideHasTheLawOfSingleFirings(Sketch model) {
    Ensemble leaps = leaping(model, true);
    Design design = pair(guide(leaps));
    Samples got = run(leaps, design, 0, SAMPLES);
    Samples wanted = run(model.on(Kernel.SPARSE, null, "X, Y", 2.0), design, SAMPLES, SAMPLES);
    assertEquals("leaping", got.kernel());
    assertEquals(Set.copyOf(wanted.warnings()), Set.copyOf(got.warnings()));
    assertEquals(1, (double) got.firings() / wanted.firings(), 0.05);
    for (int number = 0; number < 4; number++) {
      int side = number / 2;
      int observable = number % 2;
      double center = moments(wanted, i -> wanted.value(i, side, 0, observable)).mean();
      for (int power : List.of(1, 2)) {
        Function<Samples, Moments> moment =
            samples ->
                moments(
                    samples, i -> Math.pow(samples.value(i, side, 0, observable) - center, power));
        assertSameMean(moment.apply(wanted), moment.apply(got));
      }
      assertSameMean(Moments.of(new double[2]), moments(got, i -> got.guide(i, side, 0)));
    }
  }

  /** A sample's numbers must not depend on which others share its vector. */
  @ParameterizedTest
  @MethodSource("models")
  void aSampleRepeatsInBytecodeAndInAnotherBatch(Sketch model) {
    Ensemble leaps = leaping(model, true);
    Design design =
        new Design.Joint(List.of(new Design.Move(0, 0.8, 1.2)), guide(leaps).with(FORKS));
    Samples whole = run(leaps, design, 0, 37);
    Samples part = run(leaping(model, false), design, 34, 3);
    for (int i = 0; i < part.count(); i++) {
      assertEquals(whole.value(34 + i, Samples.LOWER, 0, 1), part.value(i, Samples.LOWER, 0, 1));
      assertEquals(whole.guide(34 + i, Samples.UPPER, 0), part.guide(i, Samples.UPPER, 0));
    }
  }

  /** The means reach every digit of the tables, and what lies under them. */
  @ParameterizedTest
  @ValueSource(doubles = {0.07, 0.9, 17.3, 700.1, 2e4, 3e6})
  void aConstantRateGivesPoissonCounts(double mean) {
    Sketch model = new Sketch("source").species("X", 0).reaction(mean / 2 + " * k", "X 1");
    Samples samples = model.paths(Kernel.LEAPING, 40_000, "X", 2.0);
    PoissonDistribution law = new PoissonDistribution(mean);
    for (double share : new double[] {0.001, 0.05, 0.3, 0.5, 0.7, 0.95, 0.999}) {
      int quantile = law.inverseCumulativeProbability(share);
      double wanted = law.cumulativeProbability(quantile);
      double got = moments(samples, i -> samples.value(i, 0, 0, 0) <= quantile ? 1 : 0).mean();
      assertEquals(wanted, got, 5 * Math.sqrt(wanted * (1 - wanted) / samples.count()));
    }
  }

  /** Leaps at frozen rates would be off by many standard errors here. */
  @Test
  void growthOfMillionsHasItsExactMeanAndVariance() {
    Sketch model = new Sketch("growth").species("X", 1e6).reaction("k * X", "X 1");
    Samples samples = model.paths(Kernel.LEAPING, 2000, "X", 2.0);
    Moments counts = moments(samples, i -> samples.value(i, 0, 0, 0));
    double variance = 1e6 * Math.exp(2) * Math.expm1(2);
    assertEquals(1e6 * Math.exp(2), counts.mean(), 5 * Math.sqrt(variance / 2000));
    assertEquals(1, counts.variance() / variance, 5 * Math.sqrt(2.0 / 2000));
  }

  /** Here the spread of the firings decides the box. Outside it, deaths would not restore X. */
  @Test
  void aQueueOfMillionsHasItsExactMeanAndVariance() {
    Sketch model =
        new Sketch("queue").species("X", 2e6).reaction("9e6 * k", "X 1").reaction("3 * X", "X -1");
    Samples samples = model.paths(Kernel.LEAPING, 2000, "X", 2.0);
    Moments counts = moments(samples, i -> samples.value(i, 0, 0, 0));
    double stays = Math.exp(-6);
    double variance = 3e6 * (1 - stays) + 2e6 * stays * (1 - stays);
    assertEquals(3e6 - 1e6 * stays, counts.mean(), 5 * Math.sqrt(variance / 2000));
    assertEquals(1, counts.variance() / variance, 5 * Math.sqrt(2.0 / 2000));
  }

  /** In a linear model, the guide of X is all of X's noise. */
  @Test
  void theGuideFollowsTheFirings() {
    Sketch model =
        new Sketch("decay").species("X", 1e5).species("Y", 0).reaction("k * X", "X -1 Y 1");
    int windows = 200;
    double[] ends = IntStream.rangeClosed(1, windows).mapToDouble(w -> 2.0 * w / windows).toArray();
    double[][][] coefficients = new double[1][windows][];
    Arrays.setAll(
        coefficients[0], w -> new double[] {-Math.exp(-1.2 * (2 - ends[w] + 1.0 / windows))});
    Samples samples = run(leaping(model, true), pair(new Guide(ends, coefficients)), 0, 200);
    Moments plain = moments(samples, i -> samples.value(i, 0, 0, 0));
    Moments left = moments(samples, i -> samples.value(i, 0, 0, 0) - samples.guide(i, 0, 0));
    assertTrue(left.variance() < plain.variance() / 100, left::toString);
  }

  @Test
  void aNarrowPulseIsNotLeaptOver() {
    Sketch model =
        new Sketch("pulse").species("X", 0).reaction("1e5 * exp(-((time - 6.1) / 1e-4)^2)", "X 1");
    Samples samples = model.paths(Kernel.LEAPING, 300, "X", 10.0);
    assertEquals("leaping", samples.kernel());
    assertEquals(
        17.7245,
        moments(samples, i -> samples.value(i, 0, 0, 0)).mean(),
        5 * Math.sqrt(17.7 / 300));
  }

  @Test
  void aRateWithoutAValueIsRefused() {
    Sketch model = large("a pole").reaction("50 / Y", "X 1").reaction("3 * Y", "Y -1");
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> model.paths(Kernel.LEAPING, 20, "X", 5.0));
    assertEquals("rate-not-finite", refusal.diagnostic().code());
  }

  @Test
  void whatLeapsCannotRunGoesToAnotherKernel() {
    Sketch model = large("a rule").rateRule("v", 1, "-v").reaction("k * v", "Y 1");
    assertEquals("sparse", model.paths(Kernel.LEAPING, 2, "Y", 1.0).kernel());
    Sketch empty =
        large("zero over zero")
            .species("A", 0)
            .reaction("1", "A 1")
            .reaction("piecewise(time * A * A / A, time < 5, 0)", "Y 1");
    assertEquals("sparse", empty.paths(Kernel.LEAPING, 2, "Y", 1.0).kernel());
    assertNotEquals("leaping", large("a peak").paths(Kernel.LEAPING, 2, "peak(X)", 1.0).kernel());
  }
}
