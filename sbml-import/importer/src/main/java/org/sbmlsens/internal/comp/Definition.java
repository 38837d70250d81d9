package org.sbmlsens.internal.comp;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.markup.Document;
import org.sbmlsens.internal.markup.Element;

/** A model as its file defines it, indexed by each kind of id. All its instances share it. */
final class Definition {
  /** The elements whose ids formulas and attributes use. */
  static final Set<String> SYMBOLS =
      Set.of(
          "functionDefinition",
          "compartment",
          "species",
          "parameter",
          "reaction",
          "speciesReference");

  final Element model;
  final Document document;

  /** The file's path from the main model's folder, or nothing for the main file itself. */
  final String path;

  final int size;

  private final Map<String, Element> ids = new HashMap<>();
  private final Map<String, Element> units = new HashMap<>();
  private final Map<String, Element> ports = new HashMap<>();
  private final Map<String, Element> metaIds = new HashMap<>();
  private final Map<Element, Element> parents = new HashMap<>();

  Definition(Element model, Document document, String path) {
    this.model = model;
    this.document = document;
    this.path = path;
    size = model.size();
    for (Element child : model.children()) {
      child.forEachComponent(this::index);
    }
  }

  /** Returns what a portRef, unitRef, metaIdRef or idRef attribute points to. */
  @Nullable Element find(String attribute, String id) {
    return switch (attribute) {
      case "portRef" -> ports.get(id);
      case "unitRef" -> units.get(id);
      case "metaIdRef" -> metaIds.get(id);
      default -> ids.get(id);
    };
  }

  /** Returns the element that holds another, or null for the model's own lists. */
  @Nullable Element parentOf(Element element) {
    return parents.get(element);
  }

  /** Describes one of the definition's elements for a message. */
  String describe(Element element) {
    return path.isEmpty() ? element.toString() : element + " of " + path;
  }

  private void index(Element element) {
    for (Element child : element.children()) {
      parents.put(child, element);
    }
    String metaId = element.get("metaid");
    if (metaId != null) {
      metaIds.putIfAbsent(metaId, element);
    }
    String id = element.get("id");
    if (id == null || element.is("localParameter")) {
      return;
    }
    if (element.is("unitDefinition")) {
      units.put(id, element);
    } else if (element.is("comp:port")) {
      ports.put(id, element);
    } else if (SYMBOLS.contains(element.name()) || element.is("comp:submodel")) {
      ids.put(id, element);
    } else {
      ids.putIfAbsent(id, element);
    }
  }
}
