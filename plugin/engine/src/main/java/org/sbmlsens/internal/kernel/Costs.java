package org.sbmlsens.internal.kernel;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.LaneTrees;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.MassActionRate;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.process.Readers;
import org.sbmlsens.study.Question.Kernel;

/**
 * About how many nanoseconds a firing takes on each kernel. The figures are rough, and are never
 * timed at run time, since choices that rest on them must repeat with the seed.
 */
public final class Costs {
  /** On published models, {@link #onTree} and {@link #onReference} fall short by this factor. */
  static final double SCALAR_EXCESS = 1.4;

  /** What the native tree may have: entries in its tables, and nanoseconds of vector code. */
  private static final int MOST_READERS = 500_000;

  private static final double MOST_BESIDE_TREE = 500;

  private static final Prices TILE = new Prices(11, 0.15, 0.11, 0.5, 3, 15, 0.1);
  private static final Prices NATIVE = new Prices(0, 0.16, 0.06, 0.35, 1.5, 3, 0.17);

  private final double tileColumn;
  private final double nativeLane;

  /** What vector code is left with beside a tree. */
  private final double besideTree;

  private final int jumps;
  private final int terms;
  private final boolean fitsLanes;
  private final boolean fitsLeaps;
  private final boolean leapsOnVectors;
  private final int drifting;
  private final boolean drifts;

  /** The vector instructions of one path's step. */
  private final int instructions;

  /** The powers, exponentials and the like in the rates. */
  private final int calls;

  /** How many rates a firing changes, on average. */
  private final double readers;

  Costs(JumpProcess process, PathFunctionals functionals) {
    terms = functionals.terms().size();
    fitsLanes = LaneProgram.fits(process);
    fitsLeaps = LeapProgram.fits(process, functionals);
    leapsOnVectors = fitsLeaps && LeapProgram.hasVectorCode(process);
    StepFormulas formulas = fitsLanes ? StepFormulas.of(process, functionals) : null;
    tileColumn = TILE.of(formulas, process, functionals);
    nativeLane = NATIVE.of(formulas, process, functionals);
    besideTree =
        formulas == null
            ? Double.POSITIVE_INFINITY
            : NATIVE.besideTree(formulas, process, functionals);
    jumps = process.jumps().size();
    drifting = jumps - process.steadyJumps() + process.rateRules().size();
    drifts = process.drifts();
    List<Node> nodes = Tape.below(process.jumps().stream().map(Jump::rate).toList(), Node::isFixed);
    nodes.removeIf(Node::isFixed);
    calls = (int) nodes.stream().filter(Lowering::needsCall).count();
    instructions =
        nodes.size() + process.jumps().stream().mapToInt(jump -> 3 + jump.steps().size()).sum();
    Map<Node, List<Integer>> readersOf = Readers.ofVariables(process);
    readers =
        process.jumps().stream()
            .mapToInt(
                jump ->
                    Math.min(
                        jumps,
                        jump.steps().stream()
                            .mapToInt(
                                step -> readersOf.getOrDefault(step.species(), List.of()).size())
                            .sum()))
            .average()
            .orElse(0);
  }

  /**
   * Returns the figure by which rounds and blocks are sized where there is no guide. It fixes the
   * numbers that a seed gives, so it stays as it is when a kernel gets faster.
   */
  public double nominal(Workload workload) {
    int sides = workload.sides();
    if (!workload.isDirect() || workload.choice() == Kernel.REFERENCE) {
      return onReference(sides);
    }
    boolean isOnLanes =
        switch (workload.choice()) {
          case AUTO -> instructions <= 550 && onLanes(sides) < onTree(sides);
          case VECTOR, SCALAR -> instructions <= 10_000;
          case SPARSE, REFERENCE, LEAPING -> false;
        };
    return fitsLanes && isOnLanes ? onLanes(sides) : onTree(sides);
  }

