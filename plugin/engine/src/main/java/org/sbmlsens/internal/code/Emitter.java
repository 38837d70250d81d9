package org.sbmlsens.internal.code;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes a pass as a loop over the lanes, with a local variable for each value. */
abstract class Emitter {
  private static final int ROWS = 0;
  private static final int CONSTANTS = 1;
  private static final int FROM = 2;
  private static final int TO = 3;
  private static final int LANE = 4;
  private static final int COLUMN = 5;
  private static final int FIRST_VALUE = 6;

  final MethodVisitor method;
  private final int rowLength;
  private final int width;

  Emitter(MethodVisitor method, int rowLength, int width) {
    this.method = method;
    this.rowLength = rowLength;
    this.width = width;
  }

  /** Leaves an instruction's result on the stack, unless it writes. */
  abstract void compute(Value value);

  /** Returns the opcode that loads the kind of local variable in which a value is kept. */
  abstract int loadOpcode(Value value);

  final void emit(Pass pass) {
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
      method.visitLdcInsn(2 * Integer.highestOneBit(rowLength) - 1);
      method.visitInsn(IAND);
      method.visitVarInsn(ISTORE, COLUMN);
    }
    for (Value value : pass.instructions) {
      compute(value);
      if (!value.opcode.writes()) {
        method.visitVarInsn(loadOpcode(value) + (ISTORE - ILOAD), local(value));
      }
    }
    if (rowLength > 1) {
      method.visitIincInsn(LANE, width);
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

  /** Returns the first of the two local variables that belong to a value. */
  static int local(Value value) {
    return FIRST_VALUE + 2 * value.position;
  }

  final void push(Value value) {
    method.visitVarInsn(loadOpcode(value), local(value));
  }

  /** Pushes the array and the index that a load or a store goes to. */
  final void pushAddress(Value access) {
    method.visitVarInsn(ALOAD, ROWS);
    method.visitLdcInsn(Math.toIntExact(access.immediate * rowLength));
    if (rowLength > 1) {
      method.visitVarInsn(ILOAD, access.opcode == Opcode.MERGE ? FROM : COLUMN);
      method.visitInsn(IADD);
    }
  }

  /** Pushes a literal or a constant as a scalar. */
  final void pushNumber(Value value) {
    if (value.opcode == Opcode.CONSTANT) {
      method.visitVarInsn(ALOAD, CONSTANTS);
      method.visitLdcInsn((int) value.immediate);
      method.visitInsn(DALOAD);
    } else if (value.isBits) {
      method.visitLdcInsn(value.immediate);
    } else {
      method.visitLdcInsn(Double.longBitsToDouble(value.immediate));
    }
  }
}
