package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.SQRT;
import static org.sbmlsens.internal.code.Opcode.SUB;
import static org.sbmlsens.internal.kernel.LeapPlan.smaller;

import java.util.ArrayList;
import java.util.List;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Enclosure.Bounds;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.process.JumpProcess.Step;

/** The code for the box in which one side's counts and its time stay during a leap. */
final class LeapBox {
  /** A count strays further than its spread allows with a chance under e to the minus this. */
  private static final double RARITY = 30;

  /** No exponential number is larger, so no leap's bands add up to more firings. */
  private static final double LONGEST_WAIT = 37;

  private final LeapRows rows;
  private final Code code;
  private final Lowering points;
  private final Value reach;
  private final Value zero;

  /** What a jump does to one count. */
  private record Move(int jump, Node amount) {}

  /** Takes the longest that the leap can be. */
  LeapBox(LeapRows rows, Code code, Lowering points, Value reach) {
    this.rows = rows;
    this.code = code;
    this.points = points;
    this.reach = reach;
    zero = code.literal(0);
  }

  Bounds of(Node leaf) {
    Value now = points.of(leaf);
    if (leaf.is(Leaf.TIME)) {
      return new Bounds(code.apply(LARGER, now, zero), code.apply(ADD, now, reach));
    }
    List<Move> moves = new ArrayList<>();
    for (int k = 0; k < rows.jumps; k++) {
      for (Step step : rows.process.jumps().get(k).steps()) {
        if (step.species().equals(leaf)) {
          moves.add(new Move(k, step.amount()));
        }
      }
    }
    Bounds box = byCaps(now, moves);
    boolean isPlain =
        moves.stream().allMatch(move -> move.amount.is(Leaf.LITERAL))
            && moves.stream().map(Move::jump).distinct().count() == moves.size();
    if (rows.hasLargeCounts && isPlain && moves.size() > 1) {
      // Where a rate is NaN so is the spread, and the caps decide.
      Bounds likely = bySpread(now, moves);
      box =
          new Bounds(
              code.apply(LARGER, box.low(), likely.low()),
              smaller(code, likely.high(), box.high()));
    }
    return new Bounds(code.apply(LARGER, box.low(), zero), box.high());
  }

  /** At worst, all the jumps in one direction reach their caps before any other fires. */
  private Bounds byCaps(Value now, List<Move> moves) {
    Value low = now;
    Value high = now;
    for (Move each : moves) {
      Value move = code.load(rows.caps + each.jump);
      double amount = each.amount.is(Leaf.LITERAL) ? each.amount.value() : Double.NaN;
      move = Math.abs(amount) == 1 ? move : code.apply(MUL, move, points.of(each.amount));
      if (amount == -1) {
        low = code.apply(SUB, low, move);
      } else if (amount > 0) {
        high = code.apply(ADD, high, move);
      } else {
        low = code.apply(ADD, low, smaller(code, move, zero));
        high = code.apply(ADD, high, code.apply(LARGER, move, zero));
      }
    }
    return new Bounds(low, high);
  }

  /**
   * Thousands of firings in both directions nearly cancel. Freedman's inequality bounds how far
   * they ever take a count from its drift. The sure rates are under the present ones by at most the
   * bands.
   */
  private Bounds bySpread(Value now, List<Move> moves) {
    Value drift = zero;
    Value variance = zero;
    double largest = 0;
    for (Move move : moves) {
      double amount = move.amount.value();
      Value mean = code.apply(MUL, points.of(rows.formulas.get(move.jump)), reach);
      drift = code.apply(ADD, drift, code.apply(MUL, mean, code.literal(amount)));
      variance =
          code.apply(
              ADD, variance, code.apply(MUL, mean, code.literal(2 * RARITY * amount * amount)));
      largest = Math.max(largest, Math.abs(amount));
    }
    Value margin =
        code.apply(
            ADD,
            code.apply(SQRT, variance),
            code.literal((2 * RARITY / 3 + LONGEST_WAIT) * largest));
    return new Bounds(
        code.apply(SUB, code.apply(ADD, now, smaller(code, drift, zero)), margin),
        code.apply(ADD, code.apply(ADD, now, code.apply(LARGER, drift, zero)), margin));
  }
}
