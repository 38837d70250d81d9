package org.sbmlsens.internal.code;

import java.util.Map;
import java.util.Objects;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.network.Operator;

/**
 * The powers that code may compute by multiplying, since it will run only where their exponents
 * have these values. A Hill coefficient is a parameter, but in most batches it is not the one
 * moved.
 */
public record WholePowers(Map<Node, Integer> exponents) {
  public static final WholePowers NONE = new WholePowers(Map.of());

  /** As {@link Lowering#needsCall}, but for these powers. */
  public boolean needsCall(Node node) {
    return Lowering.needsCall(node) && !has(node);
  }

  boolean has(Node node) {
    return node.is(Operator.POWER) && exponents.containsKey(node.argument(1));
  }

  Value multiply(Code code, Node power, Value base) {
    int exponent = Objects.requireNonNull(exponents.get(power.argument(1)));
    Value product = exponent == 0 ? code.literal(1) : base;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      product = code.apply(Opcode.MUL, product, product);
      product = (exponent & bit) == 0 ? product : code.apply(Opcode.MUL, product, base);
    }
    return product;
  }
}
