package org.sbmlsens.internal.markup;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites a Level 1 document as Level 2, which says the same in other words. */
final class LevelOne {
  private final Set<String> ids = new HashSet<>();
  private final Set<String> setByRules = new HashSet<>();
  private int formulaElements;

  private LevelOne() {}

  static void upgrade(Element root) {
    LevelOne upgrade = new LevelOne();
    root.forEachComponent(upgrade::respell);
    Element model = root.child("model");
    if (model != null) {
      upgrade.declareVariablesOfRules(model);
    }
    upgrade.complete(root, null);
  }

  private void respell(Element element) {
    move(element, "specie", "species");
    switch (element.name()) {
      case "specie", "species" -> {
        element.rename("species");
        move(element, "units", "substanceUnits");
      }
      case "specieReference", "speciesReference" -> {
        element.rename("speciesReference");
        divideStoichiometry(element);
      }
      case "compartment" -> {
        move(element, "volume", "size");
        element.set("size", element.get("size", "1"));
      }
      case "specieConcentrationRule", "speciesConcentrationRule" -> rule(element, "species");
      case "compartmentVolumeRule" -> rule(element, "compartment");
      case "parameterRule" -> rule(element, "name");
      default -> {}
    }
    if (!element.has("id")) {
      move(element, "name", "id");
    }
    if (!element.is("model") && !element.is("unitDefinition")) {
      ids.add(element.get("id", "").strip());
    }
  }

  private void rule(Element rule, String variableAttribute) {
    move(rule, variableAttribute, "variable");
    setByRules.add(rule.get("variable", "").strip());
    String type = rule.get("type", "scalar").strip();
    if (!type.equals("scalar") && !type.equals("rate")) {
      throw Grammar.badValue(rule, "type", "'scalar' or 'rate'");
    }
    rule.remove("type");
    rule.rename(type.equals("rate") ? "rateRule" : "assignmentRule");
  }

  private static void divideStoichiometry(Element reference) {
    if (reference.has("denominator")) {
      double quotient = number(reference, "stoichiometry") / number(reference, "denominator");
      reference.set("stoichiometry", Double.toString(quotient)).remove("denominator");
    }
  }

  private static double number(Element element, String attribute) {
    OptionalDouble value = Numbers.parse(element.get(attribute, "1").strip());
    return value.orElseThrow(() -> Grammar.badValue(element, attribute, "a number"));
  }

  /** Tools that wrote Level 1 let a rule bring in its own parameter. */
  private void declareVariablesOfRules(Element model) {
    Element parameters = model.child("listOfParameters");
    for (Element rule : model.list("listOfRules")) {
      String variable = rule.get("variable", "").strip();
      if (!variable.isEmpty() && ids.add(variable)) {
        if (parameters == null) {
          parameters = new Element("listOfParameters", 0);
          model.add(parameters);
        }
        parameters.add(new Element("parameter", rule.line()).set("id", variable));
      }
    }
  }

  /** Adds what needs the whole model to be known: the formulas, and which values may change. */
  private void complete(Element element, @Nullable String outerLabel) {
    String label = element.label() == null ? outerLabel : element.label();
    for (Element child : element.children()) {
      complete(child, label);
    }
    if ((element.is("parameter") || element.is("compartment")) && setByRules.contains(label)) {
      element.set("constant", "false");
    }
    // In a host's document, JSBML has taken such ids for symbols that Level 1 does not have.
    String word = element.is("csymbol") ? element.text() : element.name();
    if (Set.of("time", "avogadro", "pi").contains(word) && ids.contains(word)) {
      element.withText(word).rename("ci");
    }
    String formula = element.remove("formula");
    if (formula != null && !formula.isBlank() && element.child("math") == null) {
      element.add(counted(InfixFormula.parse(formula, element, label, ids)));
    }
  }

  private Element counted(Element math) {
    formulaElements += math.size();
    if (formulaElements > Document.MAX_ELEMENTS) {
      throw Document.tooLarge();
    }
    return math;
  }

  private static void move(Element element, String from, String to) {
    String value = element.remove(from);
    if (value != null) {
      element.set(to, value);
    }
  }
}
