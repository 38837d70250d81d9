package org.sbmlsens.internal.x86;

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
  private final Encoder bytes;

  /** The label of each jump, by the position at which the jump ends. */
  private final Map<Integer, Label> jumps = new HashMap<>();

  /** A place to jump to. */
  public static final class Label {
    private int position = -1;
  }

  /** How the first operand of the last comparison must stand to the second. Both have no sign. */
  public enum Condition {
    BELOW(2),
    EQUAL(4),
    NOT_EQUAL(5),
    ABOVE(7);

    private final int code;

    Condition(int code) {
      this.code = code;
    }
  }

  Assembler(InstructionSet set) {
    this.set = set;
    bytes = new Encoder(set);
  }

  public void move(Register target, Operand source) {
    bytes.general(true, 0x8B, target.number(), source);
  }

  public void move(Register target, int value) {
    bytes.general(true, 0xC7, 0, target);
    bytes.putInt(value);
  }

  public void store(Address target, Register source) {
    bytes.general(true, 0x89, source.number(), target);
  }

  /** Loads four bytes, and clears the upper half of the register. */
  public void loadInt(Register target, Address source) {
    bytes.general(false, 0x8B, target.number(), source);
  }

  /** Asks for a cache line without waiting for it. The address need not exist. */
  public void prefetch(Address line) {
    bytes.general(false, 0x0F18, 1, line);
  }

  public void add(Register target, Operand source) {
    bytes.general(true, 0x03, target.number(), source);
  }

  public void add(Register target, int value) {
    bytes.general(true, 0x81, 0, target);
    bytes.putInt(value);
  }

  /** Takes one off if the last comparison found its first operand below the second. */
  public void decrementIfBelow(Register target) {
    bytes.general(true, 0x83, 3, target);
    bytes.put(0);
  }

  public void moveIf(Condition condition, Register target, Register source) {
    bytes.general(true, 0x0F40 | condition.code, target.number(), source);
  }

  public void xor(Register target, int bits) {
    bytes.general(true, 0x81, 6, target);
    bytes.putInt(bits);
  }

  /** Shifts to the left, or to the right by a negative distance. */
  public void shift(Register target, int distance) {
    bytes.general(true, 0xC1, distance < 0 ? 5 : 4, target);
    bytes.put(Math.abs(distance));
  }

  public void multiply(Register target, int value) {
    bytes.general(true, 0x69, target.number(), target);
    bytes.putInt(value);
  }

  public void compare(Register first, Operand second) {
    bytes.general(true, 0x3B, first.number(), second);
  }

  public void compare(Register first, int second) {
    bytes.general(true, 0x81, 7, first);
    bytes.putInt(second);
  }

  /** Compares some bits of a register with zero. */
  public void test(Register register, int bits) {
    bytes.general(true, 0xF7, 0, register);
    bytes.putInt(bits);
  }

  /** Compares the bits of a vector with zero. */
  public void test(Address vector) {
    vector(Avx.LOAD, SCRATCH, vector);
    if (set == InstructionSet.AVX2) {
      vector(Avx.TEST, SCRATCH, SCRATCH);
    } else {
      vector(Avx.TEST_INTO_MASK, MASK, SCRATCH, SCRATCH);
      // kortestw k1, k1
      bytes.put(0xC5, 0xF8, 0x98, 0xC9);
    }
  }

  void push(Register source) {
    bytes.general(false, 0xFF, 6, source);
  }

  void pop(Register target) {
    bytes.general(false, 0x8F, 0, target);
  }

  void call(Address pointer) {
    bytes.general(false, 0xFF, 2, pointer);
  }

  void ret() {
    bytes.put(0xC3);
  }

  /** Clears the vectors' upper halves, which would slow down the code that runs next. */
  void zeroUpper() {
    bytes.put(0xC5, 0xF8, 0x77);
  }

  public void jumpIf(Condition condition, Label label) {
    bytes.put(0x0F, 0x80 | condition.code);
    bytes.putInt(0);
    jumps.put(bytes.size(), label);
  }

  public Label mark(Label label) {
    label.position = bytes.size();
    return label;
  }

  /** Writes an instruction with one source. For a store, the two change places. */
  void vector(Avx instruction, VectorRegister target, Operand source) {
    bytes.packed(instruction, target.number(), 0, source);
  }

  void vector(Avx instruction, VectorRegister target, VectorRegister first, Operand second) {
    bytes.packed(instruction, target.number(), first.number(), second);
    if (instruction.variant >= 0) {
      bytes.put(instruction.variant);
    }
  }

  void shift(Avx direction, VectorRegister target, VectorRegister source, int distance) {
    bytes.packed(direction, direction.variant, target.number(), source);
    bytes.put(distance);
  }

  void blend(VectorRegister target, VectorRegister otherwise, Operand then, VectorRegister mask) {
    bytes.packed(Avx.BLEND, target.number(), otherwise.number(), then);
    bytes.put(mask.number() << 4);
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
    bytes.put(0xC5, 0xFC, 0x46, 0xC8);
    bytes.put(
        0x62, (~(high << 1 | target.number() >> 4) & 15) << 4 | Avx.GATHER.table, 0b1111_1101);
    bytes.put(0b0100_0000 | (~index.number() & 16) >> 1 | MASK.number());
    bytes.put(Avx.GATHER.opcode, 0x80 | (target.number() & 7) << 3 | Register.RSP.number());
    bytes.put(0xC0 | (index.number() & 7) << 3 | (table.number() & 7));
    bytes.putInt(table.bytes());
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
        bytes.packed(Avx.BLEND_BY_BYTE, target.number(), target.number(), spare);
        bytes.put(1 << lane);
      }
    }
  }

  /** Returns the instructions for single doubles. */
  public Scalars scalars() {
    return new Scalars(bytes);
  }

  byte[] toBytes() {
    ByteBuffer code = ByteBuffer.wrap(bytes.toBytes()).order(ByteOrder.LITTLE_ENDIAN);
    jumps.forEach(
        (end, label) -> {
          if (label.position < 0) {
            throw new IllegalStateException("a jump to a label that was never marked");
          }
          code.putInt(end - Integer.BYTES, label.position - end);
        });
    return code.array();
  }
}
