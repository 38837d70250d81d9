package org.sbmlsens.internal.network;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A mathematical expression over the variables of a network and time. Functions are inlined. */
public sealed interface Formula {

  /** A number. */
  record Constant(double value) implements Formula {}

  /** The state of a {@link Variable}: for a species that reactions change, its count. */
  record Reference(String id) implements Formula {}

  /** The simulation's time. */
  record Time() implements Formula {}

  /** An operator with as many arguments as its arity. */
  record Apply(Operator operator, List<Formula> arguments) implements Formula {
    public Apply {
      arguments = List.copyOf(arguments);
      if (arguments.size() != operator.arity()) {
        throw new IllegalArgumentException(operator + " with " + arguments.size() + " arguments");
      }
    }
  }

  static Formula of(double value) {
    return new Constant(value);
  }

  static Formula of(String id) {
    return new Reference(id);
  }

  static Formula of(Operator operator, Formula... arguments) {
    return new Apply(operator, List.of(arguments));
  }

  /**
   * Joins terms with an associative operator, as a balanced tree so that long sums stay shallow.
   */
  static Formula join(Operator operator, List<Formula> terms, Formula ifEmpty) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? ifEmpty : terms.get(0);
    }
    int half = (terms.size() + 1) / 2;
    return of(
        operator,
        join(operator, terms.subList(0, half), ifEmpty),
        join(operator, terms.subList(half, terms.size()), ifEmpty));
  }

  default Formula plus(Formula other) {
    return of(Operator.PLUS, this, other);
  }

  default Formula minus(Formula other) {
    return of(Operator.MINUS, this, other);
  }

  default Formula times(Formula other) {
    return is(1) ? other : other.is(1) ? this : of(Operator.TIMES, this, other);
  }

  default Formula over(Formula other) {
    return other.is(1) ? this : of(Operator.DIVIDE, this, other);
  }

  /** Whether this is the given number, written as such. */
  default boolean is(double number) {
    return this instanceof Constant constant && constant.value() == number;
  }

  /** Interprets the formula. */
  default double evaluate(ToDoubleFunction<String> variables, double time) {
    if (this instanceof Apply apply) {
      double[] values = new double[3];
      for (int i = 0; i < apply.arguments().size(); i++) {
        values[i] = apply.arguments().get(i).evaluate(variables, time);
      }
      return apply.operator().apply(values[0], values[1], values[2]);
    }
    if (this instanceof Reference reference) {
      return variables.applyAsDouble(reference.id());
    }
    return this instanceof Constant constant ? constant.value() : time;
  }

  /** Returns the ids that the formula names, from left to right. */
  default Set<String> references() {
    Set<String> ids = new LinkedHashSet<>();
    Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
    Deque<Formula> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Formula next = open.pop();
      if (next instanceof Reference reference) {
        ids.add(reference.id());
      } else if (next instanceof Apply apply && seen.add(apply)) {
        for (int i = apply.arguments().size() - 1; i >= 0; i--) {
          open.push(apply.arguments().get(i));
        }
      }
    }
    return ids;
  }
}
