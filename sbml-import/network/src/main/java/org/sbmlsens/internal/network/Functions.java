package org.sbmlsens.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions of MathML by name, each reduced to {@link Operator}s. */
public final class Functions {
  private static final Formula ZERO = Formula.of(0);
  private static final Formula ONE = Formula.of(1);
  private static final int ANY = Integer.MAX_VALUE;
  private static final int LONGEST_CHAIN = 64;
  private static final Map<String, Definition> BY_NAME = new HashMap<>();

  private record Definition(int fewest, int most, Function<List<Formula>, Formula> body) {}

  static {
    defineArithmetic();
    defineTrigonometry();
    defineLogic();
  }

  private Functions() {}

  /**
   * Applies a function.
   *
   * @throws IllegalArgumentException if there is none of this name and number of arguments
   */
  public static Formula call(String name, List<Formula> arguments) {
    Definition definition = BY_NAME.get(name);
    if (definition == null) {
      throw new IllegalArgumentException("there is no function " + name);
    }
    int count = arguments.size();
    if (count < definition.fewest() || count > definition.most()) {
      throw new IllegalArgumentException(
          name + " cannot take " + count + (count == 1 ? " argument" : " arguments"));
    }
    return definition.body().apply(arguments);
  }

  private static void defineArithmetic() {
    define("plus", 0, ANY, x -> Formula.join(Operator.PLUS, x, ZERO));
    define("times", 0, ANY, x -> Formula.join(Operator.TIMES, x, ONE));
    define("min", 1, ANY, x -> Formula.join(Operator.MIN, x, ZERO));
    define("max", 1, ANY, x -> Formula.join(Operator.MAX, x, ZERO));
    define("minus", 1, 2, Functions::minus);
    define("root", 1, 2, Functions::root);
    define("piecewise", 1, ANY, Functions::piecewise);
    binary("divide", Formula::over);
    binary("power", (a, b) -> Formula.of(Operator.POWER, a, b));
    binary("quotient", Functions::quotient);
    binary("rem", (a, b) -> a.minus(b.times(quotient(a, b))));
    binary("log", Functions::logarithm);
    unary("abs", Operator.ABS);
    unary("sqrt", Operator.SQRT);
    unary("exp", Operator.EXP);
    unary("ln", Operator.LN);
    unary("log10", Operator.LOG10);
    unary("floor", Operator.FLOOR);
    unary("ceiling", Operator.CEILING);
    unary("trunc", Operator.TRUNCATE);
    unary("factorial", Operator.FACTORIAL);
  }

  private static void defineTrigonometry() {
    family("sin", "csc", Operator.SIN, x -> Formula.of(Operator.ARCSIN, x));
    family("cos", "sec", Operator.COS, x -> Formula.of(Operator.ARCCOS, x));
    family("tan", "cot", Operator.TAN, x -> Formula.of(Operator.ARCTAN, x));
    family("sinh", "csch", Operator.SINH, Functions::arcsinh);
    family("cosh", "sech", Operator.COSH, x -> lnOfSumWithRoot(x, x.times(x).minus(ONE)));
    family(
        "tanh", "coth", Operator.TANH, x -> ln(ONE.plus(x).over(ONE.minus(x))).over(Formula.of(2)));
  }

  private static void defineLogic() {
    relation("lt", (a, b) -> Formula.of(Operator.LESS, a, b));
    relation("gt", (a, b) -> Formula.of(Operator.LESS, b, a));
    relation("leq", (a, b) -> Formula.of(Operator.LESS_OR_EQUAL, a, b));
    relation("geq", (a, b) -> Formula.of(Operator.LESS_OR_EQUAL, b, a));
    relation("eq", (a, b) -> Formula.of(Operator.EQUAL, a, b));
    binary("neq", (a, b) -> not(Formula.of(Operator.EQUAL, a, b)));
    binary("implies", (a, b) -> Formula.of(Operator.OR, not(a), b));
    unary("not", Operator.NOT);
    define("and", 0, ANY, x -> connect(Operator.AND, x, ONE));
    define("or", 0, ANY, x -> connect(Operator.OR, x, ZERO));
    define("xor", 0, ANY, Functions::xor);
  }

