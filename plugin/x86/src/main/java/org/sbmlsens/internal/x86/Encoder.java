package org.sbmlsens.internal.x86;

import java.io.ByteArrayOutputStream;
import org.sbmlsens.internal.x86.Operand.Address;

/** The bytes of instructions: prefixes, opcodes and operands. */
final class Encoder {
  private final InstructionSet set;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** How many doubles an instruction of AVX2 takes. */
  enum Form {
    ONE(0b011),
    TWO(0b001),
    FOUR(0b101);

    private final int bits;

    Form(int bits) {
      this.bits = bits;
    }
  }

  Encoder(InstructionSet set) {
    this.set = set;
  }

  int size() {
    return bytes.size();
  }

  byte[] toBytes() {
    return bytes.toByteArray();
  }

  void general(boolean isWide, int opcode, int register, Operand other) {
    put(0x40 | (isWide ? 8 : 0) | highBits(register, other));
    if (opcode > 0xFF) {
      put(opcode >> Byte.SIZE);
    }
    put(opcode);
    operands(register, other, 1);
  }

  void packed(Avx instruction, int register, int first, Operand other) {
    if (set == InstructionSet.AVX2) {
      vex(instruction, Form.FOUR, register, first, other);
    } else {
      evex(instruction, register, first, other);
    }
  }

  /** Writes an instruction for eight doubles. */
  private void evex(Avx instruction, int register, int first, Operand other) {
    // The fifth bit of a register in the last place goes where an index's fourth would.
    int high = highBits(register, other) << 1 | (other.number() >> 4) << 2 | register >> 4;
    int mask = instruction == Avx.BLEND_BY_MASK ? Assembler.MASK.number() : 0;
    put(
        0x62,
        (~high & 15) << 4 | instruction.table,
        0b1000_0101 | (~first & 15) << 3,
        0b0100_0000 | (~first & 16) >> 1 | mask,
        instruction.opcode);
    operands(register, other, set.width * Double.BYTES);
  }

  /** Writes an instruction of AVX2. */
  void vex(Avx instruction, Form form, int register, int first, Operand other) {
    put(
        0xC4,
        (~highBits(register, other) & 7) << 5 | instruction.table,
        (~first & 15) << 3 | form.bits,
        instruction.opcode);
    operands(register, other, 1);
  }

  /** Returns the fourth bits of the registers' numbers, which go into a prefix. */
  private static int highBits(int register, Operand other) {
    int index =
        other instanceof Address address && address.index() != null ? address.index().number() : 0;
    return (register & 8) >> 1 | (index & 8) >> 2 | (other.number() & 8) >> 3;
  }

  /**
   * Writes the bytes that the manual calls ModR/M, SIB and displacement.
   *
   * @param unit the bytes in which a short displacement counts
   */
  private void operands(int register, Operand other, int unit) {
    int fields = (register & 7) << 3;
    int base = other.number() & 7;
    if (!(other instanceof Address address)) {
      put(0xC0 | fields | base);
      return;
    }
    boolean isNear = address.bytes() == unit * (byte) (address.bytes() / unit);
    fields |= isNear ? 0x40 : 0x80;
    // The stack pointer's number means "see the next byte" as a base, and "none" as an index.
    int escape = Register.RSP.number();
    if (address.index() != null) {
      put(
          fields | escape,
          (address.countsDoubles() ? 0xC0 : 0) | (address.index().number() & 7) << 3 | base);
    } else if (base == escape) {
      put(fields | escape, escape << 3 | base);
    } else {
      put(fields | base);
    }
    if (isNear) {
      put(address.bytes() / unit);
    } else {
      putInt(address.bytes());
    }
  }

  void putInt(int value) {
    put(value, value >> 8, value >> 16, value >> 24);
  }

  void put(int... values) {
    for (int value : values) {
      bytes.write(value);
    }
  }
}
