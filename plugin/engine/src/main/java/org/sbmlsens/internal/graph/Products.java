package org.sbmlsens.internal.graph;

import static org.sbmlsens.internal.network.Operator.DIVIDE;
import static org.sbmlsens.internal.network.Operator.PLUS;
import static org.sbmlsens.internal.network.Operator.TIMES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gathers the fixed factors of a rate into one coefficient, so that {@code Omega * V * k * (A /
 * Omega / V) * (B / Omega / V)} costs two multiplications.
 *
 * <p>That changes the last bit of a result. So it stops at anything that could turn a last bit into
 * a different outcome, such as a relation or a difference.
 */
public final class Products {
  /** Taking out less could make a product of many sums overflow. */
  private static final double LEAST_FACTOR = 1e-6;

  private final Graph graph;
  private final Signs signs;
  private final Map<Node, Node> gathered = new HashMap<>();

  public Products(Graph graph, Signs signs) {
    this.graph = graph;
    this.signs = signs;
  }

  /** Returns the fixed factor of a gathered term. */
  public Node coefficient(Node node) {
    return node.isFixed() ? node : hasCoefficient(node) ? node.argument(0) : graph.literal(1);
  }

  /** Returns a gathered term without its fixed factor. */
  public Node core(Node node) {
    return node.isFixed() ? graph.literal(1) : hasCoefficient(node) ? node.argument(1) : node;
  }

  public Node gather(Node root) {
    for (Node node : Tape.below(List.of(root), n -> gathered.containsKey(n) || !isOpen(n))) {
      if (!gathered.containsKey(node) && isOpen(node)) {
        Node a = done(node.argument(0));
        Node b = done(node.argument(1));
        gathered.put(
            node,
            node.is(PLUS)
                ? sum(a, b)
                : graph.apply(
                    TIMES,
                    graph.apply(node.operator(), coefficient(a), coefficient(b)),
                    graph.apply(node.operator(), core(a), core(b))));
      }
    }
    return done(root);
  }

  /** Takes a number out of a sum, so that {@code K + c * x} needs no multiplication of its own. */
  private Node sum(Node a, Node b) {
    Node factor = coefficient(a.isFixed() ? b : a);
    if (!(factor.is(Node.Leaf.LITERAL) && factor.value() > LEAST_FACTOR && factor.value() < 1)) {
      return graph.apply(PLUS, a, b);
    }
    return graph.apply(TIMES, factor, graph.apply(PLUS, divided(a, factor), divided(b, factor)));
  }

  private Node divided(Node term, Node factor) {
    return graph.apply(TIMES, graph.apply(DIVIDE, coefficient(term), factor), core(term));
  }

  private Node done(Node node) {
    return gathered.getOrDefault(node, node);
  }

  private boolean isOpen(Node node) {
    if (node.isFixed()) {
      return false;
    }
    if (node.is(PLUS)) {
      return signs.isNeverNegative(node.argument(0)) && signs.isNeverNegative(node.argument(1));
    }
    return node.is(TIMES) || node.is(DIVIDE);
  }

  private static boolean hasCoefficient(Node node) {
    return node.is(TIMES) && node.argument(0).isFixed();
  }
}
