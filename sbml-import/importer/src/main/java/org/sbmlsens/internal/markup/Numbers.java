package org.sbmlsens.internal.markup;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as XML Schema writes them. Java's own parser also takes {@code 1d} and {@code 0x1p3}. */
final class Numbers {
  /** A decimal number without a sign. */
  static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

  private static final Pattern DECIMAL = Pattern.compile("[-+]?" + UNSIGNED);

  private Numbers() {}

  /** Returns the value of a text, or nothing if it is not a number. */
  static OptionalDouble parse(String text) {
    if (DECIMAL.matcher(text).matches()) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
      case "nan", "-nan" -> OptionalDouble.of(Double.NaN);
      default -> OptionalDouble.empty();
    };
  }
}
