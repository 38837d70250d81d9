package org.sbmlsens.internal.x86;

import org.jspecify.annotations.Nullable;

/** What an instruction reads or writes. */
public sealed interface Operand permits Register, Operand.VectorRegister, Operand.Address {
  /** Returns the number of the register, or that of an address's base. */
  int number();

  /** A register as wide as the instruction set's vectors. */
  record VectorRegister(int number) implements Operand {}

  /**
   * The sum of one or two registers and a number of bytes.
   *
   * @param countsDoubles whether the index counts doubles, and not bytes
   */
  record Address(Register base, @Nullable Register index, boolean countsDoubles, int bytes)
      implements Operand {
    public Address(Register base, @Nullable Register index, int bytes) {
      this(base, index, false, bytes);
    }

    @Override
    public int number() {
      return base.number();
    }
  }
}
