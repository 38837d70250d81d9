package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.sbmlsens.internal.code.WholePowers;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;

/**
 * The formulas that lanes compute at every step.
 *
 * @param tables the terms that get a {@link CountTable}, each with its count
 */
record StepFormulas(List<Node> all, Map<Node, Node> tables, WholePowers powers) {
  static StepFormulas of(JumpProcess process, PathFunctionals functionals) {
    return of(process, functionals, WholePowers.NONE);
  }

  static StepFormulas of(JumpProcess process, PathFunctionals functionals, WholePowers powers) {
    List<Node> all = allOf(process, functionals);
    return new StepFormulas(all, tables(all, powers), powers);
  }

  static List<Node> allOf(JumpProcess process, PathFunctionals functionals) {
    List<Node> all = new ArrayList<>();
    for (JumpProcess.Jump jump : process.jumps()) {
      all.add(jump.rate());
      jump.watches().forEach(watch -> all.add(watch.size()));
    }
    functionals.terms().forEach(term -> all.add(term.integrand()));
    process.peaks().forEach(peak -> all.add(peak.argument()));
    process.actions().stream()
        .map(JumpProcess.Action::trigger)
        .filter(trigger -> trigger.reads(Node.Leaf.COUNTED))
        .forEach(all::add);
    return all;
  }

  /** Returns the operations that neither a constant nor a table stands for. */
  List<Node> operations() {
    List<Node> nodes = Tape.below(all, node -> node.isFixed() || tables.containsKey(node));
    nodes.removeIf(node -> node.isFixed() || node.isLeaf() || tables.containsKey(node));
    return nodes;
  }

  /**
   * Gives a table to each largest term that reads one count alone and has a call in it, or to the
   * calls themselves if they are fewer.
   */
  private static Map<Node, Node> tables(List<Node> formulas, WholePowers powers) {
    Map<Node, Node> onlyCount = new HashMap<>();
    Set<Node> costly = new HashSet<>();
    for (Node node : Tape.below(formulas, Node::isFixed)) {
      List<Node> moving =
          node.arguments().stream().filter(argument -> !argument.isFixed()).toList();
      Node count =
          moving.isEmpty()
              ? (node.is(Node.Leaf.COUNTED) ? node : null)
              : onlyCount.get(moving.get(0));
      if (count != null
          && moving.stream().allMatch(argument -> count.equals(onlyCount.get(argument)))) {
        onlyCount.put(node, count);
        if (powers.needsCall(node) || moving.stream().anyMatch(costly::contains)) {
          costly.add(node);
        }
      }
    }
    List<Node> largest = outermost(formulas, costly::contains);
    List<Node> calls = outermost(formulas, node -> costly.contains(node) && powers.needsCall(node));
    Map<Node, Node> tables = new LinkedHashMap<>();
    for (Node term : calls.size() < largest.size() ? calls : largest) {
      tables.put(term, onlyCount.getOrDefault(term, term));
    }
    return tables;
  }

  private static List<Node> outermost(List<Node> formulas, Predicate<Node> isWanted) {
    return Tape.below(formulas, node -> node.isFixed() || isWanted.test(node)).stream()
        .filter(isWanted)
        .toList();
  }
}
