package org.sbmlsens.internal.x86;

import org.jspecify.annotations.Nullable;

/** What an instruction reads or writes. */
public sealed interface Operand permits Register, Operand.Ymm, Operand.Address {
  /** Returns the number of the register, or that of an address's base. */
  int number();

  /** A register of four doubles. */
  record Ymm(int number) implements Operand {
    public static final int COUNT = 16;
    public static final int DOUBLES = 4;
  }

  /** The sum of one or two registers and a number of bytes. */
  record Address(Register base, @Nullable Register index, int bytes) implements Operand {
    @Override
    public int number() {
      return base.number();
    }
  }
}
