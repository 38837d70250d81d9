package org.sbmlsens.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  private final Random random = new Random(1);

  private double[] normals(int count) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 13, 99})
  void partsJoinToTheWholeEvenFarFromZero(int cut) {
    double[] x = Arrays.stream(normals(100)).map(z -> 1e6 + Math.exp(z)).toArray();
    double[] head = Arrays.copyOf(x, cut);
    double[] tail = Arrays.copyOfRange(x, cut, x.length);
    Moments whole = Moments.of(x);
    Moments joined = Moments.of(head).plus(Moments.of(tail));
    assertArrayEquals(
        new double[] {whole.mean(), whole.m2(), whole.m3(), whole.m4()},
        new double[] {joined.mean(), joined.m2(), joined.m3(), joined.m4()},
        1e-8 * whole.m4());
    Comoments both = Comoments.of(head, head).plus(Comoments.of(tail, tail));
    assertEquals(
        3 * Math.sqrt(whole.variance() / 100),
        both.standardErrorOf(means -> means[0] + 2 * means[1]),
        1e-6);
  }

  @Test
  void aFewOutliersCountAsFew() {
    double[] x = new double[100_000];
    Arrays.fill(x, 0, 7, 3);
    assertEquals(7, Moments.of(x).effectiveCount(), 0.01);
  }

  @Test
  void samplesThatAgreeStillLeaveRoomForOneThatDoesNot() {
    double[] x = new double[300];
    Arrays.fill(x, 0.1);
    assertEquals(0, Moments.of(x).variance());
    assertEquals(0.1 * 3 / 300, Estimate.ofMean(Moments.of(x), 300, 0.1, 0).halfWidth(), 1e-12);
    assertFalse(Estimate.ofMean(Moments.of(x), 9, 0.1, 0).isResolved());
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 19, 20, 47.5, 1e6})
  void theQuantileIsStudents(double freedom) {
    assertEquals(
        new TDistribution(freedom).inverseCumulativeProbability(0.975),
        StudentT.quantile(freedom),
        1e-4);
  }

  /** The responses all have a slope of one at zero. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 0.3, 0.6, 1, 2})
  void theIntervalHoldsWhatTheStepLeaves(double step) {
    DoubleUnaryOperator[] responses = {
      Math::tanh, Math::atan, Math::exp, x -> x / Math.sqrt(1 + x * x)
    };
    for (DoubleUnaryOperator f : responses) {
      DoubleUnaryOperator centered = h -> (f.applyAsDouble(h / 2) - f.applyAsDouble(-h / 2)) / h;
      DoubleUnaryOperator forward = h -> (f.applyAsDouble(h) - f.applyAsDouble(0)) / h;
      for (Richardson steps :
          new Richardson[] {steps(centered, step, 2), steps(forward, step, 1)}) {
        assertEquals(1, steps.plain().value(), steps.plain().halfWidth());
        assertEquals(
            1,
            steps.extrapolated(0, Double.NaN).value(),
            steps.extrapolated(0, Double.NaN).halfWidth());
      }
    }
  }

  private static Richardson steps(DoubleUnaryOperator quotient, double step, int order) {
    return new Richardson(
        Estimate.exact(quotient.applyAsDouble(step), 0, 1),
        Estimate.exact(quotient.applyAsDouble(Richardson.RATIO * step), 0, 1),
        order);
  }

  /** Each bound is over six standard errors wide. */
  @Test
  void regressionFindsTheTermsThatMatterAmongCollinearOnes() {
    int count = 4000;
    double[][] features = {normals(count), normals(count), normals(count), null, normals(count)};
    features[3] = features[1].clone();
    double[] noise = normals(count);
    double[] response = new double[count];
    Arrays.setAll(response, i -> 5 + 3 * features[1][i] - 4 * features[4][i] + noise[i]);
    Regression regression = Regression.of(features, new double[][] {response, normals(count)}, 0);

    Regression.Fit fit = regression.fit(0, 5);
    assertEquals(1 / 26.0, fit.remaining(), 0.012);
    assertEquals(17 / 26.0, regression.fit(0, 4).remaining(), 0.12);
    assertTrue(regression.fit(1, 5).terms().length == 0);
    fit.subtract(features, response);
    assertEquals(5, Moments.of(response).mean(), 0.1);
    assertEquals(1, Moments.of(response).variance(), 0.15);
  }
}
