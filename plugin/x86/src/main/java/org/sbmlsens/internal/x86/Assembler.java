package org.sbmlsens.internal.x86;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.Operand.VectorRegister;

/** Encodes the few instructions that the kernels use. A target comes before its sources. */
public final class Assembler {
  /** The one mask register of AVX-512 that is used. Its number goes where a vector's would. */
  static final VectorRegister MASK = new VectorRegister(1);

  private static final VectorRegister SCRATCH = new VectorRegister(0);

  public final InstructionSet set;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** The label of each jump, by the position at which the jump ends. */
  private final Map<Integer, Label> jumps = new HashMap<>();

  /** A place to jump to. */
  public static final class Label {
    private int position = -1;
  }

  /** How the first operand of the last comparison must stand to the second. Both have no sign. */
  public enum Condition {
    BELOW(0x82),
    EQUAL(0x84),
    NOT_EQUAL(0x85);

    private final int opcode;

    Condition(int opcode) {
      this.opcode = opcode;
    }
  }

  Assembler(InstructionSet set) {
    this.set = set;
  }

  public void move(Register target, Operand source) {
    general(true, 0x8B, target.number(), source);
  }

  public void move(Register target, int value) {
    general(true, 0xC7, 0, target);
    putInt(value);
  }

  public void store(Address target, Register source) {
    general(true, 0x89, source.number(), target);
  }

  /** Loads four bytes, and clears the upper half of the register. */
  public void loadInt(Register target, Address source) {
    general(false, 0x8B, target.number(), source);
  }

  public void add(Register target, Operand source) {
    general(true, 0x03, target.number(), source);
  }

  public void add(Register target, int value) {
    general(true, 0x81, 0, target);
    putInt(value);
  }

  public void multiply(Register target, int value) {
    general(true, 0x69, target.number(), target);
    putInt(value);
  }

  public void compare(Register first, Operand second) {
    general(true, 0x3B, first.number(), second);
  }

  public void compare(Register first, int second) {
    general(true, 0x81, 7, first);
    putInt(second);
  }

  /** Compares some bits of a register with zero. */
  public void test(Register register, int bits) {
    general(true, 0xF7, 0, register);
    putInt(bits);
  }

  /** Compares the bits of a vector with zero. */
  public void test(Address vector) {
    vector(Avx.LOAD, SCRATCH, vector);
    if (set == InstructionSet.AVX2) {
      vector(Avx.TEST, SCRATCH, SCRATCH);
    } else {
      vector(Avx.TEST_INTO_MASK, MASK, SCRATCH, SCRATCH);
      // kortestw k1, k1
      put(0xC5, 0xF8, 0x98, 0xC9);
    }
  }

  void push(Register source) {
    general(false, 0xFF, 6, source);
  }

  void pop(Register target) {
    general(false, 0x8F, 0, target);
  }

  void call(Address pointer) {
    general(false, 0xFF, 2, pointer);
  }

  void ret() {
    put(0xC3);
  }

  /** Clears the vectors' upper halves, which would slow down the code that runs next. */
  void zeroUpper() {
    put(0xC5, 0xF8, 0x77);
  }

  public void jumpIf(Condition condition, Label label) {
    put(0x0F, condition.opcode);
    putInt(0);
    jumps.put(bytes.size(), label);
  }

  public Label mark(Label label) {
    label.position = bytes.size();
    return label;
  }

  /** Writes an instruction with one source. For a store, the two change places. */
  void vector(Avx instruction, VectorRegister target, Operand source) {
    packed(instruction, target.number(), 0, source);
  }

  void vector(Avx instruction, VectorRegister target, VectorRegister first, Operand second) {
    packed(instruction, target.number(), first.number(), second);
    if (instruction.variant >= 0) {
      put(instruction.variant);
    }
  }

  void shift(Avx direction, VectorRegister target, VectorRegister source, int distance) {
    packed(direction, direction.variant, target.number(), source);
    put(distance);
  }

  void blend(VectorRegister target, VectorRegister otherwise, Operand then, VectorRegister mask) {
    packed(Avx.BLEND, target.number(), otherwise.number(), then);
    put(mask.number() << 4);
  }

