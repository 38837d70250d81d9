package org.sbmlsens.internal.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.JumpProcess.Action;
import org.sbmlsens.internal.process.JumpProcess.Assignment;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.JumpProcess.Quantity;
import org.sbmlsens.internal.process.JumpProcess.RateRule;
import org.sbmlsens.internal.process.JumpProcess.Step;
import org.sbmlsens.internal.process.JumpProcess.Switch;
import org.sbmlsens.internal.process.JumpProcess.Watch;

/**
 * Turns the constants that hold some parameters into variables that never change. The parameters
 * then act through the initial state alone, so each sample of a batch can have values of its own.
 */
public final class ParameterVariables {
  private final Graph graph;
  private final Set<Integer> parameters;
  private final List<Quantity> quantities;
  private final Map<Node, Node> rewritten = new HashMap<>();

  private ParameterVariables(Graph graph, JumpProcess process, List<Integer> parameters) {
    this.graph = graph;
    this.parameters = new HashSet<>(parameters);
    quantities = new ArrayList<>(process.quantities());
  }

  /** Returns the process with variables for the parameters at some positions. */
  public static JumpProcess in(Graph graph, JumpProcess process, List<Integer> parameters) {
    return new ParameterVariables(graph, process, parameters).rewrite(process);
  }

  private JumpProcess rewrite(JumpProcess process) {
    List<Jump> jumps = process.jumps().stream().map(this::rewrite).toList();
    List<RateRule> rules =
        process.rateRules().stream()
            .map(rule -> new RateRule(rule.id(), rule.leaf(), rewrite(rule.rate())))
            .toList();
    List<Switch> switches =
        process.switches().stream()
            .map(s -> new Switch(s.leaf(), rewrite(s.argument()), s.rounding(), s.isEquality()))
            .toList();
    List<Action> actions = process.actions().stream().map(this::rewrite).toList();
    List<Accumulator> accumulators =
        process.accumulators().stream()
            .map(a -> new Accumulator(a.kind(), a.leaf(), rewrite(a.argument()), a.text()))
            .toList();
    List<Node> observables = process.observables().stream().map(this::rewrite).toList();
    return new JumpProcess(
        graph.slots(),
        process.parameters(),
        quantities,
        jumps,
        rules,
        switches,
        actions,
        accumulators,
        observables);
  }

  private Jump rewrite(Jump jump) {
    return new Jump(
        jump.reaction(),
        rewrite(jump.rate()),
        jump.steps().stream()
            .map(step -> new Step(step.species(), rewrite(step.amount()), step.whole()))
            .toList(),
        jump.watches().stream().map(w -> new Watch(rewrite(w.size()), w.warning())).toList(),
        rewrite(jump.law()),
        rewriteIfAny(jump.sign()));
  }

  private Action rewrite(Action action) {
    return new Action(
        action.event(),
        rewrite(action.trigger()),
        rewrite(action.delay()),
        rewriteIfAny(action.priority()),
        action.assignments().stream()
            .map(
                set ->
                    new Assignment(
                        set.id(), set.leaf(), rewrite(set.value()), rewrite(set.scale())))
            .toList());
  }

  private Node rewrite(Node root) {
    for (Node node : Tape.below(List.of(root), n -> n.isFixed() || rewritten.containsKey(n))) {
      if (!rewritten.containsKey(node)) {
        rewritten.put(node, node.isFixed() ? variableFor(node) : rebuilt(node));
      }
    }
    return done(root);
  }

  private @Nullable Node rewriteIfAny(@Nullable Node root) {
    return root == null ? null : rewrite(root);
  }

  private Node variableFor(Node constant) {
    if (Tape.below(List.of(constant)).stream()
        .noneMatch(node -> node.is(Node.Leaf.INPUT) && parameters.contains(node.index()))) {
      return constant;
    }
    Node variable = graph.variable(Node.Leaf.DISCRETE);
    quantities.add(new Quantity("constant " + variable.index(), variable, constant));
    return variable;
  }

  private Node rebuilt(Node node) {
    return node.isLeaf()
        ? node
        : graph.apply(node.operator(), node.arguments().stream().map(this::done).toList());
  }

  private Node done(Node node) {
    return Objects.requireNonNull(rewritten.get(node));
  }
}
