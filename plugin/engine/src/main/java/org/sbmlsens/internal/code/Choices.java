package org.sbmlsens.internal.code;

/** The scalar forms of the instructions that choose. Generated code calls them. */
final class Choices {
  private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

  private Choices() {}

  /** Which channel fires is as unpredictable as can be, so this goes by a sign, not a branch. */
  static double below(double a, double b, double otherwise) {
    // The raw bits of a NaN may have either sign.
    return Double.longBitsToDouble(
        ((Double.doubleToLongBits(a - b) >> 63) & BITS_OF_ONE)
            | Double.doubleToRawLongBits(otherwise));
  }

  static double ifLess(double a, double b, double then, double otherwise) {
    return a < b ? then : otherwise;
  }

  static double ifLessOrEqual(double a, double b, double then, double otherwise) {
    return a <= b ? then : otherwise;
  }

  static double ifEqual(double a, double b, double then, double otherwise) {
    return a == b ? then : otherwise;
  }
}
