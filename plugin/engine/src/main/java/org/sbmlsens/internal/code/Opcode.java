package org.sbmlsens.internal.code;

/** What an instruction does. All but {@link #CALL} give the same bits on scalars and on vectors. */
public enum Opcode {
  LOAD,
  STORE,
  /** Adds bits to those in a row's first vector, whatever the lane. */
  MERGE,
  /** Reads the number that some bits name, in a table that lies just before the rows. */
  LOOK_UP,
  /** Reads a number that all lanes share. */
  CONSTANT,
  LITERAL,
  ADD,
  SUB,
  MUL,
  DIV,
  MIN,
  MAX,
  NEG,
  ABS,
  SQRT,
  /** {@code a < b ? b : a}: a maximum that is quicker for losing a NaN in b. */
  LARGER,
  /** {@code a < b ? 1 : c}, where c is 0 or 1. It has no branch even in scalar code. */
  BELOW,
  /** {@code a < b ? c : d}. */
  IF_LT,
  /** {@code a <= b ? c : d}. */
  IF_LE,
  /** {@code a == b ? c : d}. */
  IF_EQ,
  /** Any other operator of a formula; scalar code only. */
  CALL,
  AND,
  OR,
  XOR,
  LSHL,
  LSHR,
  AS_BITS,
  AS_REAL;

  /** Whether it changes a row, and has no result. */
  boolean writes() {
    return this == STORE || this == MERGE;
  }
}
