package org.sbmlsens.internal.network;

import java.util.List;
import java.util.Locale;

/** Writes a formula for a person, with only the brackets that it needs. */
public final class FormulaPrinter {
  /** How tightly an expression holds together, from loosest to tightest. */
  private enum Binding {
    OR,
    AND,
    RELATION,
    SUM,
    PRODUCT,
    PREFIX,
    POWER,
    ATOM
  }

  private final StringBuilder text = new StringBuilder();

  private FormulaPrinter() {}

  /** Returns the formula in the syntax of {@link FormulaParser}; an id stands for its state. */
  public static String print(Formula formula) {
    FormulaPrinter printer = new FormulaPrinter();
    printer.write(formula, Binding.OR);
    return printer.text.toString();
  }

  /** Returns a number without a needless fraction: 2, 0.25, 1e-9, 6.02214076e23. */
  public static String print(double number) {
    return Double.toString(number).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }

  private void write(Formula formula, Binding least) {
    boolean bracketed = binding(formula).compareTo(least) < 0;
    text.append(bracketed ? "(" : "");
    if (formula instanceof Formula.Apply apply) {
      write(apply);
    } else if (formula instanceof Formula.Reference reference) {
      text.append(reference.id());
    } else {
      text.append(formula instanceof Formula.Constant number ? print(number.value()) : "time");
    }
    text.append(bracketed ? ")" : "");
  }

  private void write(Formula.Apply apply) {
    List<Formula> x = apply.arguments();
    switch (apply.operator()) {
      case OR -> infix(x, Binding.OR, " || ", Binding.OR);
      case AND -> infix(x, Binding.AND, " && ", Binding.AND);
      case LESS -> infix(x, Binding.SUM, " < ", Binding.SUM);
      case LESS_OR_EQUAL -> infix(x, Binding.SUM, " <= ", Binding.SUM);
      case EQUAL -> infix(x, Binding.SUM, " == ", Binding.SUM);
      case PLUS -> infix(x, Binding.SUM, " + ", Binding.SUM);
      case MINUS -> infix(x, Binding.SUM, " - ", Binding.PRODUCT);
      case TIMES -> infix(x, Binding.PRODUCT, " * ", Binding.PRODUCT);
      case DIVIDE -> infix(x, Binding.PRODUCT, " / ", Binding.PREFIX);
      case POWER -> infix(x, Binding.ATOM, "^", Binding.PREFIX);
      case NEGATE, NOT -> {
        text.append(apply.operator() == Operator.NOT ? "!" : "-");
        write(x.get(0), Binding.POWER);
      }
      case IF -> call("piecewise", List.of(x.get(1), x.get(0), x.get(2)));
      case TRUNCATE -> call("trunc", x);
      default -> call(apply.operator().name().toLowerCase(Locale.ROOT), x);
    }
  }

  private void infix(List<Formula> operands, Binding left, String sign, Binding right) {
    write(operands.get(0), left);
    text.append(sign);
    write(operands.get(1), right);
  }

  private void call(String function, List<Formula> arguments) {
    text.append(function);
    for (int i = 0; i < arguments.size(); i++) {
      text.append(i == 0 ? "(" : ", ");
      write(arguments.get(i), Binding.OR);
    }
    text.append(")");
  }

  private static Binding binding(Formula formula) {
    if (formula instanceof Formula.Apply apply) {
      return switch (apply.operator()) {
        case OR -> Binding.OR;
        case AND -> Binding.AND;
        case LESS, LESS_OR_EQUAL, EQUAL -> Binding.RELATION;
        case PLUS, MINUS -> Binding.SUM;
        case TIMES, DIVIDE -> Binding.PRODUCT;
        case NEGATE, NOT -> Binding.PREFIX;
        case POWER -> Binding.POWER;
        default -> Binding.ATOM;
      };
    }
    boolean negative = formula instanceof Formula.Constant number && number.value() < 0;
    return negative ? Binding.PREFIX : Binding.ATOM;
  }
}
