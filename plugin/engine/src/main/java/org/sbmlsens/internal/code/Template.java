package org.sbmlsens.internal.code;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A few instructions whose rows are left open, to be named by the entries of a table. It serves
 * every model, so the JIT compiles it once however large the models are.
 *
 * <p>The first rows may be carried: the table names them once, before the entries, and they stay in
 * registers from one entry to the next.
 */
public final class Template {
  /** The length of a row. */
  public static final int COLUMNS = 16;

  final String name;
  final Pass pass;
  final int columns;
  final int carried;
  final int rows;
  private @Nullable Compiled scalar;
  private @Nullable Compiled vector;
  private volatile boolean isWarm;

  /** What a generated class extends. */
  abstract static class Compiled {
    /** Runs the entries between two places of a table, of which there must be at least one. */
    abstract void run(double[] rows, int[] table, int from, int to);
  }

  /** Creates a template that works on whole rows and carries none. */
  public Template(String name, Consumer<Code> body) {
    this(name, COLUMNS, 0, body);
  }

  /** Creates a template that works on the first columns of its rows, which count from zero. */
  public Template(String name, int columns, int carried, Consumer<Code> body) {
    this.name = name;
    this.columns = columns;
    this.carried = carried;
    Code code = new Code();
    body.accept(code);
    pass = Splitter.whole(code);
    int last = 0;
    for (Value value : pass.instructions) {
      if (value.opcode == Opcode.LOAD || value.opcode == Opcode.STORE) {
        last = Math.max(last, (int) value.immediate);
      }
    }
    rows = last + 1;
  }

  /** Returns the number of its rows, the carried ones included. */
  public int rows() {
    return rows;
  }

  synchronized Compiled compiled(boolean onVectors) {
    if (onVectors) {
      vector = vector == null ? compile(true) : vector;
      return vector;
    }
    scalar = scalar == null ? compile(false) : scalar;
    return scalar;
  }

  /** Whether the JIT has compiled the vector code, which until then is a hundred times slower. */
  boolean isWarm() {
    return isWarm;
  }

  void markWarm() {
    isWarm = true;
  }

  private Compiled compile(boolean onVectors) {
    return GeneratedClass.extending(
        Compiled.class,
        writer ->
            new TableLoop(
                    writer.visitMethod(ACC_PUBLIC, "run", "([D[III)V", null, null), this, onVectors)
                .emit());
  }
}
