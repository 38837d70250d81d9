package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Signs;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Operator;

/**
 * Turns formulas into code for their bounds over a box of counts and times. Where a formula may
 * have no value in the box, a bound is not finite.
 */
public final class Enclosure {
  private static final Set<Operator> KEEPING_SIGNS =
      Set.of(
          Operator.PLUS,
          Operator.TIMES,
          Operator.DIVIDE,
          Operator.POWER,
          Operator.LESS,
          Operator.LESS_OR_EQUAL);

  private final Code code;
  private final Lowering points;
  private final Signs signs;
  private final Function<Node, Bounds> box;
  private final Map<Node, Bounds> known = new HashMap<>();

  /** The terms that may be infinite or have no value. */
  private final Set<Node> doubtful = new HashSet<>();

  private final Value zero;
  private final Value one;

  /** The least and the most that a term can be. */
  public record Bounds(Value low, Value high) {
    boolean isPoint() {
      return low.equals(high);
    }
  }

  /**
   * Prepares to add to some code.
   *
   * @param points lowers the terms that read neither a count nor the time
   * @param box the bounds of a count or of the time, which are never negative
   */
  public Enclosure(Code code, Lowering points, Signs signs, Function<Node, Bounds> box) {
    this.code = code;
    this.points = points;
    this.signs = signs;
    this.box = box;
    zero = code.literal(0);
    one = code.literal(1);
  }

  /** Whether there is code for the bounds of some formulas. */
  public static boolean handles(List<Node> formulas) {
    return Tape.below(formulas, Enclosure::isPoint).stream()
        .noneMatch(
            node -> !isPoint(node) && (node.is(Operator.TAN) || node.is(Operator.FACTORIAL)));
  }

  /** Whether a term has one value in the whole box. */
  private static boolean isPoint(Node node) {
    return !node.reads(Node.Leaf.COUNTED) && !node.reads(Node.Leaf.TIME);
  }

  public Bounds of(Node root) {
    for (Node node : Tape.below(List.of(root), n -> known.containsKey(n) || isPoint(n))) {
      if (!known.containsKey(node)) {
        known.put(
            node,
            isPoint(node)
                ? hull(points.of(node))
                : node.isLeaf()
                    ? box.apply(node)
                    : undefinedInBoth(node, signed(node, enclose(node))));
      }
    }
    return done(root);
  }

  /** Returns whether a condition must hold, and whether it may, each as 1 or 0. */
  public Bounds truthOf(Node condition) {
    Bounds value = of(condition);
    if (condition.is(Operator.LESS) || condition.is(Operator.LESS_OR_EQUAL)) {
      return value;
    }
    return not(equal(value, hull(zero)));
  }

  private boolean hasNoNegativeArgument(Node node) {
    return node.arguments().stream().allMatch(signs::isNeverNegative);
  }

  private Bounds done(Node node) {
    return Objects.requireNonNull(known.get(node));
  }

  /**
   * Makes both bounds NaN if the term has no value somewhere in the box. Its ends alone would miss
   * zero times infinity, and a comparison looks at only one bound. An infinity itself may stay.
   */
  private Bounds undefinedInBoth(Node node, Bounds bounds) {
    if (!mayBeUndefined(node) && node.arguments().stream().noneMatch(doubtful::contains)) {
      return bounds;
    }
    doubtful.add(node);
    List<Value> probes =
        Stream.concat(Stream.of(bounds.low, bounds.high), probes(node).stream())
            .distinct()
            .toList();
    if (signs.isNeverNegative(node) && hasNoNegativeArgument(node)) {
      // Infinities of one sign do not cancel, so one sum shows every NaN.
      probes =
          List.of(probes.stream().reduce((x, y) -> code.apply(Opcode.ADD, x, y)).orElseThrow());
    }
    Bounds result = bounds;
    for (Value probe : probes) {
      result =
          new Bounds(
              code.apply(Opcode.IF_EQ, probe, probe, result.low, probe),
              code.apply(Opcode.IF_EQ, probe, probe, result.high, probe));
    }
    return result;
  }

