package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import org.sbmlsens.internal.code.Machine;

/** The lanes' numbers, in the rows that {@link LaneRows} lays out. */
final class LaneSheet {
  /** The doubles in the widest vector, and in a cache line. */
  static final int LINE = 8;

  final double[] numbers;
  private final int stride;
  private final int rowCount;
  private final int size;
  private final int before;
  private int origin;

  LaneSheet(LaneRows rows) {
    this(rows, rows.all.count() * rows.stride);
  }

  /** Creates a sheet of some size, which may leave room after the rows. */
  LaneSheet(LaneRows rows, int size) {
    this(rows, size, new double[0]);
  }

  /** The same with a table before the rows, whose length is a multiple of a line. */
  LaneSheet(LaneRows rows, int size, double[] table) {
    this.size = size;
    before = table.length;
    origin = before;
    stride = rows.stride;
    rowCount = rows.all.count();
    numbers = Arrays.copyOf(table, before + size + LINE);
  }

  /** Slides the rows to where no vector straddles two cache lines; the collector moves arrays. */
  void align() {
    int wanted = before + CacheLines.firstIn(numbers);
    if (wanted != origin) {
      System.arraycopy(numbers, origin - before, numbers, wanted - before, before + size);
      origin = wanted;
    }
  }

  /** Runs code on the first lanes. */
  void run(Machine machine, double[] constants, int lanes) {
    machine.runAll(numbers, constants, origin, origin + lanes);
  }

  int indexOf(int row, int lane) {
    return origin + row * stride + lane;
  }

  double get(int row, int lane) {
    return numbers[indexOf(row, lane)];
  }

  void set(int row, int lane, double value) {
    numbers[indexOf(row, lane)] = value;
  }

  void setBits(int row, int lane, long bits) {
    set(row, lane, Double.longBitsToDouble(bits));
  }

  /** Returns a number, and leaves zero in its place. */
  double take(int row, int lane) {
    double value = get(row, lane);
    set(row, lane, 0);
    return value;
  }

  /** Returns the bits that code has merged into a row. */
  long merged(int row) {
    long bits = 0;
    for (int lane = 0; lane < LINE; lane++) {
      bits |= Double.doubleToRawLongBits(get(row, lane));
    }
    return bits;
  }

  /** The same, and clears them. */
  long takeMerged(int row) {
    long bits = merged(row);
    for (int lane = 0; bits != 0 && lane < LINE; lane++) {
      set(row, lane, 0);
    }
    return bits;
  }

  void copyColumn(int from, int to) {
    for (int start = origin; start < origin + rowCount * stride; start += stride) {
      numbers[start + to] = numbers[start + from];
    }
  }
}
