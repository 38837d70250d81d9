package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ABS;
import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.IF_LE;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.SUB;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.process.JumpProcess.Step;
import org.sbmlsens.internal.process.JumpProcess.Watch;

/**
 * The second half of a leap, as code: it carries out the sure firings, and then tries the
 * candidate.
 *
 * <p>A guide needs each jump's firings less the integral of its rate, which a leap does not know.
 * So the middle of the bounds is integrated, and the rest is taken off at the candidates, whose
 * rate is known. The mean stays zero.
 */
final class LeapFiring {
  private final LeapRows rows;
  private final Code code;
  private final Value zero;
  private final List<Lowering> formulas;

  /** What each row of a count has come to, and the last jump that changes it. */
  private final Map<Integer, Value> counts = new HashMap<>();

  private final Map<Node, Integer> lastJumps = new HashMap<>();

  LeapFiring(LeapRows rows, Code code) {
    this.rows = rows;
    this.code = code;
    zero = code.literal(0);
    formulas = IntStream.range(0, rows.sides).mapToObj(s -> rows.lowering(code, s)).toList();
    for (int k = 0; k < rows.jumps; k++) {
      for (Step step : rows.process.jumps().get(k).steps()) {
        lastJumps.put(step.species(), k);
      }
    }
  }

  /** Returns the code for the sure firings. It also finds the width of the candidate's band. */
  Code sure() {
    Value length = code.load(rows.length);
    Value half = code.apply(MUL, length, code.literal(0.5));
    Value firings = zero;
    Value width = zero;
    for (int k = 0; k < rows.jumps; k++) {
      Value shared = code.load(rows.counts[0] + k);
      Value all = rows.sides == 1 ? shared : code.apply(ADD, shared, code.load(rows.counts[1] + k));
      firings = code.apply(ADD, firings, all);
      for (int s = 0; s < rows.sides; s++) {
        Value other = code.load(rows.lows[rows.sides - 1 - s] + k);
        Value own =
            rows.sides == 1
                ? all
                : code.apply(IF_LT, other, code.load(rows.lows[s] + k), all, shared);
        // Without a length the bounds may be NaN.
        fire(
            s,
            k,
            own,
            code.apply(IF_EQ, length, zero, zero, code.apply(MUL, twiceMiddle(s, k), half)));
      }
      Value end = code.load(rows.edges + k);
      width =
          code.apply(
              IF_LE, start(k), code.load(LaneRows.POINT), code.apply(SUB, end, start(k)), width);
    }
    code.store(rows.band, width);
    add(rows.lanes.firings, firings);
    return code;
  }

  /**
   * Returns the code that computes the rates, and fires the candidate on each side where it is
   * under its rate.
   */
  Code candidate() {
    Value one = code.literal(1);
    Value point = code.load(LaneRows.POINT);
    Value inverse = code.apply(DIV, one, code.load(rows.band));
    Value firings = zero;
    int watch = rows.lanes.watches;
    for (int k = 0; k < rows.jumps; k++) {
      Value isChosen =
          code.apply(
              IF_LE,
              start(k),
              point,
              code.apply(IF_LT, point, code.load(rows.edges + k), one, zero),
              zero);
      Value height = code.apply(SUB, point, start(k));
      for (int s = 0; s < rows.sides; s++) {
        Value rate = rate(s, k);
        Value above = code.apply(SUB, rate, LeapProposal.sureRate(code, rows, s, k));
        Value fired = code.apply(IF_LT, height, above, isChosen, zero);
        Value rest = code.apply(SUB, rate, code.apply(MUL, twiceMiddle(s, k), code.literal(0.5)));
        fire(s, k, fired, code.apply(IF_EQ, isChosen, zero, zero, code.apply(MUL, rest, inverse)));
        firings = code.apply(LARGER, firings, fired);
      }
      for (Watch each : rows.process.jumps().get(k).watches()) {
        Value seen = zero;
        for (Lowering side : formulas) {
          seen = code.apply(IF_LT, zero, side.of(each.size()), one, seen);
        }
        add(watch++, seen);
      }
    }
    add(rows.lanes.firings, firings);
    return code;
  }

  /** A rate that has only a limit is pinned, so its bounds are that limit. */
  private Value rate(int side, int jump) {
    Value rate = formulas.get(side).of(rows.formulas.get(jump));
    code.store(rows.rates[side] + jump, rate);
    return rows.mayBeUnbounded(jump)
        ? code.apply(
            IF_LE,
            code.apply(ABS, rate),
            code.literal(Path.HIGHEST_RATE),
            rate,
            code.load(rows.highs[side] + jump))
        : rate;
  }

  private Value start(int jump) {
    return jump == 0 ? zero : code.load(rows.edges + jump - 1);
  }

  private Value twiceMiddle(int side, int jump) {
    return code.apply(ADD, code.load(rows.lows[side] + jump), code.load(rows.highs[side] + jump));
  }

  /** Fires a jump some times, given how often it was expected to. */
  private void fire(int s, int jump, Value times, Value expected) {
    LaneRows.Side side = rows.lanes.sides.get(s);
    for (Step step : rows.process.jumps().get(jump).steps()) {
      int row = side.rowOf(step.species());
      Value count =
          StepCode.moved(
              code, counts.getOrDefault(row, code.load(row)), step, times, formulas.get(s));
      counts.put(row, count);
      if (lastJumps.getOrDefault(step.species(), jump) == jump) {
        code.store(row, step.whole() ? count : code.apply(LARGER, count, zero));
      }
    }
    if (side.levels.length > 0) {
      add(side.levels[jump], code.apply(SUB, times, expected));
    }
  }

  private void add(int row, Value gain) {
    code.store(row, code.apply(ADD, code.load(row), gain));
  }
}