  /** Returns numbers that are NaN where zeros or infinities of the two arguments can meet. */
  private List<Value> probes(Node node) {
    Node first = node.argument(0);
    Node last = node.argument(node.arguments().size() - 1);
    Bounds a = done(first);
    Bounds b = done(last);
    boolean areBothDoubtful = doubtful.contains(first) && doubtful.contains(last);
    Bounds sizeOfA = signs.isNeverNegative(first) ? a : magnitude(a);
    Bounds sizeOfB = signs.isNeverNegative(last) ? b : magnitude(b);
    Value zeros =
        code.apply(
            Opcode.IF_EQ,
            code.apply(Opcode.ADD, sizeOfA.low, sizeOfB.low),
            zero,
            code.literal(Double.NaN),
            zero);
    Bounds pair =
        switch (node.operator()) {
          case PLUS -> areBothDoubtful ? bothEnds(Opcode.ADD, a, reversed(b)) : hull(zero);
          case MINUS -> areBothDoubtful ? bothEnds(Opcode.SUB, a, b) : hull(zero);
          case TIMES -> bothEnds(Opcode.MUL, sizeOfA, reversed(sizeOfB));
          case DIVIDE ->
              new Bounds(
                  zeros,
                  areBothDoubtful
                      ? code.apply(Opcode.ABS, code.apply(Opcode.SUB, sizeOfA.high, sizeOfB.high))
                      : zero);
          // One to an infinite power has no value either.
          case POWER ->
              doubtful.contains(last)
                  ? hull(code.apply(Opcode.MUL, sizeOfB.high, zero))
                  : hull(zero);
          default -> hull(zero);
        };
    return Stream.of(pair.low, pair.high).distinct().filter(probe -> !probe.equals(zero)).toList();
  }

  /** Whether a term that moves may have no finite value though its arguments have. */
  public static boolean mayBeUndefined(Node node) {
    return !isPoint(node)
        && (Lowering.needsCall(node)
            || node.is(Operator.SQRT)
            || (node.is(Operator.DIVIDE) && !node.argument(1).isFixed()));
  }

  /** Products and quotients rely on a proven sign, which loose bounds might not show. */
  private Bounds signed(Node node, Bounds bounds) {
    boolean isShown = KEEPING_SIGNS.contains(node.operator()) && hasNoNegativeArgument(node);
    return isShown || !signs.isNeverNegative(node)
        ? bounds
        : new Bounds(code.apply(Opcode.MAX, bounds.low, zero), bounds.high);
  }

  private Bounds enclose(Node node) {
    Node first = node.argument(0);
    Node last = node.argument(node.arguments().size() - 1);
    Bounds a = done(first);
    Bounds b = done(last);
    Operator operator = node.operator();
    return switch (operator) {
      case PLUS -> bothEnds(Opcode.ADD, a, b);
      case MINUS -> difference(first, last);
      case TIMES -> product(first, last);
      case DIVIDE -> quotient(first, last);
      case POWER -> power(first, last);
      case MIN -> bothEnds(Opcode.MIN, a, b);
      case MAX -> bothEnds(Opcode.MAX, a, b);
      case NEGATE -> new Bounds(code.apply(Opcode.NEG, a.high), code.apply(Opcode.NEG, a.low));
      case ABS -> magnitude(a);
      case SQRT -> new Bounds(code.apply(Opcode.SQRT, a.low), code.apply(Opcode.SQRT, a.high));
      case EXP, LN, LOG10, FLOOR, CEILING, TRUNCATE, ARCSIN, ARCTAN, SINH, TANH ->
          rising(operator, a);
      case ARCCOS -> rising(operator, reversed(a));
      case COSH -> rising(operator, magnitude(a));
      case SIN, COS -> wave(operator, a);
      case LESS -> less(a, b);
      case LESS_OR_EQUAL -> lessOrEqual(a, b);
      case EQUAL -> equal(a, b);
      case AND -> bothEnds(Opcode.MUL, truthOf(first), truthOf(last));
      case OR -> bothEnds(Opcode.MAX, truthOf(first), truthOf(last));
      case NOT -> not(truthOf(first));
      case IF -> choice(first, done(node.argument(1)), b);
      case TAN, FACTORIAL, INTEGRAL, PEAK ->
          throw new IllegalArgumentException("no bounds on " + operator);
    };
  }