  /**
   * Loads with AVX-512, in each lane, the double that an index in another register names in a
   * table.
   */
  void gather(VectorRegister target, Address table, VectorRegister index) {
    int high = (target.number() & 8) >> 1 | (index.number() & 8) >> 2 | (table.number() & 8) >> 3;
    // This spares the wait for what the register held.
    vector(Avx.XOR, target, target, target);
    // kxnorw k1, k0, k0
    put(0xC5, 0xFC, 0x46, 0xC8);
    put(0x62, (~(high << 1 | target.number() >> 4) & 15) << 4 | Avx.GATHER.table, 0b1111_1101);
    put(0b0100_0000 | (~index.number() & 16) >> 1 | MASK.number());
    put(Avx.GATHER.opcode, 0x80 | (target.number() & 7) << 3 | Register.RSP.number());
    put(0xC0 | (index.number() & 7) << 3 | (table.number() & 7));
    putInt(table.bytes());
  }

  /**
   * The same with AVX2, lane by lane, since its gather is slow on many processors. It overwrites
   * RAX, a spare register and a vector's room in memory.
   */
  void gather(
      VectorRegister target,
      Address table,
      VectorRegister index,
      VectorRegister spare,
      Address room) {
    shift(Avx.SHIFT_LEFT, spare, index, 3);
    vector(Avx.STORE, spare, room);
    for (int lane = 0; lane < set.width; lane++) {
      move(Register.RAX, room.base().plus(room.bytes() + lane * Long.BYTES));
      vector(
          Avx.BROADCAST,
          lane == 0 ? target : spare,
          new Address(table.base(), Register.RAX, table.bytes()));
      if (lane > 0) {
        packed(Avx.BLEND_BY_BYTE, target.number(), target.number(), spare);
        put(1 << lane);
      }
    }
  }

  /** Adds one double in memory to another. */
  public void addDouble(Address target, Address source) {
    vex(Avx.LOAD, false, SCRATCH.number(), 0, source);
    vex(Avx.ADD, false, SCRATCH.number(), SCRATCH.number(), target);
    vex(Avx.STORE, false, SCRATCH.number(), 0, target);
  }

  byte[] toBytes() {
    ByteBuffer code = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    jumps.forEach(
        (end, label) -> {
          if (label.position < 0) {
            throw new IllegalStateException("a jump to a label that was never marked");
          }
          code.putInt(end - Integer.BYTES, label.position - end);
        });
    return code.array();
  }

  private void general(boolean isWide, int opcode, int register, Operand other) {
    put(0x40 | (isWide ? 8 : 0) | highBits(register, other), opcode);
    operands(register, other, 1);
  }

  private void packed(Avx instruction, int register, int first, Operand other) {
    if (set == InstructionSet.AVX2) {
      vex(instruction, true, register, first, other);
    } else {
      evex(instruction, register, first, other);
    }
  }

  /** Writes an instruction for eight doubles. */
  private void evex(Avx instruction, int register, int first, Operand other) {
    // The fifth bit of a register in the last place goes where an index's fourth would.
    int high = highBits(register, other) << 1 | (other.number() >> 4) << 2 | register >> 4;
    int mask = instruction == Avx.BLEND_BY_MASK ? MASK.number() : 0;
    put(
        0x62,
        (~high & 15) << 4 | instruction.table,
        0b1000_0101 | (~first & 15) << 3,
        0b0100_0000 | (~first & 16) >> 1 | mask,
        instruction.opcode);
    operands(register, other, set.width * Double.BYTES);
  }

  /** Writes an instruction for four doubles, or for one. */
  private void vex(Avx instruction, boolean isPacked, int register, int first, Operand other) {
    put(
        0xC4,
        (~highBits(register, other) & 7) << 5 | instruction.table,
        (~first & 15) << 3 | (isPacked ? 0b101 : 0b011),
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
      put(fields | escape, (address.index().number() & 7) << 3 | base);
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

  private void putInt(int value) {
    put(value, value >> 8, value >> 16, value >> 24);
  }

  private void put(int... values) {
    for (int value : values) {
      bytes.write(value);
    }
  }
}
