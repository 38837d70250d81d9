package org.sbmlsens.internal.code;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes a pass as a loop over the lanes, with its rows written into the code. */
record LaneLoop(MethodVisitor method, int rowLength, boolean onVectors) {
  private static final int FROM = 2;
  private static final int TO = 3;
  private static final int LANE = 4;
  private static final int COLUMN = 5;

  private static final int LAST_COLUMN = (1 << 24) - 1;

  void emit(Pass pass) {
    Label top = new Label();
    Label end = new Label();
    if (rowLength > 1) {
      method.visitVarInsn(ILOAD, FROM);
      method.visitVarInsn(ISTORE, LANE);
      // Calls without lanes have a test of their own, so that they do not make the loop look cold.
      jumpIf(IF_ICMPGE, end);
      method.visitLabel(top);
      // The mask changes nothing, but shows the JIT that no index overflows. It then folds each
      // row's offset into the instruction that reads it.
      method.visitVarInsn(ILOAD, LANE);
      method.visitLdcInsn(LAST_COLUMN);
      method.visitInsn(IAND);
      method.visitVarInsn(ISTORE, COLUMN);
    }
    pass.instructions.forEach(Emitter.of(method, onVectors, this::pushIndex)::emit);
    if (rowLength > 1) {
      method.visitIincInsn(LANE, onVectors ? VectorSupport.width() : 1);
      jumpIf(IF_ICMPLT, top);
      method.visitLabel(end);
    }
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }

  private void jumpIf(int laneAgainstEnd, Label target) {
    method.visitVarInsn(ILOAD, LANE);
    method.visitVarInsn(ILOAD, TO);
    method.visitJumpInsn(laneAgainstEnd, target);
  }

  private void pushIndex(Value access) {
    boolean isTable = access.opcode == Opcode.LOOK_UP;
    method.visitLdcInsn(Math.toIntExact(access.immediate * (isTable ? 1 : rowLength)));
    if (rowLength > 1) {
      method.visitVarInsn(ILOAD, isTable || access.opcode == Opcode.MERGE ? FROM : COLUMN);
      method.visitInsn(IADD);
    }
  }
}
