package org.sbmlsens.internal.x86;

import org.sbmlsens.internal.x86.Encoder.Form;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.Operand.VectorRegister;

/** Instructions for the lowest double of the first 16 vector registers. */
public final class Scalars {
  private static final VectorRegister SCRATCH = new VectorRegister(0);

  private final Encoder bytes;

  Scalars(Encoder bytes) {
    this.bytes = bytes;
  }

  public void load(VectorRegister target, Address source) {
    bytes.vex(Avx.LOAD, Form.ONE, target.number(), 0, source);
  }

  public void store(Address target, VectorRegister source) {
    bytes.vex(Avx.STORE, Form.ONE, source.number(), 0, target);
  }

  public void apply(Avx arithmetic, VectorRegister target, VectorRegister first, Operand second) {
    bytes.vex(arithmetic, Form.ONE, target.number(), first.number(), second);
  }

  /** Adds one double in memory to another. It overwrites the first register. */
  public void add(Address target, Address source) {
    load(SCRATCH, source);
    apply(Avx.ADD, SCRATCH, SCRATCH, target);
    store(target, SCRATCH);
  }

  /** Compares two doubles for an {@link Assembler.Condition}. With a NaN, the first is below. */
  public void compare(VectorRegister first, Operand second) {
    bytes.vex(Avx.COMPARE, Form.TWO, first.number(), 0, second);
  }

  /** Copies a double unless its sign bit is set. */
  public void moveUnlessNegative(VectorRegister target, VectorRegister source) {
    bytes.vex(Avx.BLEND, Form.TWO, target.number(), source.number(), target);
    bytes.put(source.number() << 4);
  }
}
