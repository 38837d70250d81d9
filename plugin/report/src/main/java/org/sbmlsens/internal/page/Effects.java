package org.sbmlsens.internal.page;

import static java.util.Comparator.comparingDouble;

import java.util.Comparator;
import org.sbmlsens.internal.format.Estimates;
import org.sbmlsens.internal.format.Labels;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** How large an effect is and how sure, as all the pages see it. */
final class Effects {
  /** By normalised size; then what has none; then what has no interval; proven zeros last. */
  static final Comparator<Sensitivity> LARGEST_FIRST = comparingDouble(Effects::rank).reversed();

  private Effects() {}

  static String parameter(Sensitivity result) {
    return Labels.of(result.parameter(), result.parameterName());
  }

  static String observable(Sensitivity result) {
    return Labels.of(result.observable(), result.observableName());
  }

  /** Returns whether samples gave it an interval, which a proven zero does without. */
  static boolean isEstimate(Sensitivity result) {
    return Estimates.hasInterval(result) && result.status() != Status.ZERO;
  }

  /** Returns whether it has a normalised size, which a value or a mean of zero rules out. */
  static boolean hasSize(Sensitivity result) {
    return isEstimate(result)
        && result.value() != 0
        && Double.isFinite(result.normalized())
        && Double.isFinite(result.value() / result.mean());
  }

  /** Returns whether the interval fixes the sign. */
  static boolean isClear(Sensitivity result) {
    return Estimates.hasInterval(result) && (result.lower() > 0 || result.upper() < 0);
  }

  /** Returns the size that the interval vouches for, so that noise does not count as an effect. */
  static double assuredSize(Sensitivity result) {
    if (!hasSize(result) || !isClear(result)) {
      return 0;
    }
    double nearest = Math.min(Math.abs(result.lower()), Math.abs(result.upper()));
    return nearest * Math.abs(result.value() / result.mean());
  }

  /** Returns what a reader must know beside the numbers, if anything. */
  static String note(Sensitivity result) {
    String status = result.status() == Status.OK ? "" : result.status().label();
    return Estimates.holdsZero(result) ? ("≈0 " + status).strip() : status;
  }

  private static double rank(Sensitivity result) {
    if (hasSize(result)) {
      return Math.abs(result.normalized());
    }
    return result.status() == Status.ZERO ? -3 : Estimates.hasInterval(result) ? -1 : -2;
  }
}
