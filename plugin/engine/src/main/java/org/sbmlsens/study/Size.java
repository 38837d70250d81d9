package org.sbmlsens.study;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * A step or a precision: a positive number, or a percentage of some scale.
 *
 * @param value the number, or the number of percent
 * @param isPercent whether it is a percentage
 */
public record Size(double value, boolean isPercent) implements Serializable {
  /** Checks that the value is positive and finite. */
  public Size {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(value + " is not a positive number");
    }
  }

  /** Returns an absolute size. */
  public static Size of(double value) {
    return new Size(value, false);
  }

  /** Returns a percentage. */
  public static Size percent(double percent) {
    return new Size(percent, true);
  }

  /** Returns the absolute size, given the scale to which a percentage refers. */
  public double at(double scale) {
    return isPercent ? value / 100 * scale : value;
  }

  /** Returns it as the command line takes it: {@code 0.025} or {@code 5%}. */
  @Override
  public String toString() {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + (isPercent ? "%" : "");
  }
}
