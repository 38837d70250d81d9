package org.sbmlsens.internal.x86;

import org.jspecify.annotations.Nullable;

/** Vector instructions, with their encodings from volume 2 of Intel's manual. */
public enum Avx {
  LOAD(0x10),
  STORE(0x11),
  /** For one double: sets the flags as a comparison without sign does. A NaN is below. */
  COMPARE(0x2E),
  SQRT(0x51),
  AND(0x54),
  /** {@code ~a & b}. */
  AND_NOT(0x55),
  OR(0x56),
  XOR(0x57),
  ADD(0x58),
  MUL(0x59),
  SUB(0x5C),
  /** {@code a < b ? a : b}. */
  MIN(0x5D),
  DIV(0x5E),
  /** {@code a > b ? a : b}. */
  MAX(0x5F),
  ADD_BITS(0xD4),
  SUB_BITS(0xFB),

  /** A comparison marks the lanes in which it holds: in a vector, or in a mask of AVX-512. */
  EQUAL(1, 0xC2, 0x00),
  LESS(1, 0xC2, 0x11),
  LESS_OR_EQUAL(1, 0xC2, 0x12),
  GREATER(1, 0xC2, 0x1E),
  GREATER_OR_EQUAL(1, 0xC2, 0x1D),
  UNORDERED(1, 0xC2, 0x03),

  SHIFT_LEFT(1, 0x73, 6),
  SHIFT_RIGHT(1, 0x73, 2),

  /** Sets the zero flag if {@code a & b} has no bit. */
  TEST(2, 0x17, -1),

  /** {@code c ? b : a}, by the sign bits of c. */
  BLEND(3, 0x4B, -1),

  /** For AVX2: loads one double into all lanes. */
  BROADCAST(2, 0x19, -1),
  /** For AVX2: b in the lanes whose bits are set in a byte, and a in the others. */
  BLEND_BY_BYTE(3, 0x0D, -1),
  /** For AVX-512: loads each marked lane from its own place in a table, and clears the marks. */
  GATHER(2, 0x93, -1),
  /** For AVX-512: marks the lanes in which {@code a & b} has a bit. */
  TEST_INTO_MASK(2, 0x27, -1),

  /** For AVX-512: b in the lanes that a mask marks, and a in the others. */
  BLEND_BY_MASK(2, 0x65, -1);

  final int table;
  final int opcode;

  /** What tells instructions with one opcode apart; -1 if there is only one. */
  final int variant;

  Avx(int opcode) {
    this(1, opcode, -1);
  }

  Avx(int table, int opcode, int variant) {
    this.table = table;
    this.opcode = opcode;
    this.variant = variant;
  }

  /** Returns the instruction that does the same with its sources exchanged, if there is one. */
  @Nullable Avx mirrored() {
    return switch (this) {
      case AND, OR, XOR, ADD, MUL, ADD_BITS, EQUAL, UNORDERED -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      default -> null;
    };
  }
}