  /** The backward rate of a law is the law less its forward rate, which must cancel. */
  private Bounds difference(Node a, Node b) {
    return b.is(Operator.IF) && b.argument(1).is(0) && b.argument(2).equals(a)
        ? choice(b.argument(0), done(a), hull(zero))
        : bothEnds(Opcode.SUB, done(a), reversed(done(b)));
  }

  private Bounds product(Node a, Node b) {
    if (signs.isNeverNegative(a) && signs.isNeverNegative(b)) {
      return bothEnds(Opcode.MUL, done(a), done(b));
    }
    return a.equals(b)
        ? bothEnds(Opcode.MUL, magnitude(done(a)), magnitude(done(a)))
        : corners((x, y) -> code.apply(Opcode.MUL, x, y), done(a), done(b));
  }

  private Bounds quotient(Node a, Node b) {
    if (signs.isNeverNegative(a) && signs.isNeverNegative(b)) {
      return bothEnds(Opcode.DIV, done(a), divisors(b, factorsOf(a)));
    }
    Bounds corners = corners((x, y) -> code.apply(Opcode.DIV, x, y), done(a), done(b));
    return done(b).isPoint()
        ? corners
        : undefinedUnless(
            code.apply(Opcode.IF_LT, zero, magnitude(done(b)).low, one, zero), corners);
  }

  /**
   * Returns what to divide a product's low and its high end by. Such a quotient as x / (K + x)
   * rises with x, so x is at the same end above and below the line. That keeps the bounds of a
   * saturated rate close.
   *
   * @param factors of the product; each may stand only once in each term of a sum
   */
  private Bounds divisors(Node node, List<Node> factors) {
    if (factors.remove(node)) {
      return done(node);
    }
    if (factors.isEmpty()
        || isPoint(node)
        || !(node.is(Operator.PLUS) || node.is(Operator.TIMES))
        || !hasNoNegativeArgument(node)) {
      return reversed(done(node));
    }
    List<Node> forSecond = node.is(Operator.PLUS) ? new ArrayList<>(factors) : factors;
    Bounds first = divisors(node.argument(0), factors);
    Bounds second = divisors(node.argument(1), forSecond);
    if (node.is(Operator.PLUS)) {
      factors.removeIf(factor -> !forSecond.remove(factor));
    }
    return bothEnds(node.is(Operator.PLUS) ? Opcode.ADD : Opcode.MUL, first, second);
  }

  /** Returns the factors that move, of a term that is never negative. */
  private List<Node> factorsOf(Node node) {
    if (isPoint(node)) {
      return new ArrayList<>();
    }
    boolean splits = node.is(Operator.TIMES) && hasNoNegativeArgument(node);
    Stream<Node> factors =
        splits
            ? node.arguments().stream().flatMap(each -> factorsOf(each).stream())
            : Stream.of(node);
    return factors.collect(Collectors.toCollection(ArrayList::new));
  }

  private Bounds power(Node base, Node exponent) {
    Bounds a = done(base);
    Bounds b = done(exponent);
    Bounds corners = corners((x, y) -> code.call(Operator.POWER, x, y), a, b);
    if (signs.isNeverNegative(base)) {
      return corners;
    }
    if (!b.isPoint()) {
      return undefinedUnless(code.apply(Opcode.IF_LE, zero, a.low, one, zero), corners);
    }
    // Minus infinity has every power, so the ends may miss that those beside it have none.
    Value ofNegative =
        code.apply(
            Opcode.IF_LT, a.low, zero, code.call(Operator.POWER, code.literal(-1), b.low), one);
    corners = undefinedUnless(code.apply(Opcode.IF_EQ, ofNegative, ofNegative, one, zero), corners);
    // The only turn or pole of a power is at zero.
    Value atZero = code.apply(Opcode.IF_LT, b.low, zero, code.literal(Double.NaN), zero);
    return hull(
        corners.low,
        corners.high,
        code.apply(Opcode.IF_LT, zero, magnitude(a).low, corners.low, atZero));
  }

