package org.sbmlsens.internal.steady;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.steady.AveragingWindow.Marginal;

/**
 * Samples whose values are averages over a window.
 *
 * <p>A variance needs two averages, m of the observable and q of its square, where an estimator
 * reads one value. So the value is m plus or minus the root of q - m^2, by a fair coin that both
 * sides of a pair share. Its mean is that of m, and the mean of its square is that of q.
 */
final class TimeAverages implements Samples {
  private static final int LAST = 2;

  private final Samples integrals;
  private final AveragingWindow window;
  private final int[] squares;
  private final int[] groups;
  private final int species;
  private final long key;
  private final long first;
  private final double[] ungrouped;

  /**
   * Wraps samples of the integrals at one, two and three burn-ins.
   *
   * @param squares for each observable, the position of the integral of its square, or -1
   * @param groups for each of their control variates' windows, the window it belongs to, or -1
   */
  TimeAverages(
      Samples integrals,
      AveragingWindow window,
      int[] squares,
      int[] groups,
      int species,
      long key,
      long first) {
    this.integrals = integrals;
    this.window = window;
    this.squares = squares;
    this.groups = groups;
    this.species = species;
    this.key = key;
    this.first = first;
    ungrouped = new double[groups.length * species];
  }

  /** Returns the samples of the integrals, in which an observable has its own position. */
  Samples integrals() {
    return integrals;
  }

  /** Returns the position of the integral of an observable's square, or -1 if there is none. */
  int square(int observable) {
    return squares[observable];
  }

  @Override
  public double value(int sample, int side, int time, int observable) {
    Marginal marginal = window.marginals().get(observable);
    if (!marginal.isSettled()) {
      return Double.NaN;
    }
    double mean = average(at -> integrals.value(sample, side, at, observable));
    return marginal.mean() + mean + signedDeviation(sample, side, observable, mean);
  }

  @Override
  public double directTerm(int sample, int time, int observable, int position) {
    double mean = average(at -> integrals.value(sample, UPPER, at, observable));
    double slope = average(at -> integrals.directTerm(sample, at, observable, position));
    double deviation = signedDeviation(sample, UPPER, observable, mean);
    if (deviation == 0) {
      return slope;
    }
    double ofSquare =
        average(at -> integrals.directTerm(sample, at, squares[observable], position));
    return slope + (ofSquare / 2 - mean * slope) / deviation;
  }

  private double signedDeviation(int sample, int side, int observable, double mean) {
    if (squares[observable] < 0) {
      return 0;
    }
    double square = average(at -> integrals.value(sample, side, at, squares[observable]));
    double variance = square - mean * mean;
    // The root would blow the rounding of a path that stands still up to a visible spread.
    double deviation = variance > 1e-12 * square ? Math.sqrt(variance) : 0;
    return PathNoise.derive(~key, first + sample) < 0 ? -deviation : deviation;
  }

  private double average(IntToDoubleFunction integral) {
    return (integral.applyAsDouble(LAST) - integral.applyAsDouble(0)) / (LAST * window.burnIn());
  }

  @Override
  public double weight(int sample, int time, int position) {
    return integrals.weight(sample, LAST, position);
  }

  @Override
  public void controls(int sample, int side, double[] into) {
    integrals.controls(sample, side, ungrouped);
    Arrays.fill(into, 0);
    for (int i = 0; i < ungrouped.length; i++) {
      if (groups[i / species] >= 0) {
        into[groups[i / species] * species + i % species] += ungrouped[i];
      }
    }
  }

  @Override
  public double guide(int sample, int side, int cell) {
    return integrals.guide(sample, side, cell);
  }

  @Override
  public double guidedDrift(int sample, int cell, int position) {
    return integrals.guidedDrift(sample, cell, position);
  }

  @Override
  public int direction(int sample, int position) {
    return integrals.direction(sample, position);
  }

  @Override
  public Set<Integer> blindParameters() {
    return integrals.blindParameters();
  }

  @Override
  public int count() {
    return integrals.count();
  }

  @Override
  public long firings() {
    return integrals.firings();
  }

  @Override
  public String kernel() {
    return integrals.kernel();
  }

  @Override
  public List<Diagnostic> warnings() {
    return integrals.warnings();
  }

  @Override
  public double stoppedAt() {
    return integrals.stoppedAt();
  }

  @Override
  public long firingsWhenStopped() {
    return integrals.firingsWhenStopped();
  }
}
