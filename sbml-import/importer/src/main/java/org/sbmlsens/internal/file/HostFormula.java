package org.sbmlsens.internal.file;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.sbml.jsbml.ASTNode;
import org.sbmlsens.internal.markup.Document;
import org.sbmlsens.internal.markup.Element;
import org.sbmlsens.internal.markup.MathMl;

/** Copies a formula of a host's document as MathML, with its numbers exact. */
final class HostFormula {
  private final Element holder;
  private int elements;

  private HostFormula(Element holder) {
    this.holder = holder;
  }

  /** Returns the {@code math} element for the formula of an element at some depth. */
  static Element copy(ASTNode formula, Element holder, int depth) {
    return new Element("math", 0).add(new HostFormula(holder).copyOf(formula, depth + 2));
  }

  private Element copyOf(ASTNode node, int depth) {
    if (depth > Document.MAX_DEPTH) {
      throw Document.tooDeep(holder);
    } else if (++elements > Document.MAX_ELEMENTS) {
      throw Document.tooLarge();
    }
    Element copy = start(node);
    List<ASTNode> children = node.getChildren();
    int count = children.size();
    for (int i = 0; i < count; i++) {
      Element child = copyOf(children.get(i), depth + 1);
      if (copy.is("piecewise") && i % 2 == 1) {
        copy.children().get(i / 2).add(child);
      } else {
        String wrapper = wrapperOf(node.getType(), i, count);
        copy.add(wrapper.isEmpty() ? child : new Element(wrapper, 0).add(child));
      }
    }
    return copy;
  }

  /** Returns the element for a node, without the node's children. */
  private static Element start(ASTNode node) {
    return switch (node.getType()) {
      // JSBML's own conversion throws if the mantissa itself prints with an exponent.
      case REAL_E -> MathMl.scientific(node.getMantissa(), node.getExponent());
      case INTEGER, REAL, RATIONAL ->
          new Element("cn", 0).withText(Double.toString(node.getReal()));
      case NAME -> MathMl.name(node.isSetName() ? node.getName() : "");
      case NAME_TIME -> MathMl.symbol("time");
      case NAME_AVOGADRO -> MathMl.symbol("avogadro");
      case CONSTANT_E -> new Element("exponentiale", 0);
      case CONSTANT_PI, CONSTANT_TRUE, CONSTANT_FALSE, LAMBDA, FUNCTION_PIECEWISE ->
          new Element(lastWordOf(node), 0);
      case FUNCTION -> call(MathMl.name(node.isSetName() ? node.getName() : ""));
      case FUNCTION_DELAY -> call(MathMl.symbol("delay"));
      case FUNCTION_RATE_OF -> call(MathMl.symbol("rateOf"));
      case FUNCTION_CSYMBOL ->
          call(
              new Element("csymbol", 0)
                  .set("definitionURL", Objects.toString(node.getDefinitionURL(), "")));
      default -> MathMl.apply(lastWordOf(node));
    };
  }

  /** Returns the element that MathML puts around a child and JSBML does not keep, if any. */
  private static String wrapperOf(ASTNode.Type type, int index, int count) {
    boolean last = index == count - 1;
    return switch (type) {
      case FUNCTION_PIECEWISE -> last ? "otherwise" : "piece";
      case LAMBDA -> last ? "" : "bvar";
      case FUNCTION_ROOT -> last ? "" : "degree";
      case FUNCTION_LOG -> last ? "" : "logbase";
      default -> "";
    };
  }

  private static Element call(Element function) {
    return new Element("apply", 0).add(function);
  }

  /** JSBML's types end in MathML's names: FUNCTION_ARCSIN, RELATIONAL_GEQ, PLUS. */
  private static String lastWordOf(ASTNode node) {
    String type = node.getType().name();
    return type.substring(type.lastIndexOf('_') + 1).toLowerCase(Locale.ROOT);
  }
}
