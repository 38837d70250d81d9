package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.kernel.TileProgram.GROUP;
import static org.sbmlsens.internal.kernel.TileProgram.HALF;
import static org.sbmlsens.internal.kernel.TileProgram.at;

import java.util.Arrays;
import java.util.List;
import org.sbmlsens.internal.code.TableCode;
import org.sbmlsens.internal.code.Template;

/**
 * A batch on a tile. Vector code computes every rate and narrows down the jump. Scalar code then
 * fires it, which costs the same however many jumps there are.
 */
final class TileRun {
  private static final int STEPS_IN_A_BURST = 128;

  private final TileProgram program;
  private final KernelBatch batch;
  private final LaneSheet sheet;
  private final Lanes lanes;
  private final LaneFormulas.Calls[] calls;
  private final double[][] amounts;
  private final boolean areAmountsEqual;
  private final TableCode.Runner propose;
  private final TableCode.Runner search;
  private final TableCode.Runner integrate;
  private final TableCode.Mode mode;

  /** The jump that fires in each lane. */
  private final int[] chosen = new int[Template.COLUMNS];

  /** How far to the right of an upper path its lower path is; zero for single paths. */
  private final int lower;

  TileRun(TileProgram program, KernelBatch batch, PathGroup group, TableCode.Mode mode) {
    this.program = program;
    this.batch = batch;
    this.mode = mode;
    LaneRows rows = program.rows;
    sheet = new LaneSheet(rows);
    int sides = rows.sides.size();
    lower = rows.sides.get(sides - 1).column;
    calls = new LaneFormulas.Calls[program.formulas.hasCalls() ? sides : 0];
    amounts = new double[sides][];
    for (int s = 0; s < sides; s++) {
      double[] constants =
          LaneFormulas.constants(program.constants, List.of(group.instances().get(s)));
      program.scheduler.fill(sheet.numbers, sheet.indexOf(0, s * lower), rows.lanes, constants);
      amounts[s] = program.jumps.amounts(constants);
      if (calls.length > 0) {
        calls[s] = program.formulas.new Calls(constants);
      }
    }
    areAmountsEqual = Arrays.equals(amounts[0], amounts[sides - 1]);
    Arrays.fill(
        sheet.numbers,
        sheet.indexOf(program.edges + program.process.jumps().size(), 0),
        sheet.indexOf(program.edges + program.paddedJumps, 0),
        Double.MAX_VALUE);
    lanes = new Lanes(program.process, rows, sheet, batch, group);
    propose = program.propose.runner(mode);
    search = program.search.runner(mode);
    integrate = program.integrate.runner(mode);
  }

  KernelBatch.Outcome run() {
    long vectorLead = 0;
    while (lanes.active() > 0 && !batch.poller().isHalted()) {
      sheet.align();
      int origin = sheet.indexOf(0, 0);
      boolean onVectors = propose.prepare(origin);
      onVectors &= search.prepare(origin);
      onVectors &= integrate.prepare(origin);
      for (int step = 0; step < STEPS_IN_A_BURST && lanes.active() > 0; step++) {
        step(sheet.numbers, origin);
      }
      int work = STEPS_IN_A_BURST * program.rows.lanes * program.paddedJumps;
      if (!onVectors && mode == TableCode.Mode.FASTEST) {
        program.noteScalarWork(work, batch.secondsLeft());
      }
      vectorLead += onVectors ? 1 : -1;
      batch.poller().after(work);
    }
    return lanes.outcome(vectorLead > 0 ? "vector" : "scalar");
  }

  private void step(double[] rows, int origin) {
    for (int s = 0; s < calls.length; s++) {
      calls[s].fill(sheet, s * lower, lanes.active());
    }
    propose.run(rows);
    lanes.attend(1, due(rows, origin, lanes.active()));
    search.run(rows);
    int active = lanes.active();
    choose(rows, origin, active);
    if (lower == 0) {
      firePaths(rows, origin, active);
    } else {
      firePairs(rows, origin, active);
    }
    integrate.run(rows);
  }

  /** Returns the bits of the lanes that need attention. */
  private long due(double[] rows, int origin, int active) {
    long due = 0;
    boolean hasAlarms = program.rows.alarms.length > 0;
    for (int i = 0; i < active; i = next(i)) {
      int lane = origin + i;
      if (hasAlarms) {
        rows[at(LaneRows.ALARM) + lane] += rows[at(LaneRows.ALARM) + lane + lower];
      }
      if (!(rows[at(LaneRows.NEXT) + lane] <= rows[at(LaneRows.STOP) + lane])
          || (hasAlarms && rows[at(LaneRows.ALARM) + lane] != 0)) {
        due |= 1L << i;
      }
    }
    return due;
  }

  /** A loop of its own lets the processor work on all lanes' searches at once. */
  private void choose(double[] rows, int origin, int active) {
    int lastJump = program.paddedJumps - 1;
    int edges = at(program.edges);
    for (int i = 0; i < active; i = next(i)) {
      int lane = origin + i;
      int groupsBeyond = (int) Double.doubleToRawLongBits(rows[at(LaneRows.BEYOND) + lane]);
      double point = rows[at(LaneRows.POINT) + lane];
      int last = lastJump - GROUP * groupsBeyond;
      int edge = edges + at(last) + lane;
      // A dropped proposal fires nothing, though the edges may be NaN.
      chosen[i] =
          point == Double.POSITIVE_INFINITY
              ? lastJump
              : last
                  - isBeyond(rows[edge - at(3)], point)
                  - isBeyond(rows[edge - at(1)], point)
                  - isBeyond(rows[edge - at(2)], point);
    }
  }

  private void firePaths(double[] rows, int origin, int active) {
    TileJumps jumps = program.jumps;
    double[] by = amounts[0];
    for (int i = 0; i < active; i = next(i)) {
      jumps.fire(chosen[i], rows, origin + i, by);
    }
  }

  /** The point that picks a strip fires each path whose rate it is under. */
  private void firePairs(double[] rows, int origin, int active) {
    TileJumps jumps = program.jumps;
    int starts = at(program.edges - 1);
    int rates = at(program.rates);
    double[] upperBy = amounts[0];
    double[] lowerBy = amounts[1];
    for (int i = 0; i < active; i = next(i)) {
      int lane = origin + i;
      int jump = chosen[i];
      double point = rows[at(LaneRows.POINT) + lane];
      double start = rows[starts + at(jump) + lane];
      int rate = rates + at(jump) + lane;
      boolean inLower = point < start + rows[rate + HALF];
      boolean inUpper = point < start + rows[rate];
      // The paths of a useful pair nearly always fire together, so this branch is predicted.
      if (inUpper && inLower && areAmountsEqual) {
        jumps.fireInBoth(jump, rows, lane, upperBy);
      } else {
        if (inUpper) {
          jumps.fire(jump, rows, lane, upperBy);
        }
        if (inLower) {
          jumps.fire(jump, rows, lane + HALF, lowerBy);
        }
      }
    }
  }

  /** The mask hides that a loop counts, or the JIT would split it in three for a few turns. */
  private static int next(int lane) {
    return (lane + 1) & (2 * Template.COLUMNS - 1);
  }

  /** Returns 1 or 0. It goes by a sign, since a branch would be mispredicted. */
  private static int isBeyond(double edge, double point) {
    return (int) (Double.doubleToRawLongBits(point - edge) >>> (Long.SIZE - 1));
  }
}
