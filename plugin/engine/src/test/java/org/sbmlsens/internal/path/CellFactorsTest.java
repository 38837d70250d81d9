package org.sbmlsens.internal.path;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellFactorsTest {
  private static final int ROWS = 5;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 12, 14})
  void eachCellGetsItsOwnSumAndItsNeighboursNothing(int cells) {
    double[] factors = CellFactors.of(ROWS, cells);
    double[] x = {2, -3, 5, 7, -11};
    double[] wanted = new double[cells + 2];
    for (int at = 0; at < ROWS * cells; at++) {
      factors[at] = at * at % 13;
      wanted[1 + at % cells] += factors[at] * x[at / cells];
    }
    double[] atOnce = new double[wanted.length];
    CellFactors.addProducts(factors, cells, x, atOnce, 1);
    assertArrayEquals(wanted, atOnce);
    double[] byRows = new double[wanted.length];
    for (int row = 0; row < ROWS; row++) {
      CellFactors.addRow(factors, cells, row, x[row], byRows, 1);
    }
    assertArrayEquals(wanted, byRows);
  }
}
