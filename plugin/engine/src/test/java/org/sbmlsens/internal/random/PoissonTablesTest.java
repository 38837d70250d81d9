package org.sbmlsens.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.sbmlsens.internal.random.PoissonTables.Digit;

class PoissonTablesTest {
  @Test
  void everyTableHoldsItsLaw() {
    int start = 0;
    for (Digit digit : PoissonTables.DIGITS) {
      assertEquals(start, digit.start());
      int cells = 1 << digit.cellBits();
      for (int value = 0; value < 1 << digit.bits(); value++, start += cells) {
        double mean = value * digit.unit();
        int least = digit.isCentered() ? (int) mean - cells / 2 : 0;
        double[] chances = chances(start, cells);
        double distance = 0;
        for (int i = 0; i < cells; i++) {
          double wanted =
              value == 0
                  ? (least + i == 0 ? 1 : 0)
                  : new PoissonDistribution(null, mean, 0, 0).probability(least + i);
          distance += Math.abs(chances[i] - wanted);
        }
        assertEquals(0, distance, 1e-11, "mean " + mean);
      }
    }
    assertEquals(start, PoissonTables.all().length);
  }

  private static double[] chances(int start, int cells) {
    double[] chances = new double[cells];
    for (int i = 0; i < cells; i++) {
      long cell = Double.doubleToRawLongBits(PoissonTables.all()[start + i]);
      double stays = Double.longBitsToDouble(cell & ~PoissonTables.ALIAS) - 1;
      chances[i] += stays / cells;
      chances[(int) (cell & PoissonTables.ALIAS)] += (1 - stays) / cells;
    }
    return chances;
  }
}
