package org.sbmlsens.internal.code;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;

/** Writes calls to the Vector API, which the JIT turns into one instruction each. */
final class VectorEmitter extends Emitter {
  private static final String API = "jdk/incubator/vector/";
  private static final String VECTOR = "L" + API + "Vector;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String MASK = "L" + API + "VectorMask;";
  private static final String REALS = API + "DoubleVector";
  private static final String BITS = API + "LongVector";

  private final Map<List<Object>, Integer> masks = new HashMap<>();

  VectorEmitter(MethodVisitor method, Consumer<Value> pushIndex) {
    super(method, pushIndex);
  }

  @Override
  int loadOpcode(Value value) {
    return ALOAD;
  }

  @Override
  void compute(Value value) {
    String type = value.isBits ? BITS : REALS;
    String element = value.isBits ? "J" : "D";
    String returns = ")L" + type + ";";
    List<Value> x = value.arguments;
    switch (value.opcode) {
      case LOAD -> load(value);
      case STORE -> {
        push(x.get(0));
        store(value);
      }
      case MERGE -> {
        push(x.get(0));
        pushOperator("OR", "Associative");
        load(value);
        invoke(type, "lanewise", "(" + operator("Binary") + VECTOR + returns);
        store(value);
      }
      case CONSTANT, LITERAL -> {
        pushSpecies(type);
        pushNumber(value);
        method.visitMethodInsn(
            INVOKESTATIC, type, "broadcast", "(" + SPECIES + element + returns, false);
      }
      case NEG, ABS, SQRT -> {
        push(x.get(0));
        pushOperator(value.opcode.name(), "Unary");
        invoke(type, "lanewise", "(" + operator("Unary") + returns);
      }
      case LSHL, LSHR -> {
        push(x.get(0));
        pushOperator(value.opcode.name(), "Binary");
        method.visitLdcInsn(value.immediate);
        invoke(type, "lanewise", "(" + operator("Binary") + "J" + returns);
      }
      case SUB, DIV -> binary(value, "Binary", type);
      case ADD, MUL, MIN, MAX, AND, OR, XOR -> binary(value, "Associative", type);
      case LARGER -> blend(value, "LT", () -> push(x.get(1)), x.get(0));
      case BELOW -> blend(value, "LT", this::pushOnes, x.get(2));
      case IF_LT, IF_LE, IF_EQ ->
          blend(value, value.opcode.name().substring(3), () -> push(x.get(2)), x.get(3));
      case AS_BITS, AS_REAL -> {
        push(x.get(0));
        reinterpret(value.isBits);
      }
      case CALL, LOOK_UP -> throw new IllegalArgumentException(value.opcode + " in vector code");
    }
  }

  private void load(Value access) {
    pushSpecies(REALS);
    pushAddress(access);
    method.visitMethodInsn(
        INVOKESTATIC, REALS, "fromArray", "(" + SPECIES + "[DI)L" + REALS + ";", false);
    if (access.isBits) {
      reinterpret(true);
    }
  }

  private void store(Value access) {
    if (access.isBits) {
      reinterpret(false);
    }
    pushAddress(access);
    invoke(REALS, "intoArray", "([DI)V");
  }

  private void reinterpret(boolean toBits) {
    if (toBits) {
      invoke(REALS, "reinterpretAsLongs", "()L" + BITS + ";");
    } else {
      invoke(BITS, "reinterpretAsDoubles", "()L" + REALS + ";");
    }
  }

  private void binary(Value value, String kind, String type) {
    push(value.arguments.get(0));
    pushOperator(value.opcode.name(), kind);
    push(value.arguments.get(1));
    invoke(type, "lanewise", "(" + operator("Binary") + VECTOR + ")L" + type + ";");
  }

  private void blend(Value value, String comparison, Runnable pushThen, Value otherwise) {
    push(otherwise);
    pushThen.run();
    List<Object> key = List.of(comparison, value.arguments.get(0), value.arguments.get(1));
    Integer mask = masks.get(key);
    if (mask == null) {
      mask = local(value) + 1;
      masks.put(key, mask);
      push(value.arguments.get(0));
      pushOperator(comparison, "Comparison");
      push(value.arguments.get(1));
      invoke(REALS, "compare", "(" + operator("Comparison") + VECTOR + ")" + MASK);
      method.visitVarInsn(ASTORE, mask);
    }
    method.visitVarInsn(ALOAD, mask);
    invoke(REALS, "blend", "(" + VECTOR + MASK + ")L" + REALS + ";");
  }

  private void pushOnes() {
    pushSpecies(REALS);
    method.visitInsn(DCONST_1);
    method.visitMethodInsn(
        INVOKESTATIC, REALS, "broadcast", "(" + SPECIES + "D)L" + REALS + ";", false);
  }

  private void pushSpecies(String type) {
    method.visitFieldInsn(
        GETSTATIC, type, "SPECIES_" + VectorSupport.width() * Double.SIZE, SPECIES);
  }

  private void pushOperator(String name, String kind) {
    method.visitFieldInsn(GETSTATIC, API + "VectorOperators", name, operator(kind));
  }

  private static String operator(String kind) {
    return "L" + API + "VectorOperators$" + kind + ";";
  }

  private void invoke(String type, String name, String descriptor) {
    method.visitMethodInsn(INVOKEVIRTUAL, type, name, descriptor, false);
  }
}
