package org.sbmlsens.internal.x86;

/** The general registers, in the order of their numbers. */
public enum Register implements Operand {
  RAX,
  RCX,
  RDX,
  RBX,
  RSP,
  RBP,
  RSI,
  RDI,
  R8,
  R9,
  R10,
  R11,
  R12,
  R13,
  R14,
  R15;

  @Override
  @SuppressWarnings("EnumOrdinal")
  public int number() {
    return ordinal();
  }

  /** Returns the address that lies some bytes past the one in this register. */
  public Address plus(int bytes) {
    return new Address(this, null, bytes);
  }

  /** Returns a double of the array that this register points at, by an index and some more. */
  public Address element(Register index, int more) {
    return new Address(this, index, true, more * Double.BYTES);
  }

  /** Returns the sum of this register and another, as an address. */
  public Address plus(Register index) {
    return new Address(this, index, 0);
  }
}
