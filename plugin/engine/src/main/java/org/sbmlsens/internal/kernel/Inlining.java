package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.sbmlsens.internal.code.Elementary;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.process.JumpProcess;

/**
 * Whether the calls in some formulas may be left to {@link Elementary}, which rounds differently.
 */
final class Inlining {
  private Inlining() {}

  /** No condition may read a call, since the last digit decides X^n >= 100 at X = 10. */
  static boolean isSafe(List<Node> formulas, JumpProcess process) {
    return isSafe(formulas, process, Inlining::differences);
  }

  /** The same where a rate that should be zero may come out as a rounding error of either sign. */
  static boolean isSafeButForSigns(List<Node> formulas, JumpProcess process) {
    return isSafe(formulas, process, test -> List.of());
  }

  private static boolean isSafe(
      List<Node> formulas, JumpProcess process, Function<Node, List<Node>> inKink) {
    Set<Node> signs = new HashSet<>();
    for (JumpProcess.Jump jump : process.jumps()) {
      if (jump.sign() != null) {
        signs.add(jump.sign());
      }
    }
    List<Node> values = new ArrayList<>(formulas);
    List<Node> conditions = new ArrayList<>();
    // An observable may put a condition on a peak.
    process.peaks().forEach(peak -> conditions.add(peak.argument()));
    for (Node node : operations(formulas)) {
      if (Lowering.needsCall(node) && !Elementary.OPERATORS.contains(node.operator())) {
        return false;
      }
      boolean isChoice = node.is(Operator.IF);
      values.addAll(node.arguments().subList(isChoice ? 1 : 0, node.arguments().size()));
      if (isChoice) {
        conditions.addAll(
            isKink(node, signs) ? inKink.apply(node.argument(0)) : List.of(node.argument(0)));
      }
    }
    values.stream()
        .filter(node -> !node.isLeaf() && node.operator().jumps())
        .forEach(conditions::add);
    return operations(conditions).stream().noneMatch(Lowering::needsCall);
  }

  /** Whether a choice cuts a term off at zero, so that both branches agree where it turns. */
  private static boolean isKink(Node choice, Set<Node> signs) {
    Node test = choice.argument(0);
    return test.is(Operator.LESS)
        && test.argument(1).is(0)
        && choice.argument(1).is(0)
        && (test.argument(0).equals(choice.argument(2)) || signs.contains(test.argument(0)));
  }

  /** Only a difference can owe its sign to the last digit. */
  private static List<Node> differences(Node test) {
    return operations(List.of(test)).stream()
        .filter(node -> node.is(Operator.MINUS) || node.is(Operator.NEGATE))
        .toList();
  }

  private static List<Node> operations(List<Node> formulas) {
    List<Node> nodes = Tape.below(formulas, Node::isFixed);
    nodes.removeIf(node -> node.isFixed() || node.isLeaf());
    return nodes;
  }
}
