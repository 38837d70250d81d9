package org.sbmlsens.internal.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Machine;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Rows;
import org.sbmlsens.internal.code.Splitter;

/** A part of a step, as scalar and as vector code. The two leave the same numbers in the rows. */
final class Stage {
  private static final int LONGEST_PASS = 48;

  final List<Pass> passes;
  private final Machine scalar;
  private @Nullable Machine vector;

  /** Compiles code in passes of a length that suits the JIT. */
  static Stage split(Code code, Rows rows) {
    return new Stage(Splitter.split(code, LONGEST_PASS, rows));
  }

  Stage(List<Pass> passes) {
    this.passes = passes;
    scalar = Machine.scalar(passes, LaneRows.STRIDE);
  }

  int size() {
    return passes.stream().mapToInt(Pass::size).sum();
  }

  /** Returns the code; vector code is made only once it is asked for. */
  synchronized Machine machine(boolean onVectors) {
    if (!onVectors) {
      return scalar;
    }
    if (vector == null) {
      vector = Machine.vector(passes, LaneRows.STRIDE);
    }
    return vector;
  }
}
