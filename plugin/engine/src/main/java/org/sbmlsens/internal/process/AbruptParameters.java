package org.sbmlsens.internal.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.process.JumpProcess.Action;
import org.sbmlsens.internal.process.JumpProcess.Jump;

/**
 * The parameters in which a model may jump or bend at their very value, such as a flag that picks a
 * law. However little one of them moves, the others may then be acting in another model.
 */
public final class AbruptParameters {
  private AbruptParameters() {}

  /** Returns their positions, apart from those that only set the time of a switch. */
  public static BitSet in(JumpProcess process) {
    List<Node> formulas = new ArrayList<>(process.observables());
    List<Node> abrupt = new ArrayList<>();
    for (Jump jump : process.jumps()) {
      formulas.add(jump.law());
      jump.steps().forEach(step -> abrupt.add(step.amount()));
    }
    for (Action action : process.actions()) {
      formulas.addAll(action.formulas());
      if (action.priority() != null) {
        abrupt.add(action.priority());
      }
    }
    process.quantities().forEach(quantity -> formulas.add(quantity.initial()));
    process.rateRules().forEach(rule -> formulas.add(rule.rate()));
    process.switches().forEach(each -> formulas.add(each.argument()));
    process.accumulators().forEach(each -> formulas.add(each.argument()));
    Tape.below(formulas).stream().filter(AbruptParameters::isAbrupt).forEach(abrupt::add);

    Map<Node, List<Node>> settings = settings(process);
    BitSet positions = new BitSet();
    Tape.postorder(abrupt, node -> settings.getOrDefault(node, node.arguments())).stream()
        .filter(node -> node.is(Node.Leaf.INPUT))
        .forEach(input -> positions.set(input.index()));
    return positions;
  }

  /** Returns the values that each variable can have, if only events change it. */
  private static Map<Node, List<Node>> settings(JumpProcess process) {
    Map<Node, List<Node>> settings = new HashMap<>();
    process.quantities().stream()
        .filter(quantity -> quantity.leaf().is(Node.Leaf.DISCRETE))
        .forEach(
            quantity ->
                settings.put(quantity.leaf(), new ArrayList<>(List.of(quantity.initial()))));
    process.actions().stream()
        .flatMap(action -> action.assignments().stream())
        .forEach(set -> settings.getOrDefault(set.leaf(), new ArrayList<>()).add(set.value()));
    return settings;
  }

  private static boolean isAbrupt(Node node) {
    boolean bends = node.is(Operator.MIN) || node.is(Operator.MAX) || node.is(Operator.ABS);
    return !node.isLeaf() && (node.operator().jumps() || (bends && node.isFixed()));
  }
}
