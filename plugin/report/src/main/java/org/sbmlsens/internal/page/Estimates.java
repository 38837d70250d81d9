package org.sbmlsens.internal.page;

import org.sbmlsens.internal.format.Digits;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** The cells of a table that show an estimate and how far to trust it. */
final class Estimates {
  private Estimates() {}

  static String sensitivity(Sensitivity result) {
    return result.status() == Status.UNRESOLVED
        ? "?"
        : Digits.within(result.sensitivity(), halfWidth(result));
  }

  static String normalized(Sensitivity result) {
    if (result.status() == Status.UNRESOLVED) {
      return "?";
    }
    return Digits.within(
        result.normalized(), halfWidth(result) * Math.abs(result.value() / result.mean()));
  }

  static String interval(Sensitivity result) {
    double halfWidth = halfWidth(result);
    if (result.status() == Status.ZERO || !hasInterval(result)) {
      return "";
    }
    return Digits.within(result.lower(), halfWidth)
        + " to "
        + Digits.within(result.upper(), halfWidth);
  }

  static boolean hasInterval(Sensitivity result) {
    return result.status() != Status.UNRESOLVED && Double.isFinite(halfWidth(result));
  }

  /** Whether the interval leaves the sign open. */
  static boolean holdsZero(Sensitivity result) {
    return result.status() != Status.ZERO
        && hasInterval(result)
        && result.lower() <= 0
        && result.upper() >= 0;
  }

  private static double halfWidth(Sensitivity result) {
    return (result.upper() - result.lower()) / 2;
  }
}
