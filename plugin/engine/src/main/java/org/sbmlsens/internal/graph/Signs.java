package org.sbmlsens.internal.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.network.Operator;

/** Proves that terms are never negative, given that time, counts and some other terms are not. */
public final class Signs {
  private final Map<Node, Interval> bounds = new HashMap<>();

  /** Starts from terms that are known not to be negative. */
  public Signs(Collection<Node> notNegative) {
    for (Node node : notNegative) {
      bounds.put(node, Interval.NOT_NEGATIVE);
    }
  }

  public boolean isNeverNegative(Node root) {
    return least(root) >= 0;
  }

  public boolean isPositive(Node root) {
    return least(root) > 0;
  }

  private double least(Node root) {
    for (Node node : Tape.below(List.of(root), bounds::containsKey)) {
      if (!bounds.containsKey(node)) {
        bounds.put(node, node.isLeaf() ? ofLeaf(node) : ofTerm(node));
      }
    }
    return boundsOf(root).low();
  }

  /** Strips the factors and divisors that are never negative, and returns what decides the sign. */
  public Node carrier(Node root) {
    Node node = root;
    while (node.is(Operator.TIMES) || node.is(Operator.DIVIDE)) {
      if (isNeverNegative(node.argument(1))) {
        node = node.argument(0);
      } else if (node.is(Operator.TIMES) && isNeverNegative(node.argument(0))) {
        node = node.argument(1);
      } else {
        break;
      }
    }
    return node;
  }

  private static Interval ofLeaf(Node leaf) {
    if (leaf.is(Leaf.LITERAL)) {
      return Interval.of(leaf.value());
    }
    boolean known = leaf.is(Leaf.TIME) || leaf.is(Leaf.COUNTED) || leaf.value() >= 0;
    return known ? Interval.NOT_NEGATIVE : Interval.ALL;
  }

  private Interval ofTerm(Node node) {
    int last = node.arguments().size() - 1;
    Node second = node.argument(Math.min(1, last));
    return Interval.apply(
        node.operator(),
        boundsOf(node.argument(0)),
        boundsOf(second),
        boundsOf(node.argument(last)),
        second.equals(node.argument(0)));
  }

  private Interval boundsOf(Node node) {
    return bounds.getOrDefault(node, Interval.ALL);
  }
}
