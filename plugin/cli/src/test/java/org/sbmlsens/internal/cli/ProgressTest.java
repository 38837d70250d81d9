package org.sbmlsens.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void theBarFillsWithTheFraction() {
    assertEquals(
        "[######------------------]  25%  1,000 paths  3 s  (Ctrl-C stops)",
        Progress.bar(0.25, "1,000 paths", 3.9));
  }

  @Test
  void anEstimateOutOfRangeDoesNotBreakTheBar() {
    assertTrue(Progress.bar(Double.NaN, "", 0).contains("-]   0%"));
    assertTrue(Progress.bar(1.5, "", 0).contains("#] 100%"));
  }
}
