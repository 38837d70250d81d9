package org.sbmlsens.internal.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.code.WholePowers;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.path.ProcessInstance;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/** The exponents in a step's formulas that are fixed along a path. */
final class Exponents {
  private static final int LARGEST = 64;

  private final List<Node> nodes;
  private final Tape values;

  Exponents(JumpProcess process, PathFunctionals functionals) {
    List<Node> formulas = StepFormulas.allOf(process, functionals);
    // A product rounds differently from a power, just as the vector code for one does.
    nodes =
        Tape.below(Inlining.isSafe(formulas, process) ? formulas : List.of(), Node::isFixed)
            .stream()
            .filter(node -> node.is(Operator.POWER) && !node.isFixed())
            .map(power -> power.argument(1))
            .filter(Node::isFixed)
            .distinct()
            .toList();
    values = new Tape(nodes);
  }

  /** Returns those that are the same small whole number in all of some models. */
  WholePowers wholeIn(List<ProcessInstance> instances) {
    double[] all = LaneFormulas.constants(values, instances);
    Map<Node, Integer> whole = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      double first = all[i * instances.size()];
      double last = all[(i + 1) * instances.size() - 1];
      if (first == last && first == Math.rint(first) && first >= 0 && first <= LARGEST) {
        whole.put(nodes.get(i), (int) first);
      }
    }
    return new WholePowers(whole);
  }
}