  /** What each part of a step costs one path, on a kernel that computes every rate. */
  private record Prices(
      double step,
      double jump,
      double operation,
      double division,
      double table,
      double call,
      double term) {
    double of(@Nullable StepFormulas formulas, JumpProcess process, PathFunctionals functionals) {
      if (formulas == null) {
        return Double.POSITIVE_INFINITY;
      }

      double cost = step + jump * process.jumps().size() + table * formulas.tables().size();
      for (Node node : formulas.operations()) {
        cost += of(node);
      }
      for (PathFunctionals.Term each : functionals.terms()) {
        cost += isRate(each, process) ? term : otherTerm();
      }
      return cost;
    }

    /** Returns the cost of all that is neither mass action nor the integral of a rate. */
    double besideTree(StepFormulas formulas, JumpProcess process, PathFunctionals functionals) {
      List<Node> others =
          formulas.all().stream().filter(node -> MassActionRate.of(node).isEmpty()).toList();
      return table * formulas.tables().size()
          + new StepFormulas(others, formulas.tables(), formulas.powers())
              .operations().stream().mapToDouble(this::of).sum()
          + otherTerm()
              * functionals.terms().stream().filter(each -> !isRate(each, process)).count();
    }

    /** A term whose integrand is not its rate needs a division. */
    private double otherTerm() {
      return term + 0.2;
    }

    private double of(Node node) {
      return Lowering.needsCall(node) ? call : node.is(Operator.DIVIDE) ? division : operation;
    }

    private static boolean isRate(PathFunctionals.Term term, JumpProcess process) {
      return term.integrand().equals(process.jumps().get(term.jump()).rate());
    }
  }

  /** A tile pays for every rate too, and for firing one column at a time. */
  double onTile(int sides) {
    return sides * tileColumn;
  }

  /** A pair shares its random numbers. The same code from the JIT is never quicker. */
  double onNativeLanes(int sides) {
    return Math.min(1.8 + sides * nativeLane, onLanes(sides));
  }

  /** The tree's tables list the readers of every jump. */
  boolean fitsNativeTree() {
    return jumps > 0 && readers * jumps <= MOST_READERS && besideTree <= MOST_BESIDE_TREE;
  }

  double onNativeTree(int sides) {
    int levels = LaneTrees.levels(jumps);
    return 12 + 2 * levels + 1.5 * readers * (1 + sides + levels) + sides * besideTree;
  }

  /** Returns the size of the code that is generated for lanes. */
  int laneInstructions(int sides) {
    return sides * (instructions + 5 * terms);
  }

  boolean drifts() {
    return drifts;
  }

  boolean fitsLanes() {
    return fitsLanes;
  }

  boolean fitsLeaps() {
    return fitsLeaps;
  }

  /** A leap bounds every rate, and draws for most jumps. */
  double ofLeap(int sides) {
    return (leapsOnVectors ? 1 : 8)
        * (15 + sides * (6.0 * jumps + 0.4 * instructions + 12.0 * calls));
  }

  /** Returns the cost of a firing on the best kernel that takes them one by one, on any machine. */
  double leastWithoutLeaps(int sides) {
    double onLanes = Math.min(onNativeLanes(sides), onTile(sides));
    onLanes = fitsNativeTree() ? Math.min(onLanes, onNativeTree(sides)) : onLanes;
    return Math.min(fitsLanes ? onLanes : Double.POSITIVE_INFINITY, SCALAR_EXCESS * onTree(sides));
  }

  int instructions() {
    return instructions;
  }

  /**
   * A lane pays for every rate at every firing, but shares each instruction with its neighbours.
   */
  double onLanes(int sides) {
    return 1.5 + sides * (0.06 * (instructions + 5 * terms) + 2 * calls);
  }

  /** The same before vectors are compiled, or where too few paths run to fill one. */
  double onScalarLanes(int sides) {
    return 12 + sides * (0.4 * (instructions + 5 * terms) + 3 * calls);
  }

  double onTree(int sides) {
    double perRate = 5 + (0.4 * instructions + 15.0 * calls + 3.0 * terms) / Math.max(1, jumps);
    return 40 + sides * (15 + readers * perRate) + drift(sides);
  }

  double onReference(int sides) {
    return onTree(sides) + 3.0 * (2 * sides - 1) * jumps;
  }

  private double drift(int sides) {
    return drifts ? 150 + sides * (50 + 20.0 * drifting + 10.0 * terms) : 0;
  }
}
