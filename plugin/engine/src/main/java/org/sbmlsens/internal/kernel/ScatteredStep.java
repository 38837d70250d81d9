package org.sbmlsens.internal.kernel;

import static org.sbmlsens.internal.code.Opcode.ADD;
import static org.sbmlsens.internal.code.Opcode.DIV;
import static org.sbmlsens.internal.code.Opcode.IF_EQ;
import static org.sbmlsens.internal.code.Opcode.MUL;
import static org.sbmlsens.internal.code.Opcode.SUB;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.ScatterAdd;
import org.sbmlsens.internal.code.ScatterAdd.Addition;
import org.sbmlsens.internal.code.Value;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.kernel.LaneRows.Side;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/**
 * A step that finds the number of each lane's jump, which a {@link ScatterAdd} then fires. The
 * number after the last jump's fires none.
 */
abstract class ScatteredStep extends StepCode {
  /** A jump's number is kept in the lowest bits of this one, so that it compares as a real. */
  static final long FIRST_JUMP = Double.doubleToRawLongBits(1);

  final int jumps;
  final int sides;

  ScatteredStep(
      JumpProcess process, PathFunctionals functionals, LaneRows rows, LaneFormulas lowerings) {
    super(process, functionals, rows, lowerings);
    jumps = process.jumps().size();
    sides = rows.sides.size();
  }

  /** Whether a firing adds to some term as its integrand over the rate. */
  boolean hasQuotients() {
    return Arrays.stream(rows.sides.get(0).blind).anyMatch(row -> row >= 0);
  }

  /** Adds the wait to the integrals of some terms. Terms with one integrand share its integral. */
  void integrate(Side side, IntPredicate terms) {
    Value wait = code.apply(SUB, code.load(LaneRows.NEXT), code.load(LaneRows.TIME));
    Map<Integer, Integer> integrals = new HashMap<>();
    for (int i : IntStream.range(0, side.integrands.length).filter(terms).toArray()) {
      side.integrals[i] = integrals.computeIfAbsent(side.integrands[i], unused -> rows.all.next());
      addTo(side.integrals[i], code.apply(MUL, code.load(side.integrands[i]), wait));
    }
  }

  /** Adds the firing to the terms for which it counts as the integrand over the rate. */
  void addQuotients(int s, Value choice, Value rate) {
    Side side = rows.sides.get(s);
    for (int i = 0; i < side.blind.length; i++) {
      if (side.blind[i] >= 0) {
        Value inverse = code.apply(DIV, code.literal(1), rate);
        Value jump = numberOf(functionals.terms().get(i).jump());
        Value factor = code.apply(IF_EQ, choice, jump, inverse, zero);
        addTo(side.levels[i], code.apply(MUL, code.load(side.integrands[i]), factor));
      }
    }
  }

  Value numberOf(int jump) {
    return code.literal(Double.longBitsToDouble(FIRST_JUMP + jump));
  }

  private void addTo(int row, Value gain) {
    code.store(row, code.apply(ADD, code.load(row), gain));
  }

  /** Returns what fires the sides' jumps, whose numbers are in the rows from one on. */
  List<NativePhase> scatter(int choices, Function<Code, List<Pass>> splitter) {
    List<NativePhase> phases = new ArrayList<>();
    for (int s = 0; s < sides; s++) {
      phases.add(scatter(s, choices + s));
    }
    phases.addAll(splitter.apply(clamps(process, rows.sides)));
    return phases;
  }

  private ScatterAdd scatter(int s, int choices) {
    Side side = rows.sides.get(s);
    List<List<Addition>> entries = new ArrayList<>();
    for (JumpProcess.Jump jump : process.jumps()) {
      List<Addition> entry = new ArrayList<>();
      for (JumpProcess.Step step : jump.steps()) {
        entry.add(
            new Addition(side.rowOf(step.species()), lowerings.constantIndex(step.amount(), s)));
      }
      entries.add(entry);
    }
    entries.add(List.of());
    for (int i = 0; i < side.levels.length; i++) {
      PathFunctionals.Term term = functionals.terms().get(i);
      if (term.countsFirings() && side.blind[i] < 0) {
        entries
            .get(term.jump())
            .add(new Addition(side.levels[i], lowerings.constantIndex(Graph.ONE, s)));
      }
    }
    return new ScatterAdd(choices, entries, rows.all.next(ScatterAdd.LONGEST));
  }
}
