package org.sbmlsens.study;

import java.util.List;
import org.sbmlsens.diagnostic.Diagnostic;

/**
 * Several methods on one question.
 *
 * @param settings what repeats the run
 * @param precision the precision to which {@link Row#secondsToPrecision} refers
 * @param diagnostics the choices that were made, and why a method is missing
 * @param rows by observable, then parameter, then method, then time
 */
public record Comparison(
    Settings settings, Size precision, List<Diagnostic> diagnostics, List<Row> rows) {
  /** Copies the lists. */
  public Comparison {
    diagnostics = List.copyOf(diagnostics);
    rows = List.copyOf(rows);
  }

  /**
   * One method's estimate and what it cost. What is undefined is NaN.
   *
   * @param result the estimate, which names the method
   * @param variance the variance of one sample
   * @param firings the firings in one sample
   * @param seconds the seconds that the estimate took
   * @param secondsToPrecision the seconds that it would take to reach the precision
   */
  public record Row(
      Sensitivity result,
      double variance,
      double firings,
      double seconds,
      double secondsToPrecision) {}
}
