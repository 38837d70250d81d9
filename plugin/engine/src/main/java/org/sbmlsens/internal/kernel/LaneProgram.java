package org.sbmlsens.internal.kernel;

import java.util.List;
import java.util.stream.Stream;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/**
 * A process compiled for lanes of single paths or of pairs. It serves all parameters and threads.
 */
final class LaneProgram {
  /** The same for every model, so it is compiled and warmed up once. */
  static final Stage DRAW = new Stage(Draws.passes());

  final JumpProcess process;
  final LaneRows rows;
  final LaneFormulas formulas;
  final Stage propose;
  final Stage fire;
  final Tape constants;
  final VectorAutotuner autotuner;

  /** Compiles a process that {@link #fits}, for one side or two. */
  LaneProgram(JumpProcess process, PathFunctionals functionals, int sides) {
    this.process = process;
    rows = LaneRows.ofLanes(process, functionals, sides, LaneRows.LANES);
    formulas = new LaneFormulas(StepFormulas.of(process, functionals), rows, rows.sides);
    MaskedStep code = new MaskedStep(process, functionals, rows, formulas);
    propose = Stage.split(code.propose(code), rows.all);
    fire = Stage.split(code.fire(), rows.all);
    constants = formulas.constantTape();
    autotuner = new VectorAutotuner(propose.size() + fire.size());
  }

  /** Whether lanes can run a process: between stops, nothing but counts may change. */
  static boolean fits(JumpProcess process) {
    return !process.drifts()
        && process.jumps().stream()
            .flatMap(jump -> jump.steps().stream())
            .allMatch(step -> step.amount().isFixed());
  }

  /** Returns the passes of one step, for a person to read. */
  List<Pass> passes() {
    return Stream.of(formulas.callPasses, DRAW.passes, propose.passes, fire.passes)
        .flatMap(List::stream)
        .toList();
  }
}
