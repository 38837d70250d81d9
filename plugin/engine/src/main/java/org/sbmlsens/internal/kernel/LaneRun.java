package org.sbmlsens.internal.kernel;

import java.util.stream.Stream;
import org.sbmlsens.internal.code.Machine;
import org.sbmlsens.internal.code.VectorSupport;
import org.sbmlsens.internal.kernel.VectorAutotuner.Turn;
import org.sbmlsens.study.Question.Kernel;

/**
 * A batch on the lanes. Generated code moves all lanes by one firing at a time, and {@link Lanes}
 * attends to the few that reach a stop.
 */
final class LaneRun {
  private final LaneProgram program;
  private final KernelBatch batch;
  private final Kernel choice;
  private final double[] constants;
  private final LaneFormulas.Calls calls;
  private final LaneSheet sheet;
  private final Lanes lanes;

  /**
   * Prepares to run on vector or scalar code if that is the choice, else on whichever is faster.
   */
  LaneRun(LaneProgram program, KernelBatch batch, PathGroup group, Kernel choice) {
    this.program = program;
    this.batch = batch;
    this.choice = choice;
    constants = LaneFormulas.constants(program.constants, group.instances());
    calls = program.formulas.new Calls(constants);
    sheet = new LaneSheet(program.rows);
    lanes = new Lanes(program.process, program.rows, sheet, batch, group);
  }

  /** Runs the samples. */
  KernelBatch.Outcome run() {
    long vectorLead = 0;
    while (lanes.active() > 0 && !batch.poller().isHalted()) {
      int active = lanes.active();
      Turn turn =
          switch (choice) {
            case SCALAR -> Turn.SCALAR;
            case VECTOR -> VectorSupport.width() > 1 ? Turn.VECTOR : Turn.SCALAR;
            default -> program.autotuner.next(active, batch.secondsLeft());
          };
      Machine draw = LaneProgram.DRAW.machine(turn.onVectors());
      Machine propose = program.propose.machine(turn.onVectors());
      Machine fire = program.fire.machine(turn.onVectors());
      long start = System.nanoTime();
      long laneSteps = burst(turn.steps(), draw, propose, fire);
      program.autotuner.report(turn, active, laneSteps, System.nanoTime() - start);
      if (turn.needsJit()) {
        Stream.of(draw, propose, fire).forEach(machine -> machine.hurry(sheet.numbers, constants));
      }
      vectorLead += turn.onVectors() ? laneSteps : -laneSteps;
      batch.poller().after((int) laneSteps * (1 + program.process.jumps().size()));
    }
    return lanes.outcome(vectorLead > 0 ? "vector" : "scalar");
  }

  private long burst(int steps, Machine draw, Machine propose, Machine fire) {
    sheet.align();
    long laneSteps = 0;
    for (int step = 0; step < steps && lanes.active() > 0; step++) {
      int active = lanes.active();
      calls.fill(sheet, 0, active);
      sheet.run(draw, constants, active);
      sheet.run(propose, constants, active);
      lanes.attend(1, sheet.takeMerged(LaneRows.DUE));
      sheet.run(fire, constants, lanes.active());
      laneSteps += active;
    }
    return laneSteps;
  }
}
