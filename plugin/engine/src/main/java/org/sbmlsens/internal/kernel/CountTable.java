package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import org.sbmlsens.internal.code.Machine;

/**
 * Remembers a costly term of one count, such as a Hill function. Paths keep coming back to the same
 * few counts, and a look-up is several times quicker than a power.
 */
final class CountTable {
  private static final int SIZE = 1 << 11;
  private static final long[] NO_BITS = {};

  /** How to compute the term: code that takes the count from slot 0 and leaves it in slot 1. */
  record Recipe(int countRow, int resultRow, Machine machine, int slots) {}

  private final Recipe recipe;
  private final double[] constants;
  private final double[] slots;

  /** Counts and their values in turn, each count at the place that its lowest bits give. */
  private final double[] entries = new double[2 * SIZE];

  CountTable(Recipe recipe, double[] constants) {
    this.recipe = recipe;
    this.constants = constants;
    slots = new double[recipe.slots()];
    Arrays.fill(entries, Double.NaN);
  }

  void fill(double[] rows, int lanes) {
    int counts = recipe.countRow() * LaneRows.LANES;
    int results = recipe.resultRow() * LaneRows.LANES;
    double[] table = entries;
    for (int lane = 0; lane < lanes; lane++) {
      double count = rows[counts + lane];
      // Adding 2^52 leaves a whole number in the lowest bits, without the checks of a cast.
      int place = 2 * ((int) Double.doubleToRawLongBits(count + 0x1p52) & (SIZE - 1));
      if (table[place] != count) {
        compute(place, count);
      }
      rows[results + lane] = table[place + 1];
    }
  }

  private void compute(int place, double count) {
    slots[0] = count;
    recipe.machine().runAll(slots, NO_BITS, constants, 1);
    entries[place] = count;
    entries[place + 1] = slots[1];
  }
}
