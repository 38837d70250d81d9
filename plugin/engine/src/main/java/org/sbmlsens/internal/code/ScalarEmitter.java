package org.sbmlsens.internal.code;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;

/** Writes code that takes one lane at a time. */
final class ScalarEmitter extends Emitter {
  private static final String MATH = "java/lang/Math";
  private static final String HELPERS = "org/sbmlsens/internal/code/Choices";
  private static final String OPERATOR = "org/sbmlsens/internal/network/Operator";

  ScalarEmitter(MethodVisitor method, Consumer<Value> pushIndex) {
    super(method, pushIndex);
  }

  @Override
  int loadOpcode(Value value) {
    return value.isBits ? LLOAD : DLOAD;
  }

  @Override
  void compute(Value value) {
    if (value.opcode == Opcode.LOAD || value.opcode == Opcode.LOOK_UP || value.opcode.writes()) {
      pushAddress(value);
    } else if (value.opcode == Opcode.CALL) {
      method.visitFieldInsn(GETSTATIC, OPERATOR, value.operator().name(), "L" + OPERATOR + ";");
    }
    value.arguments.forEach(this::push);
    switch (value.opcode) {
      case LOAD -> load(value);
      case STORE -> store(value);
      case MERGE -> {
        pushAddress(value);
        load(value);
        method.visitInsn(LOR);
        store(value);
      }
      case LOOK_UP -> {
        method.visitInsn(L2I);
        method.visitInsn(IADD);
        method.visitInsn(DALOAD);
      }
      case CONSTANT, LITERAL -> pushNumber(value);
      case ADD -> method.visitInsn(value.isBits ? LADD : DADD);
      case SUB -> method.visitInsn(value.isBits ? LSUB : DSUB);
      case MUL -> method.visitInsn(DMUL);
      case DIV -> method.visitInsn(DDIV);
      case NEG -> method.visitInsn(DNEG);
      case MIN -> call(MATH, "min", value);
      case MAX, LARGER -> call(MATH, "max", value);
      case ABS -> call(MATH, "abs", value);
      case SQRT -> call(MATH, "sqrt", value);
      case BELOW -> call(HELPERS, "below", value);
      case IF_LT -> call(HELPERS, "ifLess", value);
      case IF_LE -> call(HELPERS, "ifLessOrEqual", value);
      case IF_EQ -> call(HELPERS, "ifEqual", value);
      case CALL -> {
        for (int i = value.arguments.size(); i < 3; i++) {
          method.visitInsn(DCONST_0);
        }
        method.visitMethodInsn(INVOKEVIRTUAL, OPERATOR, "apply", "(DDD)D", false);
      }
      case AND -> method.visitInsn(LAND);
      case OR -> method.visitInsn(LOR);
      case XOR -> method.visitInsn(LXOR);
      case LSHL, LSHR -> {
        method.visitLdcInsn((int) value.immediate);
        method.visitInsn(value.opcode == Opcode.LSHL ? LSHL : LUSHR);
      }
      case AS_BITS -> asBits();
      case AS_REAL -> asReal();
    }
  }

  private void load(Value access) {
    method.visitInsn(DALOAD);
    if (access.isBits) {
      asBits();
    }
  }

  private void store(Value access) {
    if (access.isBits) {
      asReal();
    }
    method.visitInsn(DASTORE);
  }

  private void asBits() {
    method.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
  }

  private void asReal() {
    method.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D", false);
  }

  private void call(String owner, String name, Value value) {
    method.visitMethodInsn(
        INVOKESTATIC, owner, name, "(" + "D".repeat(value.arguments.size()) + ")D", false);
  }
}
