package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.SQRT;
import static org.sbmlsens.internal.code.Opcode.SUB;

import java.util.Arrays;
import java.util.BitSet;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.process.JumpProcess.Step;
import org.sbmlsens.internal.random.PoissonTables;

/**
 * How long a leap may be, and how often each jump may fire in it. A poor plan costs time, and never
 * exactness.
 */
public final class LeapPlan {
  /** The candidates that a leap of full length should hold. */
  private static final double CANDIDATES = 2;

  /** The standard deviations by which a cap exceeds the firings that are expected. */
  private static final double MARGIN = 3;

  /** A jump that is expected to fire less often in a leap is not worth a draw of its own. */
  private static final double RAREST = 0.05;

  private static final double FASTEST_GROWTH = 2;

  /** The most sure firings of a jump that a leap may expect. */
  static final double MOST_FIRINGS = 0.99 * PoissonTables.TOO_LARGE;

  private LeapPlan() {}

  /**
   * Returns about the leaps in a unit of time.
   *
   * @param influences by jump: how much one firing changes all rates together
   */
  public static double pace(double[] rates, double[] influences) {
    double fastest = Arrays.stream(rates).max().orElse(0);
    double best = Arrays.stream(rates).sum();
    for (double firings = MOST_FIRINGS; fastest > 0 && firings > RAREST; firings /= 2) {
      double span = firings / fastest;
      double band = 0;
      for (int k = 0; k < rates.length; k++) {
        double mean = rates[k] * span;
        double widening = influences[k] * Math.ceil(mean + MARGIN * Math.sqrt(mean));
        band += mean > RAREST && widening < rates[k] ? widening : rates[k];
      }
      best = Math.min(best, band * span > 1e-6 ? band / -Math.expm1(-band * span) : 1 / span);
    }
    return best;
  }

  /**
   * Returns the code that sets the span and the caps. A jump gets a cap if that spares more
   * candidates than the wider bounds add, taking each rate as proportional to the counts in it.
   */
  static Code write(LeapRows rows) {
    Code code = new Code();
    Value zero = code.literal(0);
    Value[] rates = new Value[rows.jumps];
    Value total = zero;
    for (int k = 0; k < rates.length; k++) {
      rates[k] = larger(code, rows.rates[0] + k, rows.rates[rows.sides - 1] + k);
      total = code.apply(ADD, total, rates[k]);
    }
    Value span = code.load(rows.span);
    Value first = code.apply(DIV, code.literal(1), code.apply(LARGER, code.literal(1e-300), total));
    span = code.apply(IF_EQ, span, zero, first, span);
    code.store(rows.span, span);
    span = smaller(code, span, code.apply(SUB, code.load(LaneRows.STOP), code.load(LaneRows.NEXT)));
    Value[] influences = influences(code, rows, rates);
    for (int k = 0; k < rates.length; k++) {
      Value influence = zero;
      for (Step step : rows.process.jumps().get(k).steps()) {
        influence = code.apply(ADD, influence, influences[rows.species.indexOf(step.species())]);
      }
      Value mean = code.apply(MUL, rates[k], span);
      Value most =
          code.apply(ADD, mean, code.apply(MUL, code.literal(MARGIN), code.apply(SQRT, mean)));
      Value rounder = code.literal(PoissonDraws.ROUNDER);
      Value cap =
          code.apply(
              SUB, code.apply(ADD, code.apply(ADD, most, code.literal(0.5)), rounder), rounder);
      cap = code.apply(IF_LT, code.apply(MUL, cap, influence), rates[k], cap, zero);
      code.store(rows.caps + k, code.apply(IF_LT, code.literal(RAREST), mean, cap, zero));
    }
    return code;
  }

  /**
   * For a species that is absent or held it is not finite, so no jump that changes it gets a cap.
   */
  private static Value[] influences(Code code, LeapRows rows, Value[] rates) {
    Value zero = code.literal(0);
    Value[] influences = new Value[rows.species.size()];
    Arrays.fill(influences, zero);
    BitSet mayBeHeld = new BitSet();
    for (int k = 0; k < rows.formulas.size(); k++) {
      boolean holds = rows.mayBeUnbounded(k);
      for (int i : rows.speciesIn(k)) {
        mayBeHeld.set(i, holds || mayBeHeld.get(i));
        if (k < rates.length) {
          influences[i] =
              influences[i].equals(zero) ? rates[k] : code.apply(ADD, influences[i], rates[k]);
        }
      }
    }
    for (int i = 0; i < influences.length; i++) {
      if (!influences[i].equals(zero)) {
        Node species = rows.species.get(i);
        Value count =
            larger(
                code,
                rows.lanes.sides.get(0).rowOf(species),
                rows.lanes.sides.get(rows.sides - 1).rowOf(species));
        influences[i] = code.apply(DIV, influences[i], count);
      }
      if (mayBeHeld.get(i)) {
        Value hold = code.load(rows.holds + i);
        code.store(rows.holds + i, code.apply(SUB, hold, code.literal(1)));
        influences[i] = code.apply(IF_LT, zero, hold, code.literal(Double.NaN), influences[i]);
      }
    }
    return influences;
  }

  /**
   * Returns the next span. The band grows with the span, so the candidates grow with its square.
   */
  static Value nextSpan(Code code, Value span, Value band) {
    Value best =
        code.apply(SQRT, code.apply(DIV, code.apply(MUL, code.literal(CANDIDATES), span), band));
    return smaller(code, best, code.apply(MUL, span, code.literal(FASTEST_GROWTH)));
  }

  /** Returns the second unless the first is smaller. */
  static Value smaller(Code code, Value a, Value b) {
    return code.apply(IF_LT, a, b, a, b);
  }

  private static Value larger(Code code, int row, int other) {
    return row == other ? code.load(row) : code.apply(LARGER, code.load(row), code.load(other));
  }
}
