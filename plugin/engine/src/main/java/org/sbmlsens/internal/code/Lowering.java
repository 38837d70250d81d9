package org.sbmlsens.internal.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Operator;

/** Turns formulas into code. */
public final class Lowering {
  private final Code code;
  private final ToIntFunction<Node> constantOf;
  private final Predicate<Node> hasRow;
  private final ToIntFunction<Node> rowOf;
  private final WholePowers powers;
  private final Map<Node, Value> lowered = new HashMap<>();

  /**
   * Prepares to add to some code.
   *
   * @param constantOf the index of a fixed term among the constants
   * @param hasRow whether a term is in a row already, as every variable must be
   */
  public Lowering(
      Code code,
      ToIntFunction<Node> constantOf,
      Predicate<Node> hasRow,
      ToIntFunction<Node> rowOf) {
    this(code, constantOf, hasRow, rowOf, WholePowers.NONE);
  }

  /** The same, for code in which some powers are products. */
  public Lowering(
      Code code,
      ToIntFunction<Node> constantOf,
      Predicate<Node> hasRow,
      ToIntFunction<Node> rowOf,
      WholePowers powers) {
    this.powers = powers;
    this.code = code;
    this.constantOf = constantOf;
    this.hasRow = hasRow;
    this.rowOf = rowOf;
  }

  /** Whether a term's operator has no vector instruction that rounds as the scalar one does. */
  public static boolean needsCall(Node node) {
    return !node.isLeaf()
        && switch (node.operator()) {
          case PLUS,
              MINUS,
              TIMES,
              DIVIDE,
              MIN,
              MAX,
              NEGATE,
              ABS,
              SQRT,
              LESS,
              LESS_OR_EQUAL,
              EQUAL,
              AND,
              OR,
              NOT,
              IF ->
              false;
          default -> true;
        };
  }

  public Value of(Node root) {
    for (Node node :
        Tape.below(List.of(root), n -> lowered.containsKey(n) || n.isFixed() || hasRow.test(n))) {
      if (!lowered.containsKey(node)) {
        lowered.put(node, lower(node));
      }
    }
    return done(root);
  }

  private Value done(Node node) {
    return Objects.requireNonNull(lowered.get(node));
  }

  private Value lower(Node node) {
    if (node.isFixed()) {
      return node.is(Node.Leaf.LITERAL)
          ? code.literal(node.value())
          : code.constant(constantOf.applyAsInt(node));
    }
    if (hasRow.test(node)) {
      return code.load(rowOf.applyAsInt(node));
    }
    Value[] x = new Value[node.arguments().size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = done(node.argument(i));
    }
    Value no = code.literal(0);
    Value yes = code.literal(1);
    Operator operator = node.operator();
    return switch (operator) {
      case PLUS -> code.apply(Opcode.ADD, x);
      case MINUS -> code.apply(Opcode.SUB, x);
      case TIMES -> code.apply(Opcode.MUL, x);
      case DIVIDE -> code.apply(Opcode.DIV, x);
      case MIN -> code.apply(Opcode.MIN, x);
      case MAX -> code.apply(Opcode.MAX, x);
      case NEGATE -> code.apply(Opcode.NEG, x);
      case ABS -> code.apply(Opcode.ABS, x);
      case SQRT -> code.apply(Opcode.SQRT, x);
      case LESS -> code.apply(Opcode.IF_LT, x[0], x[1], yes, no);
      case LESS_OR_EQUAL -> code.apply(Opcode.IF_LE, x[0], x[1], yes, no);
      case EQUAL -> code.apply(Opcode.IF_EQ, x[0], x[1], yes, no);
      case AND -> choose(x[0], choose(x[1], yes, no), no);
      case OR -> choose(x[0], yes, choose(x[1], yes, no));
      case NOT -> choose(x[0], no, yes);
      case IF -> choose(x[0], x[1], x[2]);
      default -> powers.has(node) ? powers.multiply(code, node, x[0]) : code.call(operator, x);
    };
  }

  /** A condition that is itself a choice between 1 and 0 is not compared a second time. */
  private Value choose(Value condition, Value then, Value otherwise) {
    List<Value> parts = condition.arguments;
    if (parts.size() == 4
        && parts.get(2).equals(code.literal(1))
        && parts.get(3).equals(code.literal(0))) {
      return code.apply(condition.opcode, parts.get(0), parts.get(1), then, otherwise);
    }
    return code.apply(Opcode.IF_EQ, condition, code.literal(0), otherwise, then);
  }
}
