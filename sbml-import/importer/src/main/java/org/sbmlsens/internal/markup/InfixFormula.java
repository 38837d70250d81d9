package org.sbmlsens.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.RefusalException;

/**
 * Turns a Level 1 formula into MathML.
 *
 * <p>JSBML reads these with the Level 3 grammar, which differs: in Level 1, {@code log} is the
 * natural logarithm, a minus sign binds tighter than {@code ^}, {@code ^} groups from the left, and
 * {@code time} or {@code avogadro} is an id like any other.
 */
final class InfixFormula {
  private static final Pattern OPERAND = Pattern.compile(Numbers.UNSIGNED + "|[A-Za-z_]\\w*+");
  private static final List<String> LOOSEST_FIRST = List.of("+-", "*/", "^");
  private static final Map<Character, String> SIGNS =
      Map.of('+', "plus", '-', "minus", '*', "times", '/', "divide", '^', "power");
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "acos",
          "arccos",
          "asin",
          "arcsin",
          "atan",
          "arctan",
          "ceil",
          "ceiling",
          "log",
          "ln",
          "log10",
          "log",
          "pow",
          "power",
          "sqrt",
          "root",
          "inf",
          "infinity",
          "nan",
          "notanumber");
  // A bracket costs this parser six calls, so it counts for more than an element does.
  private static final int DEPTH_OF_A_BRACKET = 4;

  private final String text;
  private final Element holder;
  private final @Nullable String owner;
  private final Set<String> ids;
  private final Matcher operand;
  private int position;
  private int operands;

  private InfixFormula(String text, Element holder, @Nullable String owner, Set<String> ids) {
    this.text = text;
    this.holder = holder;
    this.owner = owner;
    this.ids = ids;
    operand = OPERAND.matcher(text);
  }

  /**
   * Returns the {@code math} element for a formula.
   *
   * @param holder the element that has the formula
   * @param owner the id that messages name
   * @param ids the model's ids, which hide constants of the same name
   */
  static Element parse(String text, Element holder, @Nullable String owner, Set<String> ids) {
    InfixFormula parser = new InfixFormula(text, holder, owner, ids);
    Element formula = parser.chain(0, 0);
    if (parser.peek() != 0) {
      throw parser.unexpected();
    }
    parser.checkDepth(formula, 0);
    return new Element("math", holder.line()).add(formula);
  }

  private Element chain(int precedence, int depth) {
    if (precedence == LOOSEST_FIRST.size()) {
      return signed(depth);
    }
    Element left = chain(precedence + 1, depth);
    char previous = 0;
    while (LOOSEST_FIRST.get(precedence).indexOf(peek()) >= 0) {
      char sign = text.charAt(position++);
      Element right = chain(precedence + 1, depth);
      boolean sameSumOrProduct = sign == previous && (sign == '+' || sign == '*');
      left =
          sameSumOrProduct
              ? left.add(right)
              : MathMl.apply(SIGNS.getOrDefault(sign, ""), left, right);
      previous = sign;
    }
    return left;
  }

  private Element signed(int depth) {
    if (depth > Document.MAX_DEPTH) {
      throw Document.tooDeep(holder);
    } else if (++operands > Document.MAX_ELEMENTS) {
      throw Document.tooLarge();
    } else if (take('-')) {
      return MathMl.apply("minus", signed(depth + 1));
    } else if (take('+')) {
      return signed(depth + 1);
    } else if (take('(')) {
      Element inner = chain(0, depth + DEPTH_OF_A_BRACKET);
      expect(')');
      return inner;
    } else if (!operand.region(position, text.length()).lookingAt()) {
      throw unexpected();
    }
    String word = operand.group();
    position = operand.end();
    if (word.charAt(0) <= '9') {
      return new Element("cn", holder.line()).withText(word);
    } else if (take('(')) {
      return call(word, arguments(depth + DEPTH_OF_A_BRACKET));
    }
    boolean constant = !ids.contains(word) && MathMl.CONSTANTS.contains(mathMlName(word));
    return constant ? new Element(mathMlName(word), holder.line()) : MathMl.name(word);
  }

  private List<Element> arguments(int depth) {
    List<Element> arguments = new ArrayList<>();
    if (!take(')')) {
      do {
        arguments.add(chain(0, depth));
      } while (take(','));
      expect(')');
    }
    return arguments;
  }

  /** Besides Level 1's own functions, takes those that libSBML writes when it converts a model. */
  private Element call(String function, List<Element> arguments) {
    String name = mathMlName(function);
    int count = arguments.size();
    if (name.equals("sqr") && count == 1) {
      return MathMl.apply("power", arguments.get(0), new Element("cn", 0).withText("2"));
    } else if (count == 2 && (function.equals("root") || function.equals("log"))) {
      Element qualifier = new Element(function.equals("root") ? "degree" : "logbase", 0);
      return MathMl.apply(function, qualifier.add(arguments.get(0)), arguments.get(1));
    } else if (name.equals("piecewise")) {
      Element piecewise = new Element(name, holder.line());
      for (int i = 0; i < count; i += 2) {
        Element part = new Element(i + 1 < count ? "piece" : "otherwise", 0);
        part.setChildren(arguments.subList(i, Math.min(i + 2, count)));
        piecewise.add(part);
      }
      return piecewise;
    }
    Element head =
        MathMl.OPERATORS.contains(name)
            ? new Element(name, holder.line())
            : name.equals("delay") ? MathMl.symbol(name) : MathMl.name(function);
    Element call = new Element("apply", holder.line()).add(head);
    arguments.forEach(call::add);
    return call;
  }

  private static String mathMlName(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return SPELLINGS.getOrDefault(lower, lower);
  }

  /** A long run of differences or quotients nests without any bracket. */
  private void checkDepth(Element node, int depth) {
    if (depth > Document.MAX_DEPTH) {
      throw Document.tooDeep(holder);
    }
    for (Element child : node.children()) {
      checkDepth(child, depth + 1);
    }
  }

  /** Moves to the next character that is not a space and returns it, or 0 at the end. */
  private char peek() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : 0;
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted) {
    if (!take(wanted)) {
      throw unexpected();
    }
  }

  private RefusalException unexpected() {
    return new RefusalException(
        "bad-level1-formula",
        owner,
        "The formula '"
            + Element.brief(text)
            + "' of "
            + holder
            + (peek() == 0 ? " ends too soon" : " cannot be read at character " + (position + 1))
            + ". Correct the formula.");
  }
}
