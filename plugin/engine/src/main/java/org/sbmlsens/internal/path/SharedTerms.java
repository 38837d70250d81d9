package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;

/**
 * Finds the terms that a path should keep between firings, since they would be computed again and
 * again: a total that many laws read, or the steady part of a rate that drifts.
 */
final class SharedTerms {
  /** A call to a power or an exponential costs about this many additions. */
  private static final int COST_OF_CALL = 20;

  /** Keeping a term costs about as much. */
  private static final int LEAST_SAVING = 12;

  /** A formula that drifts is computed about this often for each firing. */
  private static final int USES_IN_DRIFT = 4;

  private SharedTerms() {}

  /** Returns the terms worth keeping in some formulas, each after those that it reads. */
  static Set<Node> in(List<Node> formulas) {
    List<Node> nodes = new ArrayList<>(Tape.below(formulas, Node::isFixed));
    nodes.removeIf(node -> node.isLeaf() || node.isFixed());
    Map<Node, Integer> uses = new HashMap<>();
    formulas.forEach(formula -> uses.merge(formula, 1, Integer::sum));
    for (Node node : nodes) {
      for (Node argument : Set.copyOf(node.arguments())) {
        uses.merge(argument, node.drifts() ? USES_IN_DRIFT : 1, Integer::sum);
      }
    }
    Set<Node> kept = new LinkedHashSet<>();
    Map<Node, Integer> costs = new HashMap<>();
    nodes.removeIf(Node::drifts);
    for (Node node : nodes) {
      int cost = Lowering.needsCall(node) ? COST_OF_CALL : 1;
      for (Node argument : Set.copyOf(node.arguments())) {
        cost += costs.getOrDefault(argument, 0);
      }

      if ((long) cost * (uses.getOrDefault(node, 1) - 1) >= LEAST_SAVING && cost > 1) {
        kept.add(node);
      } else {
        costs.put(node, cost);
      }
    }
    return kept;
  }
}
