package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.sbmlsens.internal.code.TreeUpdate;

/** The integrals of the rates in a {@link TreeStep}, which lag behind until a rate changes. */
final class RateIntegrals {
  final TreeUpdate.Integrals rows;

  private final int[] rates;
  private final int jumps;

  /**
   * Lays out the rows, and gives them to the terms whose integrands are among the rates.
   *
   * @param jumpOfTerm the jump whose rate is a term's integrand, or -1
   */
  RateIntegrals(LaneRows lanes, int[] rates, int jumps, IntUnaryOperator jumpOfTerm) {
    this.rates = rates;
    this.jumps = jumps;
    List<Integer> sums = new ArrayList<>();
    for (int s = 0; s < rates.length; s++) {
      sums.add(lanes.all.next(jumps));
      LaneRows.Side side = lanes.sides.get(s);
      for (int term = 0; term < side.integrals.length; term++) {
        int jump = jumpOfTerm.applyAsInt(term);
        if (jump >= 0) {
          side.integrals[term] = sums.get(s) + jump;
        }
      }
    }
    rows = new TreeUpdate.Integrals(LaneRows.NEXT, lanes.all.next(jumps), sums);
  }

  /** Brings all of a lane's integrals up to its last firing. */
  void catchUp(LaneSheet sheet, int lane) {
    double now = sheet.get(LaneRows.TIME, lane);
    for (int jump = 0; jump < jumps; jump++) {
      double wait = now - sheet.get(rows.since() + jump, lane);
      sheet.set(rows.since() + jump, lane, now);
      // A rate that an event is about to replace may be NaN.
      for (int s = 0; wait > 0 && s < rates.length; s++) {
        int sum = rows.sums().get(s) + jump;
        sheet.set(sum, lane, sheet.get(sum, lane) + wait * sheet.get(rates[s] + jump, lane));
      }
    }
  }
}
