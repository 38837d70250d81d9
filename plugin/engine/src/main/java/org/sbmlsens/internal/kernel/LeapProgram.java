package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Enclosure;
import org.sbmlsens.internal.code.NativeLoop;
import org.sbmlsens.internal.code.NativePhase;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Splitter;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.JumpProcess.Quantity;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.x86.InstructionSet;

/**
 * A process compiled for lanes that leap: as machine code where that can be had, else as bytecode.
 */
final class LeapProgram {
  private static final int LONGEST_PASS = 96;

  final LeapRows rows;
  final NativeLoop.Step step;
  final Tape constants;
  final Optional<NativeLoop> loop;
  private @Nullable LeapBytecode bytecode;

  /** Compiles a process that {@link #fits}. */
  LeapProgram(JumpProcess process, PathFunctionals functionals, int sides, boolean hasLargeCounts) {
    rows = new LeapRows(process, functionals, sides, hasLargeCounts);
    boolean hasNoCalls = hasVectorCode(process);
    Supplier<Code> codes = hasNoCalls ? Code::withoutCalls : Code::new;
    List<NativePhase> propose = new LeapProposal(rows, codes, this::passes).phases();
    List<NativePhase> fire = LeapFiring.phases(rows, codes, this::passes);
    step = new NativeLoop.Step(List.of(), propose, LaneRows.DUE, fire);
    constants = rows.constantTape();
    loop =
        InstructionSet.available().stream()
            .filter(set -> hasNoCalls)
            .findFirst()
            .flatMap(set -> NativeLoop.compile(set, step, rows.lanes.all, rows.lanes.stride));
  }

  private List<Pass> passes(Code code) {
    return Splitter.split(code, LONGEST_PASS, rows.lanes.all);
  }

  synchronized LeapBytecode bytecode() {
    if (bytecode == null) {
      bytecode = new LeapBytecode(step, rows.lanes.stride);
    }
    return bytecode;
  }

  /** Whether vectors can compute all of a process's formulas. */
  static boolean hasVectorCode(JumpProcess process) {
    return Inlining.isSafeButForSigns(
        StepFormulas.allOf(process, PathFunctionals.plain(process)), process);
  }

  /** Whether leaps can run a process, and record what is asked: at most a guide. */
  static boolean fits(JumpProcess process, PathFunctionals functionals) {
    return !process.jumps().isEmpty()
        && process.rateRules().isEmpty()
        && process.accumulators().isEmpty()
        && functionals.tallies().isEmpty()
        && functionals.terms().stream()
            .allMatch(term -> term.integrand().equals(process.jumps().get(term.jump()).rate()))
        && process.switches().stream().noneMatch(each -> each.argument().reads(Leaf.COUNTED))
        && process.jumps().stream()
            .flatMap(jump -> jump.steps().stream())
            .allMatch(step -> step.amount().isFixed())
        && Enclosure.handles(LeapRows.formulasOf(process))
        && isDriftDefinedWhenEmpty(process);
  }

  /** A rate that is zero over zero has only a limit, which cannot be bounded as the time moves. */
  private static boolean isDriftDefinedWhenEmpty(JumpProcess process) {
    double[] slots = new double[process.slots()];
    Arrays.fill(slots, 1);
    for (Quantity each : process.quantities()) {
      slots[each.leaf().index()] =
          each.leaf().is(Leaf.COUNTED)
              ? 0
              : new Tape(List.of(each.initial())).evaluate(process.inputs(), slots)[0];
    }
    // Every term counts, since a switch may turn to it.
    Tape terms =
        new Tape(
            Tape.below(process.jumps().stream().map(Jump::rate).filter(Node::drifts).toList()));
    return Arrays.stream(terms.evaluate(process.inputs(), slots)).noneMatch(Double::isNaN);
  }
}
