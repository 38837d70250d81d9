package org.sbmlsens.internal.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.network.Variable.Kind;
import org.sbmlsens.internal.network.Variable.Role;

/** Finds the signs and factors in a kinetic law, looking through the rules that it names. */
final class LawAlgebra {
  private final OdeModel ode;
  private final boolean opensRules;
  private final ToDoubleFunction<Formula> atStart;

  /**
   * A formula as {@code forward - backward}.
   *
   * @param relevance how much the sum that was split looks like the reaction's two directions
   */
  record Difference(Formula forward, Formula backward, int relevance) {
    Difference map(UnaryOperator<Formula> both) {
      return new Difference(both.apply(forward), both.apply(backward), relevance);
    }
  }

  /** A formula as a sign and the rest, and whether any minus sign had to be moved for that. */
  private record Signed(boolean negative, Formula magnitude, boolean moved) {}

  LawAlgebra(OdeModel ode, boolean opensRules, ToDoubleFunction<Formula> atStart) {
    this.ode = ode;
    this.opensRules = opensRules;
    this.atStart = atStart;
  }

  /** Splits a law at its outermost sum with terms of both signs, if it has one. */
  @Nullable Difference difference(Formula law, Set<String> lowered, Set<String> raised) {
    Signed signed = signed(law);
    return search(signed.magnitude(), signed.negative(), lowered, raised);
  }

  /** Returns the ids of which a formula is a multiple: it vanishes with each of them. */
  Set<String> factors(Formula formula) {
    Map<String, Double> orders = orders(formula);
    orders.values().removeIf(order -> !(order > 0));
    return new TreeSet<>(orders.keySet());
  }

  private @Nullable Difference search(
      Formula product, boolean negative, Set<String> lowered, Set<String> raised) {
    if (!(open(product) instanceof Formula.Apply apply) || apply.arguments().size() != 2) {
      return null;
    }
    Formula a = apply.arguments().get(0);
    Formula b = apply.arguments().get(1);
    if (apply.operator() == Operator.DIVIDE) {
      Difference numerator = search(a, negative, lowered, raised);
      return numerator == null ? null : numerator.map(part -> part.over(b));
    }
    if (apply.operator() != Operator.TIMES) {
      return isSum(apply) ? group(apply, negative, lowered, raised) : null;
    }
    Difference left = search(a, negative, lowered, raised);
    Difference right = search(b, negative, lowered, raised);
    if (right != null && (left == null || right.relevance() > left.relevance())) {
      return right.map(a::times);
    }
    return left == null ? null : left.map(part -> part.times(b));
  }

  private @Nullable Difference group(
      Formula sum, boolean negative, Set<String> lowered, Set<String> raised) {
    List<Formula> added = new ArrayList<>();
    List<Formula> taken = new ArrayList<>();
    flatten(sum, added, taken);
    if (added.isEmpty() || taken.isEmpty() || isSpeciesLessWholeNumber(added, taken)) {
      return null;
    }
    Formula forward = Formula.join(Operator.PLUS, negative ? taken : added, sum);
    Formula backward = Formula.join(Operator.PLUS, negative ? added : taken, sum);
    // Of several factors such as (1 - inhibition) * (kf * A - kr * B), this picks the second.
    int relevance = (mentions(backward, raised) ? 2 : 0) + (mentions(forward, lowered) ? 1 : 0);
    return new Difference(forward, backward, relevance);
  }

  private void flatten(Formula term, List<Formula> added, List<Formula> taken) {
    Signed signed = signed(term);
    List<Formula> same = signed.negative() ? taken : added;
    List<Formula> opposite = signed.negative() ? added : taken;
    if (open(signed.magnitude()) instanceof Formula.Apply sum && isSum(sum)) {
      boolean plus = sum.operator() == Operator.PLUS;
      flatten(sum.arguments().get(0), same, opposite);
      flatten(sum.arguments().get(1), plus ? same : opposite, plus ? opposite : same);
    } else if (!signed.magnitude().is(0)) {
      same.add(signed.magnitude());
    }
  }

