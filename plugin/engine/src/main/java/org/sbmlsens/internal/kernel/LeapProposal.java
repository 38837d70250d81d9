package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ABS;
import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AS_BITS;
import static org.sbmlsens.internal.code.Opcode.AS_REAL;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.IF_LE;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.NEG;
import static org.sbmlsens.internal.code.Opcode.SUB;
import static org.sbmlsens.internal.kernel.LeapPlan.smaller;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Enclosure;
import org.sbmlsens.internal.code.Enclosure.Bounds;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Signs;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.process.JumpProcess.Quantity;
import org.sbmlsens.internal.random.PoissonTables;

/**
 * The first half of a leap, as code: it bounds the rates over the box that the caps allow for,
 * finds the first candidate, and draws the sure firings up to it.
 */
final class LeapProposal {
  private final LeapRows rows;
  private final Supplier<Code> codes;
  private final Function<Code, List<Pass>> splitter;

  LeapProposal(LeapRows rows, Supplier<Code> codes, Function<Code, List<Pass>> splitter) {
    this.rows = rows;
    this.codes = codes;
    this.splitter = splitter;
  }

  List<NativePhase> phases() {
    List<NativePhase> phases = new ArrayList<>(Draws.passes());
    phases.addAll(splitter.apply(LeapPlan.write(rows)));
    for (int side = 0; side < rows.sides; side++) {
      phases.addAll(splitter.apply(bounds(side)));
    }
    phases.addAll(splitter.apply(candidate()));
    phases.addAll(splitter.apply(means()));
    phases.add(PoissonDraws.of(rows));
    phases.addAll(splitter.apply(overflow()));
    return phases;
  }

  /** Returns the longest that this leap can be. */
  private Value reach(Code code) {
    Value left = code.apply(SUB, code.load(LaneRows.STOP), code.load(LaneRows.NEXT));
    return code.apply(LARGER, smaller(code, code.load(rows.span), left), code.literal(0));
  }

  private Code bounds(int side) {
    Code code = codes.get();
    Value zero = code.literal(0);
    Lowering points = rows.lowering(code, side);
    Signs signs = signs();
    Enclosure enclosure =
        new Enclosure(code, points, signs, new LeapBox(rows, code, points, reach(code))::of);
    for (int i = 0; i < rows.formulas.size(); i++) {
      Node formula = rows.formulas.get(i);
      Bounds bounds = i < rows.jumps ? enclosure.of(formula) : enclosure.truthOf(formula);
      for (int row : List.of(rows.lows[side] + i, rows.highs[side] + i)) {
        Value bound = row == rows.lows[side] + i ? bounds.low() : bounds.high();
        // A series may round to just under zero. This keeps a NaN.
        bound =
            signs.isNeverNegative(formula) && !rows.mayBeUnbounded(i)
                ? bound
                : code.apply(LARGER, bound, zero);
        if (rows.mayBeUnbounded(i)) {
          Value pin = code.load(rows.pins[side] + i);
          bound = code.apply(IF_LT, pin, zero, code.apply(NEG, pin), bound);
        }
        code.store(row, bound);
      }
      if (rows.mayBeUnbounded(i)) {
        code.store(rows.pins[side] + i, zero);
      }
    }
    return code;
  }

  /** A variable that nothing sets keeps its sign. The parameters of joint pairs are such. */
  private Signs signs() {
    Set<Node> assigned = new HashSet<>();
    rows.process
        .actions()
        .forEach(action -> action.assignments().forEach(set -> assigned.add(set.leaf())));
    Signs atStart = new Signs(List.of());
    return new Signs(
        rows.process.quantities().stream()
            .filter(
                each -> !assigned.contains(each.leaf()) && atStart.isNeverNegative(each.initial()))
            .map(Quantity::leaf)
            .toList());
  }

  /** Returns the rate of a side's sure firings. */
  static Value sureRate(Code code, LeapRows rows, int side, int jump) {
    Value zero = code.literal(0);
    return code.apply(
        IF_EQ, code.load(rows.caps + jump), zero, zero, code.load(rows.lows[side] + jump));
  }

