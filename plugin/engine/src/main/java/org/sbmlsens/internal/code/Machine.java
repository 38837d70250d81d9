package org.sbmlsens.internal.code;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Passes compiled to bytecode, which the JIT then turns into machine code. The bytecode holds only
 * numbers, never a name from a model. It is unloaded with this object.
 */
public final class Machine {
  private static final int PASSES_IN_A_CLASS = 64;
  private static final int EMPTY_CALLS = 3_000;
  private static final String PASS = "([D[DII)V";

  private final Passes[] classes;
  private final int size;

  private Machine(List<Pass> passes, int rowLength, boolean onVectors) {
    size = passes.size();
    classes = new Passes[(size + PASSES_IN_A_CLASS - 1) / PASSES_IN_A_CLASS];
    for (int i = 0; i < classes.length; i++) {
      List<Pass> own =
          passes.subList(i * PASSES_IN_A_CLASS, Math.min(size, (i + 1) * PASSES_IN_A_CLASS));
      classes[i] =
          GeneratedClass.extending(
              Passes.class, writer -> write(writer, own, rowLength, onVectors));
    }
  }

  /** Compiles passes to scalar code, for rows of the given length. */
  public static Machine scalar(List<Pass> passes, int rowLength) {
    return new Machine(passes, rowLength, false);
  }

  /** Compiles passes to Vector API code, which needs {@link VectorSupport#width} to be over one. */
  public static Machine vector(List<Pass> passes, int rowLength) {
    return new Machine(passes, rowLength, true);
  }

  /** Runs some passes in turn, on rows of length one. */
  public void run(int firstPass, int endPass, double[] rows, double[] constants) {
    run(firstPass, endPass, rows, constants, 0, 1);
  }

  /** Runs every pass on some columns. Vector code goes on to the end of its last vector. */
  public void runAll(double[] rows, double[] constants, int from, int to) {
    run(0, size, rows, constants, from, to);
  }

  /**
   * Draws the JIT's attention to code for lanes by calling it, for none, many times. It goes by the
   * number of calls, and real ones to vector code are ruinously slow until it has acted.
   */
  public void hurry(double[] rows, double[] constants) {
    for (int call = 0; call < EMPTY_CALLS; call++) {
      runAll(rows, constants, 0, 0);
    }
  }

  /** Runs some passes in turn, on some columns. */
  public void run(int firstPass, int endPass, double[] rows, double[] constants, int from, int to) {
    for (int pass = firstPass; pass < endPass; pass = (pass | (PASSES_IN_A_CLASS - 1)) + 1) {
      int base = pass & -PASSES_IN_A_CLASS;
      classes[pass / PASSES_IN_A_CLASS].run(pass - base, endPass - base, rows, constants, from, to);
    }
  }

  private static void write(
      ClassWriter writer, List<Pass> passes, int rowLength, boolean onVectors) {
    for (int i = 0; i < passes.size(); i++) {
      MethodVisitor method = writer.visitMethod(ACC_STATIC, "pass" + i, PASS, null, null);
      new LaneLoop(method, rowLength, onVectors).emit(passes.get(i));
    }
    dispatch(writer.visitMethod(ACC_PUBLIC, "run", "(II[D[DII)V", null, null), passes.size());
  }

  /** Writes a switch on the first pass, whose cases fall through until the last has run. */
  private static void dispatch(MethodVisitor method, int passes) {
    Label[] cases = new Label[passes];
    for (int i = 0; i < passes; i++) {
      cases[i] = new Label();
    }
    Label end = new Label();
    method.visitVarInsn(ILOAD, 1);
    method.visitTableSwitchInsn(0, passes - 1, end, cases);
    for (int i = 0; i < passes; i++) {
      method.visitLabel(cases[i]);
      method.visitVarInsn(ALOAD, 3);
      method.visitVarInsn(ALOAD, 4);
      method.visitVarInsn(ILOAD, 5);
      method.visitVarInsn(ILOAD, 6);
      method.visitMethodInsn(INVOKESTATIC, GeneratedClass.NAME, "pass" + i, PASS, false);
      method.visitVarInsn(ILOAD, 2);
      method.visitLdcInsn(i + 1);
      method.visitJumpInsn(IF_ICMPLE, end);
    }
    method.visitLabel(end);
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }
}
