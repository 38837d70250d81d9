package org.sbmlsens.internal.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sbmlsens.diagnostic.RefusalException;

/** Refuses ids that are malformed or taken, which JSBML would leave unset. */
final class Identifiers {
  private static final Pattern SID = Pattern.compile("[A-Za-z_]\\w*+");

  private Identifiers() {}

  static void check(Element root) {
    Map<String, Element> models = new HashMap<>();
    for (Element definition : root.list("comp:listOfExternalModelDefinitions")) {
      declare(definition, models);
    }
    for (Element definition : root.list("comp:listOfModelDefinitions")) {
      declare(definition, models);
      checkModel(definition);
    }
    Element model = root.child("model");
    if (model != null) {
      checkModel(model);
    }
  }

  private static boolean isValid(String id) {
    return SID.matcher(id).matches();
  }

  private static void checkModel(Element model) {
    Map<String, Element> symbols = new HashMap<>();
    Map<String, Element> units = new HashMap<>();
    Map<String, Element> ports = new HashMap<>();
    model.forEachComponent(
        element -> {
          switch (element.name()) {
            case "unitDefinition" -> declare(element, units);
            case "comp:port" -> declare(element, ports);
            case "listOfLocalParameters" -> declareLocals(element.children());
            case "functionDefinition",
                "compartment",
                "species",
                "parameter",
                "reaction",
                "speciesReference",
                "event",
                "comp:submodel" ->
                declare(element, symbols);
            default -> {}
          }
        });
    // Nothing refers to the main model, so a title in place of its id does no harm.
    String id = model.get("id");
    if (id != null && !isValid(id)) {
      model.set("name", model.get("name", id)).remove("id");
    }
  }

  private static void declareLocals(List<Element> parameters) {
    Map<String, Element> locals = new HashMap<>();
    for (Element parameter : parameters) {
      declare(parameter, locals);
    }
  }

  private static void declare(Element element, Map<String, Element> scope) {
    String id = element.get("id");
    if (id == null) {
      return;
    }
    if (!isValid(id)) {
      throw Grammar.badValue(
          element, "id", "ASCII letters, digits and underscores, with no digit first");
    }
    Element first = scope.putIfAbsent(id, element);
    if (first != null) {
      throw new RefusalException(
          "duplicate-id", id, element + " has the same id as " + first + ". Rename one of them.");
    }
  }
}