  /** Lays out the bands, and ends the leap at the first candidate in them. */
  private Code candidate() {
    Code code = codes.get();
    Value zero = code.literal(0);
    Value band = zero;
    Value fastest = zero;
    Value doubt = zero;
    for (int k = 0; k < rows.formulas.size(); k++) {
      Value widest = zero;
      for (int s = 0; s < rows.sides; s++) {
        Value high = code.load(rows.highs[s] + k);
        Value gap = code.apply(SUB, high, code.load(rows.lows[s] + k));
        doubt = code.apply(ADD, doubt, k < rows.jumps ? code.apply(MUL, gap, zero) : gap);
        if (k < rows.jumps) {
          Value sure = sureRate(code, rows, s, k);
          widest = code.apply(LARGER, widest, code.apply(SUB, high, sure));
          fastest = code.apply(LARGER, fastest, sure);
        }
      }
      if (k < rows.jumps) {
        band = code.apply(ADD, band, widest);
        code.store(rows.edges + k, band);
      }
    }
    Value one = code.literal(1);
    Value unbounded =
        code.apply(
            IF_EQ,
            doubt,
            zero,
            code.apply(IF_LE, band, code.literal(Path.HIGHEST_RATE), zero, one),
            one);
    code.store(rows.unbounded, unbounded);
    Value longest = code.apply(DIV, code.literal(LeapPlan.MOST_FIRINGS), code.apply(ABS, fastest));
    Value span = code.load(rows.span);
    Value reach = smaller(code, longest, reach(code));
    Value planned = smaller(code, LeapPlan.nextSpan(code, span, code.apply(ABS, band)), longest);
    code.store(
        rows.span,
        code.apply(IF_EQ, unbounded, zero, smaller(code, planned, code.literal(1e300)), span));
    Value waits = unbounded;
    if (rows.lanes.alarms.length > 0) {
      List<Lowering> sides =
          IntStream.range(0, rows.sides).mapToObj(s -> rows.lowering(code, s)).toList();
      waits = code.apply(ADD, waits, StepCode.alarm(code, rows.process, rows.lanes, sides));
    }
    endLeap(code, code.apply(IF_EQ, waits, zero, reach, zero), band, waits);
    return code;
  }

  /**
   * A lane that has reached its stop proposes the very next instant, which is what {@link Lanes}
   * waits for.
   */
  private void endLeap(Code code, Value reach, Value band, Value waits) {
    Value zero = code.literal(0);
    Value now = code.load(LaneRows.NEXT);
    Value stop = code.load(LaneRows.STOP);
    Value wait = code.apply(DIV, code.load(LaneRows.AMOUNT), code.apply(ABS, band));
    Value length = smaller(code, wait, reach);
    Value end =
        code.apply(
            IF_LT,
            length,
            code.apply(SUB, stop, now),
            smaller(code, code.apply(ADD, now, length), stop),
            stop);
    Value justAfter = code.apply(AS_REAL, code.apply(ADD, code.apply(AS_BITS, now), code.bits(1)));
    Value point = code.apply(MUL, code.load(LaneRows.SHARE), band);
    code.store(
        LaneRows.POINT,
        code.apply(IF_LT, wait, reach, point, code.literal(Double.POSITIVE_INFINITY)));
    code.store(rows.length, length);
    code.store(LaneRows.TIME, now);
    code.store(LaneRows.NEXT, code.apply(IF_LT, now, stop, end, justAfter));
    Value bit = code.load(LaneRows.LANE_BIT);
    Value due = code.apply(IF_LT, now, stop, code.apply(IF_EQ, waits, zero, zero, bit), bit);
    code.merge(LaneRows.DUE, code.apply(AS_BITS, due));
  }

  /** A pair shares the sure firings under the smaller of its two bounds. */
  private Code means() {
    Code code = codes.get();
    Value zero = code.literal(0);
    Value length = code.load(rows.length);
    Value rests = zero;
    for (int k = 0; k < rows.jumps; k++) {
      Value a = sureRate(code, rows, 0, k);
      Value b = sureRate(code, rows, rows.sides - 1, k);
      List<Value> rates = List.of(smaller(code, a, b), code.apply(ABS, code.apply(SUB, a, b)));
      for (int s = 0; s < rows.sides; s++) {
        Value mean = code.apply(IF_EQ, length, zero, zero, code.apply(MUL, rates.get(s), length));
        code.store(rows.means[s] + k, mean);
        code.store(rows.counts[s] + k, zero);
        rests = code.apply(ADD, rests, PoissonDraws.rest(code, mean));
      }
    }
    Draws draws = new Draws(code);
    Value uniform = code.apply(SUB, draws.nextFromOneToTwo(), code.literal(1));
    code.store(rows.uniform, uniform);
    code.store(rows.seed, draws.nextFromOneToTwo());
    draws.keep();
    Value chance = code.apply(MUL, rests, code.literal(PoissonTables.FINEST));
    code.merge(
        LaneRows.DUE,
        code.apply(
            AS_BITS, code.apply(IF_LT, uniform, chance, code.load(LaneRows.LANE_BIT), zero)));
    return code;
  }

  private Code overflow() {
    Code code = codes.get();
    Value zero = code.literal(0);
    Value excess = zero;
    for (int k = 0; k < rows.jumps; k++) {
      Value over = code.apply(SUB, code.load(rows.counts[0] + k), code.load(rows.caps + k));
      over = rows.sides == 1 ? over : code.apply(ADD, over, code.load(rows.counts[1] + k));
      excess = code.apply(LARGER, excess, over);
    }
    code.merge(
        LaneRows.DUE,
        code.apply(AS_BITS, code.apply(IF_LT, zero, excess, code.load(LaneRows.LANE_BIT), zero)));
    return code;
  }
}
