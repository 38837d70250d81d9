package org.sbmlsens.internal.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Node.Leaf;
import org.sbmlsens.internal.network.Event;
import org.sbmlsens.internal.network.Operator;

/**
 * A network in the plain form that every simulator and kernel runs: no rate is negative, no firing
 * takes a count below zero, and whatever jumps in time is a switch.
 *
 * @param slots the number of slots that time and the variables take in a path's state
 * @param jumps those whose rates drift come last
 * @param switches each after those that it reads
 * @param accumulators as {@link Accumulation} leaves them, inner ones first
 */
public record JumpProcess(
    int slots,
    List<Parameter> parameters,
    List<Quantity> quantities,
    List<Jump> jumps,
    List<RateRule> rateRules,
    List<Switch> switches,
    List<Action> actions,
    List<Accumulator> accumulators,
    List<Node> observables) {

  /** A parameter in question, whose value is {@code base} plus its input. */
  public record Parameter(String id, Node input, double base) {}

  /** A variable of the model that changes along a path. */
  public record Quantity(String id, Node leaf, Node initial) {}

  /**
   * One direction of a channel.
   *
   * @param law the channel's propensity as the model has it, which may be negative
   * @param sign the part of the law that decides its sign, or null if it is never negative
   */
  public record Jump(
      String reaction,
      Node rate,
      List<Step> steps,
      List<Watch> watches,
      Node law,
      @Nullable Node sign) {
    /** Returns the warning for a reaction that has a rate where it cannot fire. */
    public static Diagnostic blocked(String reaction) {
      return Diagnostic.warning(
          "blocked-firing",
          reaction,
          "Reaction "
              + reaction
              + " had a rate but too few molecules to fire, and did not fire. Its mean then differs from the ODE's; a law that falls to zero with its reactants avoids that.");
    }
  }

  /** What a firing adds to a count; {@code whole} says that the count is always a whole number. */
  public record Step(Node species, Node amount, boolean whole) {
    /** Counts that move in fractions gather rounding errors, and may fall this far short. */
    public static final double SLACK = 1e-9;
  }

  /** A warning that is due once a path is in a state where the size is positive. */
  public record Watch(Node size, Diagnostic warning) {}

  /** The derivative of a variable by time. */
  public record RateRule(String id, Node leaf, Node rate) {}

  /**
   * A variable that holds a step function of a term that drifts. It changes only where a path
   * stops, so that nothing is integrated across a jump.
   *
   * @param rounding floor, ceiling or truncation; null for the sign of the argument
   * @param isEquality whether something asks if the argument is exactly zero
   */
  public record Switch(Node leaf, Node argument, @Nullable Operator rounding, boolean isEquality) {
    public double valueAt(double x) {
      return (rounding == null ? Math.signum(x) : rounding.apply(x, 0, 0)) + 0.0;
    }
  }

  /** An event, with its formulas in the graph. */
  public record Action(
      Event event,
      Node trigger,
      Node delay,
      @Nullable Node priority,
      List<Assignment> assignments) {
    /** Returns the formulas that decide when it executes. */
    public List<Node> timing() {
      return priority == null ? List.of(trigger, delay) : List.of(trigger, delay, priority);
    }

    /** Returns all its formulas. */
    public List<Node> formulas() {
      List<Node> all = new ArrayList<>(timing());
      for (Assignment assignment : assignments) {
        all.add(assignment.value());
        all.add(assignment.scale());
      }
      return all;
    }
  }

  /** An event sets the leaf to {@code value * scale}. */
  public record Assignment(String id, Node leaf, Node value, Node scale) {}

  /** Returns the process with other events. */
  public JumpProcess withActions(List<Action> others) {
    return new JumpProcess(
        slots,
        parameters,
        quantities,
        jumps,
        rateRules,
        switches,
        others,
        accumulators,
        observables);
  }

  /** Whether something must be integrated or watched between firings. */
  public boolean drifts() {
    return !integrated().isEmpty()
        || jumps.stream().anyMatch(jump -> jump.rate().drifts())
        || switches.stream().anyMatch(s -> s.argument().reads(Leaf.COUNTED));
  }

  /** Returns all that the integrator follows: the rate rules, then the integrals that need it. */
  public List<RateRule> integrated() {
    List<RateRule> all = new ArrayList<>(rateRules);
    for (Accumulator each : accumulators) {
      if (!each.isPeak() && !isSummed(each)) {
        all.add(new RateRule(each.text(), each.leaf(), each.argument()));
      }
    }
    return all;
  }

  /** Returns the integrals that are summed firing by firing, as terms of the path's functionals. */
  public List<Accumulator> summed() {
    return accumulators.stream().filter(this::isSummed).toList();
  }

  private boolean isSummed(Accumulator each) {
    return !each.isPeak() && each.leaf().is(Leaf.DISCRETE) && !jumps.isEmpty();
  }

  public List<Accumulator> peaks() {
    return accumulators.stream().filter(Accumulator::isPeak).toList();
  }

  /** Returns the process with other accumulators, and with slots for them. */
  JumpProcess with(List<Accumulator> others) {
    int needed = others.stream().mapToInt(each -> each.leaf().index() + 1).reduce(slots, Math::max);
    return new JumpProcess(
        needed, parameters, quantities, jumps, rateRules, switches, actions, others, observables);
  }

  /** Returns the counts that jumps change, each once. */
  public List<Node> changedCounts() {
    return jumps.stream()
        .flatMap(jump -> jump.steps().stream())
        .map(Step::species)
        .distinct()
        .toList();
  }

  /** Returns the number of jumps whose rates change only at firings and events. */
  public int steadyJumps() {
    return (int) jumps.stream().filter(jump -> !jump.rate().drifts()).count();
  }

  /** Whether anything but a firing can make the state jump. */
  public boolean hasBreaks() {
    return !actions.isEmpty() || !switches.isEmpty();
  }

  /** Returns the inputs of the model as it is. */
  public double[] inputs() {
    double[] inputs = new double[parameters.size()];
    for (int i = 0; i < inputs.length; i++) {
      double usual = parameters.get(i).input().value();
      inputs[i] = Double.isNaN(usual) ? 0 : usual;
    }
    return inputs;
  }

  /** Returns the input that gives a parameter another value. */
  public double input(int position, double value) {
    Parameter parameter = parameters.get(position);
    if (parameter.input().value() >= 0 && value < 0) {
      throw new IllegalArgumentException(parameter.id() + " may not change its sign");
    }
    return value - parameter.base();
  }
}
