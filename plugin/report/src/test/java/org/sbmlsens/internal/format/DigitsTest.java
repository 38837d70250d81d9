package org.sbmlsens.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "-318.0728, 4.2, -318",
    "-318.0728, 2.2, -318.1",
    "12345.6, 450, 12300",
    "0.00004, 0.05, 0.00",
    "-0.00004, 0.05, 0.00",
    "1.2345e-9, 4e-11, 1.23e-9",
    "6.0221e23, 1.5e21, 6.022e23",
    "2, 0, 2",
    "0.30000000000000004, 1e-17, 0.3",
    "0, 0, 0",
    "1.234, NaN, 1.2",
    "NaN, NaN, -"
  })
  void keepsTheDigitsThatTheIntervalSupports(double value, double halfWidth, String text) {
    assertEquals(text, Digits.within(value, halfWidth));
  }

  @Property(seed = "1", tries = 300)
  void roundsByLessThanASixthOfTheHalfWidth(
      @ForAll int digits,
      @ForAll @IntRange(min = -200, max = 200) int exponent,
      @ForAll @IntRange(min = 100_000) int width) {
    double value = digits * Math.pow(10, exponent);
    double halfWidth = width * Math.pow(10, exponent);
    assertEquals(value, Double.parseDouble(Digits.within(value, halfWidth)), halfWidth / 5.99);
  }

  @Test
  void setsThousandsApart() {
    assertEquals("1,234,567 paths", Digits.count(1_234_567, "path"));
    assertEquals("1 path", Digits.count(1, "path"));
    assertEquals("999", Digits.count(999));
  }
}
