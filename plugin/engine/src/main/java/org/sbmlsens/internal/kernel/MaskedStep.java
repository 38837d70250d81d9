package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.BELOW;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_LT;
import static org.sbmlsens.internal.code.Opcode.LARGER;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.SUB;

import java.util.HashMap;
import java.util.Map;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.kernel.LaneRows.Side;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Step;
import org.sbmlsens.internal.process.PathFunctionals;

/** A step that tries every jump in every lane: each adds its change, times 1 or 0. */
final class MaskedStep extends StepCode implements StepCode.Strips {
  /**
   * For each side, the row where the first jump's rate ends when the strips are laid end to end.
   */
  private final int[] edges;

  MaskedStep(
      JumpProcess process, PathFunctionals functionals, LaneRows rows, LaneFormulas lowerings) {
    super(process, functionals, rows, lowerings);
    edges = new int[rows.sides.size()];
    for (int s = 0; s < edges.length; s++) {
      edges[s] = rows.all.next(process.jumps().size());
    }
  }

  @Override
  public void keepRate(int jump, int side, Value start, Value rate) {
    code.store(edges[side] + jump, plus(start, rate));
  }

  @Override
  public void keepStrip(int jump, Value end) {}

  /** Returns the code that fires the jump on which the point falls, and moves the terms. */
  Code fire() {
    begin();
    Map<Node, Integer> lastJumps = new HashMap<>();
    for (int k = 0; k < process.jumps().size(); k++) {
      for (Step step : process.jumps().get(k).steps()) {
        lastJumps.put(step.species(), k);
      }
    }
    Map<Integer, Value> counts = new HashMap<>();
    Value point = code.load(LaneRows.POINT);
    // This is 1 once the point has fallen on an earlier strip.
    Value passed = zero;
    for (int k = 0; k < process.jumps().size(); k++) {
      Value before = passed;
      for (int s = 0; s < formulas.size(); s++) {
        Value edge = code.load(edges[s] + k);
        Value under = code.apply(BELOW, point, edge, zero);
        passed = s == 0 ? under : code.apply(BELOW, point, edge, passed);
        Value fired = k == 0 ? under : code.apply(SUB, under, before);
        for (Step step : process.jumps().get(k).steps()) {
          int row = rows.sides.get(s).rowOf(step.species());
          Value count =
              moved(code, counts.getOrDefault(row, code.load(row)), step, fired, formulas.get(s));
          counts.put(row, count);
          if (lastJumps.getOrDefault(step.species(), k) == k) {
            code.store(row, step.whole() ? count : code.apply(LARGER, count, zero));
          }
        }
        moveTerms(k, s, fired);
      }
    }
    return code;
  }

  private void moveTerms(int jump, int s, Value fired) {
    Side side = rows.sides.get(s);
    for (int i = 0; i < side.integrands.length; i++) {
      if (functionals.terms().get(i).jump() == jump) {
        Value wait = code.apply(SUB, code.load(LaneRows.NEXT), code.load(LaneRows.TIME));
        Value rate = code.load(rates[s] + jump);
        Value tiny = code.literal(1e-300);
        if (!functionals.terms().get(i).countsFirings()) {
          Value integral = code.apply(MUL, code.load(side.integrands[i]), wait);
          code.store(side.levels[i], code.apply(SUB, code.load(side.levels[i]), integral));
          continue;
        }
        Value gain =
            side.blind[i] < 0
                ? code.apply(SUB, fired, code.apply(MUL, code.load(side.integrands[i]), wait))
                // A rate that is zero or NaN cannot fire, and must not spoil the term.
                : code.apply(
                    MUL,
                    code.load(side.integrands[i]),
                    code.apply(
                        SUB,
                        code.apply(DIV, fired, code.apply(IF_LT, tiny, rate, rate, tiny)),
                        wait));
        code.store(side.levels[i], plus(code.load(side.levels[i]), gain));
      }
    }
  }
}
