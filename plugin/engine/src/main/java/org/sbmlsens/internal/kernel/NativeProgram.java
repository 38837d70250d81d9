package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Guarded;
import org.sbmlsens.internal.code.LaneTrees;
import org.sbmlsens.internal.code.NativeLoop;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Splitter;
import org.sbmlsens.internal.code.Template;
import org.sbmlsens.internal.code.WholePowers;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.x86.InstructionSet;

/**
 * A process as machine code for lanes of paths or pairs. It serves all threads, and all parameters
 * that leave its whole powers whole.
 */
final class NativeProgram {
  /** For each side. In a longer pass, the processor cannot start early on the next vector. */
  private static final int LONGEST_PASS = 64;

  /** The doubles that fit in the fastest cache. */
  private static final int CACHED = 4096;

  /** Up to this many jumps for each lane of a vector, trying all is as quick as a scatter. */
  private static final int MOST_JUMPS_TO_TRY = 4;

  final JumpProcess process;

  /** Null if every step computes all rates. */
  final @Nullable LaneTrees trees;

  final LaneRows rows;
  final LaneFormulas formulas;
  final NativeLoop.Step step;
  final Tape constants;

  /** Empty if this machine cannot load it. */
  final Optional<NativeLoop> loop;

  NativeProgram(
      JumpProcess process,
      PathFunctionals functionals,
      int sides,
      WholePowers powers,
      boolean hasTree) {
    this.process = process;
    rows =
        LaneRows.ofLanes(
            process,
            functionals,
            sides,
            hasTree ? LaneSheet.LINE : lanes(process, functionals, sides));
    StepFormulas terms = StepFormulas.of(process, functionals, powers);
    formulas = new LaneFormulas(terms, rows, rows.sides);
    List<Guarded> calls =
        formulas.hasCalls() && Inlining.isSafe(terms.all(), process)
            ? List.of(formulas.inlinedCalls())
            : List.of();
    InstructionSet set =
        InstructionSet.available().stream().findFirst().orElse(InstructionSet.AVX2);
    List<Pass> propose = new ArrayList<>(Draws.passes());
    if (hasTree) {
      TreeStep code = new TreeStep(process, functionals, rows, formulas);
      trees = code.tree;
      step =
          new NativeLoop.Step(
              calls, code.propose(this::passes), LaneRows.DUE, code.fire(this::passes));
    } else if (process.jumps().size() > MOST_JUMPS_TO_TRY * set.width) {
      trees = null;
      CountingStep code = new CountingStep(process, functionals, rows, formulas);
      propose.addAll(passes(code.propose(code)));
      step = new NativeLoop.Step(calls, propose, LaneRows.DUE, code.fire(this::passes));
    } else {
      trees = null;
      MaskedStep code = new MaskedStep(process, functionals, rows, formulas);
      propose.addAll(passes(code.propose(code)));
      step = new NativeLoop.Step(calls, propose, LaneRows.DUE, passes(code.fire()));
    }
    constants = formulas.constantTape();
    loop = NativeLoop.compile(set, step, rows.all, rows.stride);
  }

  /** Returns about the lanes whose rows stay in the cache, but at least those of a tile. */
  private static int lanes(JumpProcess process, PathFunctionals functionals, int sides) {
    int rowsOfSide =
        process.quantities().size() + process.jumps().size() + 3 * functionals.terms().size();
    return Math.max(Template.COLUMNS / sides, CACHED / (LaneRows.ZERO + sides * rowsOfSide));
  }

  private List<Pass> passes(Code code) {
    return Splitter.split(code, rows.sides.size() * LONGEST_PASS, rows.all);
  }
}
