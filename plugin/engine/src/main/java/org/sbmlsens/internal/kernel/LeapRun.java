package org.sbmlsens.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.NativeLoop;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.SingularRateException;
import org.sbmlsens.internal.random.PoissonTables;

/** A batch on lanes that leap. The code runs on until a lane needs Java. */
final class LeapRun {
  private static final int STEPS_IN_A_BURST = 64;

  /** Over this share of the run, a rate without bounds counts as constant. */
  private static final double INSTANT = 1e-13;

  /** For so many leaps, what an unbounded formula reads moves firing by firing. */
  private static final int HOLD = 16;

  private final LeapProgram program;
  private final @Nullable NativeLoop loop;
  private final LeapRows rows;
  private final KernelBatch batch;
  private final double[] constants;
  private final LaneSheet sheet;
  private final Lanes lanes;
  private final SureFirings sure;

  /** Lanes start with a proposal of nothing, and carrying that out computes their rates. */
  private boolean isProposed = true;

  LeapRun(LeapProgram program, boolean usesMachineCode, KernelBatch batch, PathGroup group) {
    this.program = program;
    this.batch = batch;
    rows = program.rows;
    constants = LaneFormulas.constants(program.constants, group.instances());
    loop = usesMachineCode ? program.loop.orElse(null) : null;
    int size = loop == null ? rows.lanes.all.count() * rows.lanes.stride : loop.layout().size();
    sheet = new LaneSheet(rows.lanes, size, PoissonTables.all());
    if (loop != null) {
      loop.layout().fill(sheet.numbers, sheet.indexOf(0, 0), constants);
    }
    lanes = new Lanes(rows.process, rows.lanes, sheet, batch, group);
    sure = new SureFirings(rows, sheet);
  }

  KernelBatch.Outcome run() {
    while (lanes.active() > 0 && !batch.poller().isHalted()) {
      sheet.align();
      int steps = advance();

      batch.poller().after(4 * steps * lanes.active() * (1 + rows.jumps));
      long due = sheet.takeMerged(LaneRows.DUE) & (-1L >>> (Long.SIZE - lanes.active()));
      for (long left = due; left != 0; left &= left - 1) {

        due ^= mend(Long.numberOfTrailingZeros(left)) ? Long.lowestOneBit(left) : 0;
      }
      lanes.attend(steps, due);
    }
    return lanes.outcome(LeapKernel.NAME);
  }

  /** Carries out the last proposal if there is one, takes more steps, and returns their number. */
  private int advance() {
    if (loop == null) {
      program.bytecode().step(sheet, constants, lanes.active());
      return 1;
    }
    int steps =
        loop.run(
            sheet.numbers,
            sheet.indexOf(0, 0),
            lanes.active(),
            isProposed ? NativeLoop.PROPOSED : 0,
            STEPS_IN_A_BURST);
    isProposed = sheet.merged(LaneRows.DUE) != 0;
    return steps;
  }

  /** Does for a lane what only leaps need, and returns whether that was all. */
  private boolean mend(int lane) {
    if (sheet.get(LaneRows.ALARM, lane) != 0
        || sheet.get(LaneRows.NEXT, lane) > sheet.get(LaneRows.STOP, lane)) {
      return false;
    }
    if (sheet.get(rows.unbounded, lane) == 0) {
      sure.complete(lane);
    } else {
      hold(lane);
    }
    return true;
  }

  /**
   * Takes the counts that an unbounded formula reads out of the box, so that its present value can
   * stand in for its bounds. If it reads the time too, the span must shrink instead.
   */
  private void hold(int lane) {
    double instant = INSTANT * batch.recording().timetable().horizon();
    boolean isInstant = sheet.get(rows.span, lane) <= instant;
    boolean mustShrink = false;
    for (int s = 0; s < rows.sides; s++) {
      Path path = lanes.path(lane, s);
      for (int i = 0; i < rows.formulas.size(); i++) {
        if (isBounded(lane, s, i)) {
          continue;
        }
        if (!rows.mayBeUnbounded(i)) {
          throw new SingularRateException();
        }
        for (int species : rows.speciesIn(i)) {
          sheet.set(rows.holds + species, lane, HOLD);
        }
        if (rows.formulas.get(i).drifts() && !isInstant) {
          mustShrink = true;
        } else {
          sheet.set(
              rows.pins[s] + i,
              lane,
              -Math.max(Double.MIN_NORMAL, i < rows.jumps ? path.rate(i) : 0));
        }
      }
    }
    if (mustShrink) {
      sheet.set(rows.span, lane, Math.min(sheet.get(rows.span, lane), instant / INSTANT) / HOLD);
    }
  }

  private boolean isBounded(int lane, int side, int formula) {
    double low = sheet.get(rows.lows[side] + formula, lane);
    double high = sheet.get(rows.highs[side] + formula, lane);
    return formula < rows.jumps ? low + high <= Path.HIGHEST_RATE / rows.jumps : low == high;
  }
}