  private static void define(
      String name, int fewest, int most, Function<List<Formula>, Formula> body) {
    BY_NAME.put(name, new Definition(fewest, most, body));
  }

  private static void unary(String name, Operator operator) {
    define(name, 1, 1, x -> new Formula.Apply(operator, x));
  }

  private static void binary(String name, BinaryOperator<Formula> body) {
    define(name, 2, 2, x -> body.apply(x.get(0), x.get(1)));
  }

  /** Defines a function, its reciprocal, and the inverses of both. */
  private static void family(
      String name, String reciprocal, Operator operator, UnaryOperator<Formula> inverse) {
    unary(name, operator);
    define(reciprocal, 1, 1, x -> ONE.over(new Formula.Apply(operator, x)));
    define("arc" + name, 1, 1, x -> inverse.apply(x.get(0)));
    define("arc" + reciprocal, 1, 1, x -> inverse.apply(ONE.over(x.get(0))));
  }

  /** Defines a relation that must hold between each argument and the next. */
  private static void relation(String name, BinaryOperator<Formula> holds) {
    define(
        name,
        1,
        ANY,
        x -> {
          List<Formula> links = new ArrayList<>();
          for (int i = 1; i < x.size(); i++) {
            links.add(holds.apply(x.get(i - 1), x.get(i)));
          }
          return Formula.join(Operator.AND, links, ONE);
        });
  }

  private static Formula minus(List<Formula> x) {
    return new Formula.Apply(x.size() == 1 ? Operator.NEGATE : Operator.MINUS, x);
  }

  private static Formula quotient(Formula a, Formula b) {
    return Formula.of(Operator.TRUNCATE, a.over(b));
  }

  private static Formula root(List<Formula> x) {
    Formula radicand = x.get(x.size() - 1);
    return x.size() == 1 || x.get(0).is(2)
        ? Formula.of(Operator.SQRT, radicand)
        : Formula.of(Operator.POWER, radicand, ONE.over(x.get(0)));
  }

  private static Formula logarithm(Formula base, Formula x) {
    return base.is(10) ? Formula.of(Operator.LOG10, x) : ln(x).over(ln(base));
  }

  /** Takes value, condition, value, condition, ..., and perhaps a last value for otherwise. */
  private static Formula piecewise(List<Formula> x) {
    if (x.size() > 2 * LONGEST_CHAIN + 1) {
      // A table of measurements can have thousands of pieces: halving keeps the tree shallow.
      int half = x.size() / 4 * 2;
      List<Formula> conditions = new ArrayList<>();
      for (int i = 1; i < half; i += 2) {
        conditions.add(x.get(i));
      }
      return Formula.of(
          Operator.IF,
          Formula.join(Operator.OR, conditions, ZERO),
          piecewise(x.subList(0, half - 1)),
          piecewise(x.subList(half, x.size())));
    }
    Formula result = x.size() % 2 == 1 ? x.get(x.size() - 1) : Formula.of(Double.NaN);
    for (int i = x.size() / 2 * 2 - 2; i >= 0; i -= 2) {
      result = Formula.of(Operator.IF, x.get(i + 1), x.get(i), result);
    }
    return result;
  }

  /** Mirrors negative arguments, for which the textbook form cancels to nothing. */
  private static Formula arcsinh(Formula x) {
    Formula size = lnOfSumWithRoot(Formula.of(Operator.ABS, x), x.times(x).plus(ONE));
    return Formula.of(
        Operator.IF, Formula.of(Operator.LESS, x, ZERO), Formula.of(Operator.NEGATE, size), size);
  }

  private static Formula lnOfSumWithRoot(Formula x, Formula radicand) {
    return ln(x.plus(Formula.of(Operator.SQRT, radicand)));
  }

  private static Formula ln(Formula x) {
    return Formula.of(Operator.LN, x);
  }

  private static Formula not(Formula x) {
    return Formula.of(Operator.NOT, x);
  }

  private static Formula connect(Operator operator, List<Formula> x, Formula neutral) {
    return x.size() == 1 ? not(not(x.get(0))) : Formula.join(operator, x, neutral);
  }

  private static Formula xor(List<Formula> x) {
    Formula odd = ZERO;
    for (Formula next : x) {
      odd = Formula.of(Operator.EQUAL, odd, not(next));
    }
    return odd;
  }
}
