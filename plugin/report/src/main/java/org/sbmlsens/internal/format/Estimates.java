package org.sbmlsens.internal.format;

import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** The cells of a table that show an estimate and how far to trust it. */
public final class Estimates {
  private Estimates() {}

  /** Returns the estimate, with the digits that its interval supports. */
  public static String sensitivity(Sensitivity result) {
    return result.status() == Status.UNRESOLVED
        ? "?"
        : Digits.within(result.sensitivity(), halfWidth(result));
  }

  /** Returns the normalised estimate, likewise. */
  public static String normalized(Sensitivity result) {
    if (result.status() == Status.UNRESOLVED) {
      return "?";
    }
    return Digits.within(
        result.normalized(), halfWidth(result) * Math.abs(result.value() / result.mean()));
  }

  /** Returns the interval, or the empty string if there is none to show. */
  public static String interval(Sensitivity result) {
    double halfWidth = halfWidth(result);
    if (result.status() == Status.ZERO || !hasInterval(result)) {
      return "";
    }
    return Digits.within(result.lower(), halfWidth)
        + " to "
        + Digits.within(result.upper(), halfWidth);
  }

  /** Whether the samples gave an interval. */
  public static boolean hasInterval(Sensitivity result) {
    return result.status() != Status.UNRESOLVED && Double.isFinite(halfWidth(result));
  }

  /** Whether the interval leaves the sign open. */
  public static boolean holdsZero(Sensitivity result) {
    return result.status() != Status.ZERO
        && hasInterval(result)
        && result.lower() <= 0
        && result.upper() >= 0;
  }

  static String note(Sensitivity result) {
    String status = result.status() == Status.OK ? "" : result.status().label();
    return holdsZero(result) ? ("~0 " + status).strip() : status;
  }

  /** Explains the notes that the given results carry. */
  static String legend(Iterable<Sensitivity> results) {
    boolean holdsZero = false;
    boolean unconverged = false;
    boolean unresolved = false;
    for (Sensitivity result : results) {
      holdsZero |= holdsZero(result);
      unconverged |= result.status() == Status.UNCONVERGED;
      unresolved |= result.status() == Status.UNRESOLVED;
    }
    return (holdsZero ? "~0: cannot be told from zero.\n" : "")
        + (unconverged ? "unconverged: the run ended first; a larger --budget narrows it.\n" : "")
        + (unresolved ? "unresolved: too few paths showed an effect to give an interval.\n" : "");
  }

  private static double halfWidth(Sensitivity result) {
    return (result.upper() - result.lower()) / 2;
  }
}
