package org.sbmlsens.internal.x86;

import static org.sbmlsens.internal.x86.NativeFunction.ARGUMENTS;
import static org.sbmlsens.internal.x86.NativeFunction.ARRAY;
import static org.sbmlsens.internal.x86.NativeFunction.RESULT;
import static org.sbmlsens.internal.x86.Register.R8;
import static org.sbmlsens.internal.x86.Register.R9;
import static org.sbmlsens.internal.x86.Register.RAX;
import static org.sbmlsens.internal.x86.Register.RBP;
import static org.sbmlsens.internal.x86.Register.RCX;
import static org.sbmlsens.internal.x86.Register.RDI;
import static org.sbmlsens.internal.x86.Register.RDX;
import static org.sbmlsens.internal.x86.Register.RSI;
import static org.sbmlsens.internal.x86.Register.RSP;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The code around the body of a {@link NativeFunction}. It is entered as System V calls {@code
 * (JNIEnv*, this, array, first, second, third, fourth)}, and holds the array still for the body.
 */
final class JniFrame {
  /** Places in JNI's table of functions. */
  private static final int GET_PRIMITIVE_ARRAY_CRITICAL = 222;

  private static final int RELEASE_PRIMITIVE_ARRAY_CRITICAL = 223;

  /** The six registers that a function must leave as it found them. */
  private static final List<Register> SAVED =
      Stream.concat(Stream.of(RESULT, RBP), ARGUMENTS.stream()).toList();

  private JniFrame() {}

  static byte[] around(InstructionSet set, Consumer<Assembler> body) {
    Assembler code = new Assembler(set);
    SAVED.forEach(code::push);
    List<Operand> passed = List.of(RCX, R8, R9, RSP.plus((SAVED.size() + 1) * Long.BYTES));
    for (int i = 0; i < passed.size(); i++) {
      code.move(ARGUMENTS.get(i), passed.get(i));
    }
    // With these three, the stack is a multiple of 16 bytes at each call, as it must be.
    List.of(RDI, RDX, RDX).forEach(code::push);
    code.move(RSI, RDX);
    code.move(RDX, 0);
    callJni(code, GET_PRIMITIVE_ARRAY_CRITICAL);

    // Without an address, the JVM has an OutOfMemoryError waiting.
    Assembler.Label end = new Assembler.Label();
    code.compare(ARRAY, 0);
    code.jumpIf(Assembler.Condition.EQUAL, end);
    code.pop(RDX);
    code.push(ARRAY);
    body.accept(code);
    code.zeroUpper();
    code.move(RDX, RSP.plus(0));
    code.move(RSI, RSP.plus(Long.BYTES));
    code.move(RDI, RSP.plus(2 * Long.BYTES));
    code.move(RCX, 0);
    callJni(code, RELEASE_PRIMITIVE_ARRAY_CRITICAL);

    code.mark(end);
    code.add(RSP, 3 * Long.BYTES);
    code.move(RAX, RESULT);
    for (int i = SAVED.size() - 1; i >= 0; i--) {
      code.pop(SAVED.get(i));
    }
    code.ret();
    return code.toBytes();
  }

  private static void callJni(Assembler code, int function) {
    code.move(RAX, RDI.plus(0));
    code.call(RAX.plus(function * Long.BYTES));
  }
}
