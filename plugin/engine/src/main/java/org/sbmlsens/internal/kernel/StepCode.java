package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ABS;
import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.AS_BITS;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.IF_LE;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.MAX;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.SUB;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Signs;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.kernel.LaneRows.Side;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.process.Accumulator;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.PathFunctionals;

/**
 * One step of the direct method as code without a branch, in two halves: propose a firing, and
 * carry it out. In between, the kernel attends to the lanes whose proposal passes a stop.
 *
 * <p>A pair needs one strip for each jump, as high as the larger of its two rates, and not three
 * channels: the point that picks the strip fires each path whose rate it is under.
 */
abstract class StepCode {
  /** The most jumps that a step reads as a group. */
  static final int LARGEST_GROUP = 4;

  final JumpProcess process;
  final PathFunctionals functionals;
  final LaneRows rows;
  final LaneFormulas lowerings;

  /**
   * For each side, the first of the rows for the rates. Some that hold zero follow the last jump's.
   */
  final int[] rates;

  private final Signs signs = new Signs(List.of());
  final List<Lowering> formulas = new ArrayList<>();
  Code code = new Code();
  Value zero = code.literal(0);

  StepCode(
      JumpProcess process, PathFunctionals functionals, LaneRows rows, LaneFormulas lowerings) {
    this.process = process;
    this.functionals = functionals;
    this.rows = rows;
    this.lowerings = lowerings;
    rates = new int[rows.sides.size()];
    for (int s = 0; s < rates.length; s++) {
      rates[s] = rows.all.next(process.jumps().size() + 2 * LARGEST_GROUP);
      layOutTerms(rows.sides.get(s), rates[s]);
    }
  }

  private void layOutTerms(Side side, int firstRate) {
    Map<Node, Integer> kept = new HashMap<>();
    for (int i = 0; i < side.levels.length; i++) {
      PathFunctionals.Term term = functionals.terms().get(i);
      Node rate = process.jumps().get(term.jump()).rate();
      side.levels[i] = rows.all.next();
      kept.putIfAbsent(rate, firstRate + term.jump());
      side.integrands[i] = kept.computeIfAbsent(term.integrand(), unused -> rows.all.next());
      if (term.countsFirings() && !rate.equals(term.integrand())) {
        side.blind[i] = rows.all.next();
      }
    }
  }

  /** Hears of the strips as they are laid end to end, and stores what the second half needs. */
  interface Strips {
    /** Takes a side's rate, and where its strip starts. */
    void keepRate(int jump, int side, Value start, Value rate);

    void keepStrip(int jump, Value end);
  }

  /** Starts a new piece of code. */
  void begin() {
    code = new Code();
    zero = code.literal(0);
    formulas.clear();
    for (int side = 0; side < rates.length; side++) {
      formulas.add(lowerings.lowering(code, side));
    }
  }

  /** Returns the code that computes the rates, the next firing's time and point, and who is due. */
  Code propose(Strips strips) {
    begin();
    Value total = zero;
    Value doubtful = zero;
    int watch = rows.watches;

    for (int k = 0; k < process.jumps().size(); k++) {
      Jump jump = process.jumps().get(k);

      Value strip = zero;
      for (int s = 0; s < formulas.size(); s++) {
        Value rate = formulas.get(s).of(jump.rate());
        strips.keepRate(k, s, total, rate);
        strip = s == 0 || strip.equals(rate) ? rate : code.apply(LARGER, strip, rate);
        if (s > 0 && mayBeUndefined(jump.rate())) {
          doubtful = plus(doubtful, rate);
        }
        keepIntegrands(k, s, rate);
      }
      total = plus(total, strip);
      strips.keepStrip(k, total);
      watch = addWatches(jump, watch);
    }
    raisePeaks();
    return conclude(total, doubtful);
  }

  /** Adds to the rows of a jump's watches, from one on, and returns the row after them. */
  int addWatches(Jump jump, int first) {
    int row = first;
    for (JumpProcess.Watch each : jump.watches()) {
      Value seen = code.load(row);
      for (Lowering side : formulas) {
        seen = plus(seen, side.of(each.size()));
      }
      code.store(row++, seen);
    }
    return row;
  }

  void raisePeaks() {
    for (int s = 0; s < formulas.size(); s++) {
      raisePeaks(code, process, rows.sides.get(s), formulas.get(s));
    }
  }

  /**
   * Ends the first half.
   *
   * @param doubtful the sum of the rates that could be NaN without the total showing it
   */
  Code conclude(Value total, Value doubtful) {
    Value next = proposeFiring(code, total, plus(total, doubtful));
    Value bit = code.load(LaneRows.LANE_BIT);
    Value due = code.apply(IF_LE, next, code.load(LaneRows.STOP), zero, bit);
    if (rows.alarms.length > 0) {
      due = code.apply(IF_EQ, alarm(code, process, rows, formulas), zero, due, bit);
    }
    code.merge(LaneRows.DUE, code.apply(AS_BITS, due));
    return code;
  }

