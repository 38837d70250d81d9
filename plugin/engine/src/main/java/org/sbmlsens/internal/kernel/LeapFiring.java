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

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Guarded;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Splitter;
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

  private LeapFiring(LeapRows rows, Code code) {
    this.rows = rows;
    this.code = code;
    zero = code.literal(0);
    formulas = IntStream.range(0, rows.sides).mapToObj(s -> rows.lowering(code, s)).toList();
  }

  static List<NativePhase> phases(
      LeapRows rows, Supplier<Code> codes, Function<Code, List<Pass>> splitter) {
    List<NativePhase> phases =
        new ArrayList<>(splitter.apply(new LeapFiring(rows, codes.get()).sure()));
    phases.addAll(splitter.apply(new LeapFiring(rows, codes.get()).rates()));
    int chosen = rows.lanes.all.next();
    for (int k = 0; k < rows.jumps; k++) {
      phases.add(
          new Guarded(
              Splitter.whole(new LeapFiring(rows, codes.get()).choice(k, chosen)),
              chosen,
              splitter.apply(new LeapFiring(rows, codes.get()).candidate(k, chosen))));
    }
    return phases;
  }

  private Code sure() {
    for (int k = 0; k < rows.jumps; k++) {
      for (Step step : rows.process.jumps().get(k).steps()) {
        lastJumps.put(step.species(), k);
      }
    }
    Value length = code.load(rows.length);
    Value half = code.apply(MUL, length, code.literal(0.5));
    Value firings = zero;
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
    }
    add(rows.lanes.firings, firings);
    return code;
  }

  private Code rates() {
    int watch = rows.lanes.watches;
    for (int k = 0; k < rows.jumps; k++) {
      for (int s = 0; s < rows.sides; s++) {
        code.store(rows.rates[s] + k, formulas.get(s).of(rows.formulas.get(k)));
      }
      for (Watch each : rows.process.jumps().get(k).watches()) {
        Value seen = zero;
        for (Lowering side : formulas) {
          seen = code.apply(IF_LT, zero, side.of(each.size()), code.literal(1), seen);
        }
        add(watch++, seen);
      }
    }
    return code;
  }

  /** Returns the code that stores 1 in a row if the candidate is in a jump's band, and else 0. */
  private Code choice(int jump, int chosen) {
    Value point = code.load(LaneRows.POINT);
    Value isUnder = code.apply(IF_LT, point, code.load(rows.edges + jump), code.literal(1), zero);
    code.store(chosen, code.apply(IF_LE, start(jump), point, isUnder, zero));
    return code;
  }

  /** Returns the code that fires the candidate on each side where it is under its rate. */
  private Code candidate(int jump, int chosen) {
    Value isChosen = code.load(chosen);
    Value height = code.apply(SUB, code.load(LaneRows.POINT), start(jump));
    Value inverse =
        code.apply(
            DIV, code.literal(1), code.apply(SUB, code.load(rows.edges + jump), start(jump)));
    Value firings = zero;
    for (int s = 0; s < rows.sides; s++) {
      Value rate = rate(s, jump);
      Value above = code.apply(SUB, rate, LeapProposal.sureRate(code, rows, s, jump));
      Value fired = code.apply(IF_LT, height, above, isChosen, zero);
      Value rest = code.apply(SUB, rate, code.apply(MUL, twiceMiddle(s, jump), code.literal(0.5)));
      fire(s, jump, fired, code.apply(IF_EQ, isChosen, zero, zero, code.apply(MUL, rest, inverse)));
      firings = code.apply(LARGER, firings, fired);
    }
    add(rows.lanes.firings, firings);
    return code;
  }

  /** A rate that has only a limit is pinned, so its bounds are that limit. */
  private Value rate(int side, int jump) {
    Value rate = code.load(rows.rates[side] + jump);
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
