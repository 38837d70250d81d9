package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.Register;

/**
 * Where machine code finds its numbers. All are in one array: any table or trees, the rows, and
 * then the numbers that all lanes share. Arithmetic reads whole vectors from memory, so a constant
 * fills one.
 */
public final class NativeLayout {
  /** Points at the first row. */
  static final Register ORIGIN = Register.R12;

  /** Points at the lanes in hand, in the first row. */
  static final Register LANES = Register.RBP;

  private static final int NO_CONSTANT = -1;

  private final int stride;
  private final int width;
  private final int firstShared;
  private final List<Shared> shared = new ArrayList<>();
  private final Map<Long, Integer> literals = new HashMap<>();
  private final Map<Integer, Integer> constants = new HashMap<>();
  private final Map<Integer, Integer> scratch = new HashMap<>();

  private int longestTable;

  /** One of the constants, or else some bits. */
  private record Shared(int constant, long bits) {}

  NativeLayout(int rows, int stride, int width) {
    this.width = width;
    this.stride = stride;
    firstShared = rows * stride;
  }

  /** Returns the number of doubles from the first row to the end. */
  public int size() {
    return firstShared + shared.size();
  }

  /** Writes the shared numbers into an array whose first row starts at an index. */
  public void fill(double[] numbers, int origin, double[] values) {
    for (int i = 0; i < shared.size(); i++) {
      Shared each = shared.get(i);
      numbers[origin + firstShared + i] =
          each.constant() == NO_CONSTANT
              ? Double.longBitsToDouble(each.bits())
              : values[each.constant()];
    }
  }

  /** Returns how many bytes a row is from the first. */
  int offsetOf(int row) {
    return Objects.checkIndex(row * stride, firstShared) * Double.BYTES;
  }

  Address inLanes(int row) {
    return LANES.plus(offsetOf(row));
  }

  /** Returns where a row has one of the lanes in hand, or some rows later by a register's bytes. */
  Address inLane(int row, int lane, @Nullable Register later) {
    return new Address(LANES, later, offsetOf(row) + lane * Double.BYTES);
  }

  /**
   * Returns the shift that turns a number of rows into bytes, for code that needs there to be one.
   */
  int rowShift() {
    if (Integer.bitCount(stride) != 1) {
      throw new IllegalStateException("a row's length is no power of two");
    }
    return Integer.numberOfTrailingZeros(offsetOf(1));
  }

  Address startOf(int row) {
    return ORIGIN.plus(offsetOf(row));
  }

  /** Returns the start of a table that ends where the rows begin. */
  Address table(int length) {
    longestTable = Math.max(longestTable, length);
    return ORIGIN.plus(-length * Double.BYTES);
  }

  /** Returns how many numbers before the first row are read. */
  int longestTable() {
    return longestTable;
  }

  Address constant(int index) {
    return ORIGIN.plus(constants.computeIfAbsent(index, unused -> addVector(new Shared(index, 0))));
  }

  Address literal(long bits) {
    return ORIGIN.plus(
        literals.computeIfAbsent(bits, unused -> addVector(new Shared(NO_CONSTANT, bits))));
  }

  Address scratch(int n) {
    return ORIGIN.plus(scratch.computeIfAbsent(n, unused -> addVector(new Shared(NO_CONSTANT, 0))));
  }

  /** Returns the offset in bytes of the next number that is added. */
  int end() {
    return size() * Double.BYTES;
  }

  void addConstant(int index) {
    shared.add(new Shared(index, 0));
  }

  /** Adds two numbers of four bytes each. */
  void addInts(int first, int second) {
    addBits(first | (long) second << Integer.SIZE);
  }

  void addBits(long bits) {
    shared.add(new Shared(NO_CONSTANT, bits));
  }

  private int addVector(Shared number) {
    while (size() % width != 0) {
      addBits(0);
    }
    int offset = end();
    for (int lane = 0; lane < width; lane++) {
      shared.add(number);
    }
    return offset;
  }
}