  /**
   * Stores the time and the point of the next firing, and returns that time.
   *
   * @param check a number that is finite only if all rates are
   */
  static Value proposeFiring(Code code, Value total, Value check) {
    Value now = code.load(LaneRows.NEXT);
    // Zero times a rate that is not finite makes the time NaN, which is never before a stop.
    Value checked = code.apply(ADD, now, code.apply(MUL, check, code.literal(0)));
    // A total of -0.0, as X * (X - 1) gives at zero, would send time back to minus infinity.
    Value wait = code.apply(DIV, code.load(LaneRows.AMOUNT), code.apply(ABS, total));
    Value next = code.apply(ADD, checked, wait);
    code.store(LaneRows.TIME, now);
    code.store(LaneRows.NEXT, next);
    code.store(LaneRows.POINT, code.apply(MUL, code.load(LaneRows.SHARE), total));
    return next;
  }

  /** Lets each peak see the state that the last firing left. */
  static void raisePeaks(Code code, JumpProcess process, Side side, Lowering formulas) {
    for (Accumulator peak : process.peaks()) {
      int row = side.rowOf(peak.leaf());
      code.store(row, code.apply(MAX, code.load(row), formulas.of(peak.argument())));
    }
  }

  /** Adds the size of an integrand to a row, where the rate is zero. */
  static void addBlind(Code code, int row, Value rate, Value integrand) {
    Value zero = code.literal(0);
    Value unseen = code.apply(IF_EQ, rate, zero, code.apply(ABS, integrand), zero);
    code.store(row, code.apply(ADD, code.load(row), unseen));
  }

  private void keepIntegrands(int jump, int s, Value rate) {
    Side side = rows.sides.get(s);
    for (int i = 0; i < side.integrands.length; i++) {
      if (functionals.terms().get(i).jump() == jump) {
        code.store(rates[s] + jump, rate);
        keepIntegrand(i, s, rate);
      }
    }
  }

  void keepIntegrand(int term, int s, Value rate) {
    Side side = rows.sides.get(s);
    Value integrand = formulas.get(s).of(functionals.terms().get(term).integrand());
    code.store(side.integrands[term], integrand);
    if (side.blind[term] >= 0) {
      addBlind(code, side.blind[term], rate, integrand);
    }
  }

  /** Stores and returns whether a trigger differs from its row, in one of some sides. */
  static Value alarm(Code code, JumpProcess process, LaneRows rows, List<Lowering> formulas) {
    Value zero = code.literal(0);
    Value one = code.literal(1);
    Value alarm = zero;
    for (int s = 0; s < formulas.size(); s++) {
      for (int i = 0; i < rows.alarms.length; i++) {
        Value trigger = formulas.get(s).of(process.actions().get(rows.alarms[i]).trigger());
        alarm =
            code.apply(
                IF_EQ,
                code.apply(IF_EQ, trigger, zero, zero, one),
                code.load(rows.sides.get(s).triggers + i),
                alarm,
                one);
      }
    }
    code.store(LaneRows.ALARM, alarm);
    return alarm;
  }

  /** Returns a count after a step has been taken some times. */
  static Value moved(
      Code code, Value count, JumpProcess.Step step, Value times, Lowering formulas) {
    if (step.amount().is(1) || step.amount().is(-1)) {
      return code.apply(step.amount().is(1) ? ADD : SUB, count, times);
    }
    return code.apply(ADD, count, code.apply(MUL, formulas.of(step.amount()), times));
  }

  /** A count that moves in fractions may end a rounding error under zero. */
  static Code clamps(JumpProcess process, List<Side> sides) {
    Code code = new Code();
    for (Side side : sides) {
      process.jumps().stream()
          .flatMap(jump -> jump.steps().stream())
          .filter(step -> !step.whole())
          .map(step -> side.rowOf(step.species()))
          .forEach(row -> code.store(row, code.apply(LARGER, code.load(row), code.literal(0))));
    }
    return code;
  }

  Value plus(Value a, Value b) {
    return a.equals(zero) ? b : b.equals(zero) ? a : code.apply(ADD, a, b);
  }

  /**
   * Sums and products of counts and finite constants always have a value, also over a positive
   * number.
   */
  private boolean mayBeUndefined(Node rate) {
    return !Tape.below(List.of(rate), Node::isFixed).stream()
        .allMatch(
            node ->
                node.isFixed()
                    || node.is(Node.Leaf.COUNTED)
                    || node.is(Operator.PLUS)
                    || (node.is(Operator.DIVIDE) && signs.isPositive(node.argument(1)))
                    || node.is(Operator.TIMES));
  }
}