  /** Such a factor, as in M * (M - 1), counts the pairs of molecules that can meet. */
  private boolean isSpeciesLessWholeNumber(List<Formula> added, List<Formula> taken) {
    return added.size() == 1
        && added.get(0) instanceof Formula.Reference reference
        && ode.quantity(reference.id()).kind() == Kind.SPECIES
        && taken.stream()
            .allMatch(term -> term instanceof Formula.Constant n && n.value() % 1 == 0);
  }

  /** Moves the minus signs of a product's factors to the front. */
  private Signed signed(Formula formula) {
    Formula opened = open(formula);
    if (opened instanceof Formula.Constant number && number.value() < 0) {
      return new Signed(true, Formula.of(-number.value()), true);
    }
    if (opened instanceof Formula.Apply apply) {
      Operator operator = apply.operator();
      List<Formula> x = apply.arguments();
      if (operator == Operator.NEGATE) {
        Signed inner = signed(x.get(0));
        return new Signed(!inner.negative(), inner.magnitude(), true);
      }
      if (operator == Operator.TIMES || operator == Operator.DIVIDE) {
        Signed a = signed(x.get(0));
        Signed b = signed(x.get(1));
        if (a.moved() || b.moved()) {
          Formula left = a.magnitude();
          Formula right = b.magnitude();
          return new Signed(
              a.negative() != b.negative(),
              operator == Operator.TIMES ? left.times(right) : left.over(right),
              true);
        }
      }
    }
    return new Signed(false, formula, false);
  }

  /** Returns the power with which a formula vanishes, or blows up, as each id goes to zero. */
  private Map<String, Double> orders(Formula formula) {
    Map<String, Double> orders = new HashMap<>();
    Formula opened = open(formula);
    if (opened instanceof Formula.Reference reference) {
      orders.put(reference.id(), 1.0);
    } else if (opened instanceof Formula.Apply apply) {
      List<Formula> x = apply.arguments();
      switch (apply.operator()) {
        case NEGATE, ABS -> add(orders, x.get(0), 1);
        case SQRT -> add(orders, x.get(0), 0.5);
        case POWER -> add(orders, x.get(0), atStart.applyAsDouble(x.get(1)));
        case TIMES, DIVIDE -> {
          add(orders, x.get(0), 1);
          add(orders, x.get(1), apply.operator() == Operator.TIMES ? 1 : -1);
        }
        case PLUS, MINUS -> {
          Map<String, Double> a = orders(x.get(0));
          Map<String, Double> b = orders(x.get(1));
          a.forEach((id, order) -> orders.put(id, Math.min(order, b.getOrDefault(id, 0.0))));
          b.forEach((id, order) -> orders.putIfAbsent(id, Math.min(order, 0)));
          orders.values().removeIf(order -> order == 0);
        }
        default -> {}
      }
    }
    return orders;
  }

  private void add(Map<String, Double> orders, Formula factor, double power) {
    orders(factor).forEach((id, order) -> orders.merge(id, order * power, Double::sum));
  }

  private boolean mentions(Formula formula, Set<String> ids) {
    Formula opened = open(formula);
    if (opened instanceof Formula.Apply apply) {
      for (Formula argument : apply.arguments()) {
        if (mentions(argument, ids)) {
          return true;
        }
      }
    }
    return opened instanceof Formula.Reference reference && ids.contains(reference.id());
  }

  /** Returns the rule that a formula names, or the formula itself. */
  private Formula open(Formula formula) {
    Formula opened = formula;
    while (opensRules
        && opened instanceof Formula.Reference reference
        && ode.quantity(reference.id()).role() == Role.ASSIGNED) {
      opened = ode.quantity(reference.id()).knownValue();
    }
    return opened;
  }

  private static boolean isSum(Formula.Apply apply) {
    return apply.operator() == Operator.PLUS || apply.operator() == Operator.MINUS;
  }
}
