package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import org.sbmlsens.internal.code.Machine;

/**
 * Remembers a costly term of one count, such as a Hill function. Paths keep coming back to the same
 * few counts, and a look-up is several times quicker than a power.
 */
final class CountTable {
  private static final int FIRST_SIZE = 1 << 8;
  private static final int LARGEST_SIZE = 1 << 15;
  private static final long NONE = Double.doubleToRawLongBits(Double.NaN);

  /** How to compute the term: code that takes the count from slot 0 and leaves it in slot 1. */
  record Recipe(int countRow, int resultRow, Machine machine, int slots) {}

  private final Recipe recipe;
  private final double[] constants;
  private final double[] slots;

  /** The bits of counts and of their values in turn, each count at the place that it gives. */
  private long[] entries = empty(FIRST_SIZE);

  private int evictions;
  private int misses;

  CountTable(Recipe recipe, double[] constants) {
    this.recipe = recipe;
    this.constants = constants;
    slots = new double[recipe.slots()];
  }

  private static long[] empty(int size) {
    long[] entries = new long[2 * size];
    Arrays.fill(entries, NONE);
    return entries;
  }

  void fill(LaneSheet sheet, int firstColumn, int lanes) {
    double[] rows = sheet.numbers;
    int counts = sheet.indexOf(recipe.countRow(), firstColumn);
    int results = sheet.indexOf(recipe.resultRow(), firstColumn);
    if (!lookUp(rows, counts, results, lanes)) {
      for (int lane = 0; lane < lanes; lane++) {
        rows[results + lane] = valueAt(rows[counts + lane]);
      }
      int size = entries.length / 2;
      if (evictions > size && size < LARGEST_SIZE) {
        entries = empty(2 * size);
        evictions = 0;
      }
    }
  }

  int takeMisses() {
    int taken = misses;
    misses = 0;
    return taken;
  }

  /** Returns whether every count was there. A loop without a call or a branch is twice as fast. */
  private boolean lookUp(double[] rows, int counts, int results, int lanes) {
    long[] table = entries;
    int mask = table.length - 1;
    long missed = 0;
    for (int lane = 0; lane < lanes; lane++) {
      double count = rows[counts + lane];
      int place = placeOf(count);
      missed |= table[place & mask] ^ Double.doubleToRawLongBits(count);
      rows[results + lane] = Double.longBitsToDouble(table[(place + 1) & mask]);
    }
    return missed == 0;
  }

  private double valueAt(double count) {
    int place = placeOf(count) & (entries.length - 1);
    if (entries[place] != Double.doubleToRawLongBits(count)) {
      evictions += entries[place] == NONE ? 0 : 1;
      misses++;
      slots[0] = count;
      recipe.machine().runAll(slots, constants, 0, 1);
      entries[place] = Double.doubleToRawLongBits(count);
      entries[place + 1] = Double.doubleToRawLongBits(slots[1]);
    }
    return Double.longBitsToDouble(entries[place + 1]);
  }

  /** Adding 2^52 leaves a whole number in the lowest bits, without the checks of a cast. */
  private static int placeOf(double count) {
    return 2 * (int) Double.doubleToRawLongBits(count + 0x1p52);
  }
}
