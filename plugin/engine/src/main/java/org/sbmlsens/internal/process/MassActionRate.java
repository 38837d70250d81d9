package org.sbmlsens.internal.process;

import java.util.List;
import java.util.Optional;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.network.Operator;

/**
 * A rate that is a constant times at most two variables. Large networks are nearly all of this
 * form, which a table can hold, so that they need no code for each reaction.
 */
public record MassActionRate(Node constant, List<Node> factors) {
  public static Optional<MassActionRate> of(Node rate) {
    if (rate.isFixed()) {
      return Optional.of(new MassActionRate(rate, List.of()));
    }
    boolean isScaled = rate.is(Operator.TIMES) && rate.argument(0).isFixed();
    Node core = isScaled ? rate.argument(1) : rate;
    List<Node> factors = core.is(Operator.TIMES) ? core.arguments() : List.of(core);
    return factors.stream().allMatch(factor -> factor.isLeaf() && !factor.isFixed())
        ? Optional.of(new MassActionRate(isScaled ? rate.argument(0) : Graph.ONE, factors))
        : Optional.empty();
  }
}