  /** A sine or cosine moves no further than its argument does. */
  private Bounds wave(Operator operator, Bounds a) {
    Value reach = code.apply(Opcode.MUL, code.apply(Opcode.SUB, a.high, a.low), code.literal(0.5));
    Value middle = code.call(operator, code.apply(Opcode.ADD, a.low, reach));
    return new Bounds(
        code.apply(Opcode.MAX, code.apply(Opcode.SUB, middle, reach), code.literal(-1)),
        code.apply(Opcode.MIN, code.apply(Opcode.ADD, middle, reach), one));
  }

  private Bounds choice(Node condition, Bounds then, Bounds otherwise) {
    Bounds truth = truthOf(condition);
    Bounds must = select(truth.low, then, otherwise);
    Bounds may = select(truth.high, then, otherwise);
    return new Bounds(hull(must.low, may.low).low, hull(must.high, may.high).high);
  }

  private Bounds select(Value truth, Bounds then, Bounds otherwise) {
    return new Bounds(
        code.apply(Opcode.IF_EQ, truth, zero, otherwise.low, then.low),
        code.apply(Opcode.IF_EQ, truth, zero, otherwise.high, then.high));
  }

  private Bounds undefinedUnless(Value truth, Bounds bounds) {
    return select(truth, bounds, hull(code.literal(Double.NaN)));
  }

  /** Both comparisons fail on a NaN, which thereby leaves the truth open. */
  private Bounds less(Bounds a, Bounds b) {
    return new Bounds(
        code.apply(Opcode.IF_LT, a.high, b.low, one, zero),
        code.apply(Opcode.IF_LE, b.high, a.low, zero, one));
  }

  private Bounds lessOrEqual(Bounds a, Bounds b) {
    return new Bounds(
        code.apply(Opcode.IF_LE, a.high, b.low, one, zero),
        code.apply(Opcode.IF_LT, b.high, a.low, zero, one));
  }

  private Bounds equal(Bounds a, Bounds b) {
    return bothEnds(Opcode.MUL, lessOrEqual(a, b), lessOrEqual(b, a));
  }

  private Bounds not(Bounds truth) {
    return bothEnds(Opcode.SUB, hull(one), reversed(truth));
  }

  private Bounds magnitude(Bounds a) {
    Value nearest = code.apply(Opcode.MAX, a.low, code.apply(Opcode.NEG, a.high));
    return new Bounds(
        code.apply(Opcode.MAX, nearest, zero),
        code.apply(Opcode.MAX, a.high, code.apply(Opcode.NEG, a.low)));
  }

  private Bounds rising(Operator operator, Bounds a) {
    return new Bounds(code.call(operator, a.low), code.call(operator, a.high));
  }

  private Bounds bothEnds(Opcode opcode, Bounds a, Bounds b) {
    return new Bounds(code.apply(opcode, a.low, b.low), code.apply(opcode, a.high, b.high));
  }

  private static Bounds reversed(Bounds a) {
    return new Bounds(a.high, a.low);
  }

  private Bounds corners(BinaryOperator<Value> operation, Bounds a, Bounds b) {
    return hull(
        operation.apply(a.low, b.low),
        operation.apply(a.low, b.high),
        operation.apply(a.high, b.low),
        operation.apply(a.high, b.high));
  }

  private Bounds hull(Value... values) {
    List<Value> distinct = Stream.of(values).distinct().toList();
    return new Bounds(
        distinct.stream().reduce((x, y) -> code.apply(Opcode.MIN, x, y)).orElseThrow(),
        distinct.stream().reduce((x, y) -> code.apply(Opcode.MAX, x, y)).orElseThrow());
  }
}
