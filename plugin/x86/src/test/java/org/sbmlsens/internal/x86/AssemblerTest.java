package org.sbmlsens.internal.x86;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sbmlsens.internal.x86.Register.R10;
import static org.sbmlsens.internal.x86.Register.R11;
import static org.sbmlsens.internal.x86.Register.R12;
import static org.sbmlsens.internal.x86.Register.R9;
import static org.sbmlsens.internal.x86.Register.RAX;
import static org.sbmlsens.internal.x86.Register.RBP;
import static org.sbmlsens.internal.x86.Register.RCX;
import static org.sbmlsens.internal.x86.Register.RDX;

import java.util.HexFormat;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sbmlsens.internal.x86.Operand.VectorRegister;

/** Each comment is what a disassembler makes of the bytes. */
class AssemblerTest {
  private static VectorRegister v(int number) {
    return new VectorRegister(number);
  }

  private static String bytes(Consumer<Assembler> instructions) {
    return bytes(InstructionSet.AVX2, instructions);
  }

  private static String wide(Consumer<Assembler> instructions) {
    return bytes(InstructionSet.AVX512, instructions);
  }

  private static String bytes(InstructionSet set, Consumer<Assembler> instructions) {
    Assembler code = new Assembler(set);
    instructions.accept(code);
    return HexFormat.of().formatHex(code.toBytes());
  }

  @Test
  void addressesTakeTheFormThatTheirBaseNeeds() {
    // mov r9, [rbp + 0]
    assertEquals("4c8b4d00", bytes(code -> code.move(R9, RBP.plus(0))));
    // mov rax, [r12 + 0x80]
    assertEquals("498b842480000000", bytes(code -> code.move(RAX, R12.plus(128))));
    // mov [rbp + r9], rcx
    assertEquals("4a894c0d00", bytes(code -> code.store(RBP.plus(R9), RCX)));
  }

  @Test
  void vectorsNameAllSixteenRegisters() {
    // vcmplt_oqpd ymm9, ymm14, [rbp - 8]
    assertEquals("c4610dc24df811", bytes(code -> code.vector(Avx.LESS, v(9), v(14), RBP.plus(-8))));
    // vblendvpd ymm1, ymm2, ymm11, ymm12
    assertEquals("c4c36d4bcbc0", bytes(code -> code.blend(v(1), v(2), v(11), v(12))));
    // vpsrlq ymm8, ymm3, 52
    assertEquals("c4e13d73d334", bytes(code -> code.shift(Avx.SHIFT_RIGHT, v(8), v(3), 52)));
  }

  @Test
  void aWideGatherMarksAllLanesFirst() {
    // vxorpd zmm25, zmm25, zmm25; kxnorw k1, k0, k0; vgatherqpd zmm25{k1}, [r12 + zmm18 * 8 - 8]
    assertEquals(
        "6201b54057c9c5fc46c86242fd41938cd4f8ffffff",
        wide(code -> code.gather(v(25), R12.plus(-8), v(18))));
    // The same for zmm1, by zmm12
    assertEquals(
        "62f1f54857c9c5fc46c86292fd49938ce4f8ffffff",
        wide(code -> code.gather(v(1), R12.plus(-8), v(12))));
  }

  @Test
  void wideVectorsNameThirtyTwoRegistersAndCountShortOffsetsInVectors() {
    // vaddpd zmm25, zmm30, [rbp - 0x40]
    assertEquals("62618d40584dff", wide(code -> code.vector(Avx.ADD, v(25), v(30), RBP.plus(-64))));
    // vaddpd zmm1, zmm2, [rbp + 8]
    assertEquals(
        "62f1ed48588d08000000", wide(code -> code.vector(Avx.ADD, v(1), v(2), RBP.plus(8))));
    // vsubpd zmm9, zmm3, zmm28
    assertEquals("6211e5485ccc", wide(code -> code.vector(Avx.SUB, v(9), v(3), v(28))));
    // vpsrlq zmm24, zmm19, 52
    assertEquals("62b1bd4073d334", wide(code -> code.shift(Avx.SHIFT_RIGHT, v(24), v(19), 52)));
    // vblendmpd zmm17{k1}, zmm2, zmm11
    assertEquals("62c2ed4965cb", wide(code -> code.vector(Avx.BLEND_BY_MASK, v(17), v(2), v(11))));
  }

  @Test
  void treesAreWalkedWithoutBranches() {
    // cmova r10, rcx; sbb r9, 0; shr rdx, 2; xor rax, 1; prefetcht0 [r10 + rax * 8 + 64]
    assertEquals(
        "4c0f47d1" + "4983d900" + "48c1ea02" + "4881f001000000" + "410f184cc240",
        bytes(
            code -> {
              code.moveIf(Assembler.Condition.ABOVE, R10, RCX);
              code.decrementIfBelow(R9);
              code.shift(RDX, -2);
              code.xor(RAX, 1);
              code.prefetch(R10.element(RAX, 8));
            }));
  }

  @Test
  void scalarsAreTheSameInBothSets() {
    Consumer<Assembler> instructions =
        code -> {
          code.scalars().apply(Avx.ADD, v(1), v(0), R11.element(R9, 1));
          code.scalars().compare(v(3), v(1));
          code.scalars().moveUnlessNegative(v(3), v(1));
        };
    // vaddsd xmm1, xmm0, [r11 + r9 * 8 + 8]; vucomisd xmm3, xmm1; vblendvpd xmm3, xmm1, xmm3, xmm1
    assertEquals("c4817b584ccb08" + "c4e1792ed9" + "c4e3714bdb10", bytes(instructions));
    assertEquals(bytes(instructions), wide(instructions));
  }

  @Test
  void aJumpNeedsItsLabel() {
    Assembler.Label label = new Assembler.Label();
    assertThrows(
        IllegalStateException.class,
        () -> bytes(code -> code.jumpIf(Assembler.Condition.BELOW, label)));
    // jb to itself
    assertEquals(
        "0f82faffffff", bytes(code -> code.jumpIf(Assembler.Condition.BELOW, code.mark(label))));
  }
}
