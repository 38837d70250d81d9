package org.sbmlsens.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Constants;
import org.sbmlsens.internal.code.Enclosure;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Rows;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Action;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.PathFunctionals;

/** The rows that leaps need beside those of any lanes, and the terms that they stand for. */
final class LeapRows {
  /** More would not stay in the cache, and fewer leave the processor waiting. */
  private static final int LANES = 16;

  final JumpProcess process;
  final LaneRows lanes;
  final int jumps;
  final int sides;

  /** Whether a leap may hold so many firings that a {@link LeapBox} gains by their spread. */
  final boolean hasLargeCounts;

  /** What is bounded: the rates, and then the triggers that read a count. */
  final List<Node> formulas;

  /** The counts that jumps change. */
  final List<Node> species;

  /** The length of a leap that meets no candidate; zero until a sample's first leap. */
  final int span;

  /** The length of this leap. It is zero in a step that only waits for Java. */
  final int length;

  /** Not zero if some formula has no bounds, or a trigger may change. */
  final int unbounded;

  /** A uniform number for the parts of the means that have no table, and a seed for Java. */
  final int uniform;

  final int seed;

  /** The first row by species: for how many more leaps it must move firing by firing. */
  final int holds;

  /** The first row by jump: its most firings in a leap. With none, each is a candidate. */
  final int caps;

  /** The first row by jump: where its band ends when all are laid end to end. */
  final int edges;

  /**
   * By side, the first row by jump. The first holds the sure firings that a pair shares, the second
   * those of its faster path alone.
   */
  final int[] means;

  final int[] counts;

  /** By side, the first row by jump: its rate before the last candidate. */
  final int[] rates;

  /** By side, the first row by formula. */
  final int[] lows;

  final int[] highs;

  /** The same for minus the value that stands in for the next bounds; zero where none does. */
  final int[] pins;

  private final Constants constants = new Constants();

  LeapRows(JumpProcess process, PathFunctionals functionals, int sides, boolean hasLargeCounts) {
    this.hasLargeCounts = hasLargeCounts;
    this.process = process;
    this.sides = sides;
    jumps = process.jumps().size();
    formulas = formulasOf(process);
    species = process.changedCounts();
    lanes = LaneRows.ofLanes(process, functionals, sides, LANES);
    Rows all = lanes.all;
    span = all.next();
    length = all.next();

    unbounded = all.next();
    uniform = all.next();
    seed = all.next();
    holds = all.next(species.size());
    caps = all.next(jumps);
    edges = all.next(jumps);
    means = bySide(jumps);
    counts = bySide(jumps);
    rates = bySide(jumps);
    lows = bySide(formulas.size());
    highs = bySide(formulas.size());
    pins = bySide(formulas.size());
    lanes.firings = all.next();
    lanes.cleared.add(span);
    IntStream.range(holds, caps).forEach(lanes.cleared::add);
    for (LaneRows.Side side : lanes.sides) {
      Arrays.setAll(side.levels, term -> all.next());
      Arrays.fill(side.integrands, LaneRows.ZERO);
    }
  }

  private int[] bySide(int size) {
    return IntStream.range(0, sides).map(side -> lanes.all.next(size)).toArray();
  }

  static List<Node> formulasOf(JumpProcess process) {
    return Stream.concat(
            process.jumps().stream().map(Jump::rate),
            process.actions().stream()
                .map(Action::trigger)
                .filter(each -> each.reads(Leaf.COUNTED)))
        .toList();
  }

  /** Returns the positions of the species that a formula reads. */
  int[] speciesIn(int formula) {
    return Tape.variablesOf(List.of(formulas.get(formula))).stream()
        .mapToInt(species::indexOf)
        .filter(i -> i >= 0)
        .toArray();
  }

  /**
   * Whether a formula may need a pin: a trigger does, and a rate that is more than a polynomial.
   */
  boolean mayBeUnbounded(int formula) {
    return formula >= jumps
        || Tape.below(List.of(formulas.get(formula)), Node::isFixed).stream()
            .anyMatch(Enclosure::mayBeUndefined);
  }

  /** Prepares to compute a side's terms at the time that its lane has reached. */
  Lowering lowering(Code code, int side) {
    return new Lowering(
        code,
        node -> constants.indexOf(node) * sides + side,
        Node::isLeaf,
        leaf -> leaf.is(Leaf.TIME) ? LaneRows.NEXT : lanes.sides.get(side).rowOf(leaf));
  }

  /** Returns an interpreter for the constants, once all code has been written. */
  Tape constantTape() {
    return constants.tape();
  }
}
