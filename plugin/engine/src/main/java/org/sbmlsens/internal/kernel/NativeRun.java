package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.code.LaneTrees;
import org.sbmlsens.internal.code.NativeLoop;

/** A batch on machine code, which runs on until a lane needs {@link Lanes} to attend to it. */
final class NativeRun {
  private static final int STEPS_IN_A_BURST = 256;

  /** What it costs to leave the machine code, and to miss in a table, against a look-up's gain. */
  private static final int COST_OF_LEAVING = 48;

  private static final int COST_OF_MISS = 32;

  private final NativeProgram program;
  private final KernelBatch batch;
  private final NativeLoop loop;
  private final LaneFormulas.Calls calls;
  private final LaneSheet sheet;
  private final Lanes lanes;

  /** Whether the last proposal has yet to be carried out. */
  private boolean isProposed;

  /** Whether Java computes the calls. If not, there are none, or the machine code does. */
  private boolean callsInJava;

  NativeRun(NativeProgram program, KernelBatch batch, PathGroup group) {
    this.program = program;
    this.batch = batch;
    loop = program.loop.orElseThrow();
    double[] constants = LaneFormulas.constants(program.constants, group.instances());
    calls = program.formulas.new Calls(constants);
    LaneTrees trees = program.trees;
    sheet =
        new LaneSheet(
            program.rows, loop.layout().size(), new double[trees == null ? 0 : trees.size()]);
    for (int lane = 0; trees != null && lane < trees.lanes(); lane++) {
      sheet.setBits(trees.places(), lane, trees.placeOf(lane));
    }
    loop.layout().fill(sheet.numbers, sheet.indexOf(0, 0), constants);
    lanes = new Lanes(program.process, program.rows, sheet, batch, group);
    callsInJava =
        program.step.optional().isEmpty()
            ? program.formulas.hasCalls()
            : program.formulas.callPasses.isEmpty() && doTablesPay(0);
  }

  /** Tables beat vector code where counts are small and lanes are many. No clock has a say. */
  private boolean doTablesPay(int missesInBurst) {
    return program.formulas.tableCount() * lanes.active()
        > COST_OF_LEAVING + COST_OF_MISS * missesInBurst / STEPS_IN_A_BURST;
  }

  KernelBatch.Outcome run() {
    while (lanes.active() > 0 && !batch.poller().isHalted()) {
      int work = STEPS_IN_A_BURST * lanes.active() * (1 + program.process.jumps().size());
      sheet.align();
      for (int left = STEPS_IN_A_BURST; left > 0 && lanes.active() > 0; ) {
        left -= advance(left);
      }
      batch.poller().after(work);
      if (callsInJava && !program.step.optional().isEmpty()) {
        callsInJava = doTablesPay(calls.takeMisses());
      }
    }
    return lanes.outcome("vector");
  }

  /** Returns the number of proposals made. If Java computes the calls, it is at most one. */
  private int advance(int most) {
    if (callsInJava && !isProposed) {
      calls.fill(sheet, 0, lanes.active());
    }
    int flags =
        (isProposed ? NativeLoop.PROPOSED : 0) + (callsInJava ? NativeLoop.WITHOUT_OPTIONAL : 0);
    int proposals = loop.run(sheet.numbers, sheet.indexOf(0, 0), lanes.active(), flags, most);
    long due = sheet.takeMerged(LaneRows.DUE);
    lanes.attend(proposals, due);
    isProposed = due != 0;
    return proposals;
  }
}
