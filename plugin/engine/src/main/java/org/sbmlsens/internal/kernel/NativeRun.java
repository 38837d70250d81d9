package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.code.NativeLoop;

/** A batch on machine code, which runs on until a lane needs {@link Lanes} to attend to it. */
final class NativeRun {
  private static final int STEPS_IN_A_BURST = 256;

  private final NativeProgram program;
  private final KernelBatch batch;
  private final NativeLoop loop;
  private final LaneFormulas.Calls calls;
  private final LaneSheet sheet;
  private final Lanes lanes;

  /** Whether the last proposal has yet to be carried out. */
  private boolean isProposed;

  NativeRun(NativeProgram program, KernelBatch batch, PathGroup group) {
    this.program = program;
    this.batch = batch;
    loop = program.loop.orElseThrow();
    double[] constants = LaneFormulas.constants(program.constants, group.instances());
    calls = program.formulas.new Calls(constants);
    sheet = new LaneSheet(program.rows, loop.layout().size());
    loop.layout().fill(sheet.numbers, sheet.indexOf(0, 0), constants);
    lanes = new Lanes(program.process, program.rows, sheet, batch, group);
  }

  KernelBatch.Outcome run() {
    while (lanes.active() > 0 && !batch.poller().isHalted()) {
      int work = STEPS_IN_A_BURST * lanes.active() * (1 + program.process.jumps().size());
      sheet.align();
      for (int left = STEPS_IN_A_BURST; left > 0 && lanes.active() > 0; ) {
        left -= advance(left);
      }
      batch.poller().after(work);
    }
    return lanes.outcome("vector");
  }

  /** Returns the number of proposals made. If Java has calls to compute, it is at most one. */
  private int advance(int most) {
    boolean hasCalls = program.formulas.hasCalls();
    if (hasCalls && !isProposed) {
      calls.fill(sheet, 0, lanes.active());
    }
    int proposals =
        loop.run(
            sheet.numbers, sheet.indexOf(0, 0), lanes.active(), isProposed, hasCalls ? 0 : most);
    long due = sheet.takeMerged(LaneRows.DUE);
    lanes.attend(proposals, due);
    isProposed = due != 0;
    return proposals;
  }
}
