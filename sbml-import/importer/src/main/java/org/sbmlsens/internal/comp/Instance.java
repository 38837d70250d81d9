package org.sbmlsens.internal.comp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.markup.Document;
import org.sbmlsens.internal.markup.Element;

/** One use of a definition: the main model, or a submodel at any depth. */
final class Instance {
  static final int MAX_NESTING = 64;

  // Long ids take memory too: an element counts once more for this many characters of prefix.
  private static final int PREFIX_PER_ELEMENT = 200;

  final Definition definition;

  /** The submodel element that made this instance, or null for the main model. */
  final @Nullable Part origin;

  /** What the flat ids start with, such as {@code cell__nucleus__}. */
  final String prefix;

  final int depth;

  /** The parameters whose product turns this instance's time into the main model's. */
  final List<Part> timeFactors;

  /** The parameters whose product turns this instance's extent into the main model's. */
  final List<Part> extentFactors;

  final Map<Element, Instance> submodels = new LinkedHashMap<>();
  private final Map<Element, Part> parts = new HashMap<>();

  private Instance(Definition definition, @Nullable Part origin) {
    this.definition = definition;
    this.origin = origin;
    if (origin == null) {
      prefix = "";
      depth = 0;
      timeFactors = List.of();
      extentFactors = List.of();
    } else {
      Instance outer = origin.instance;
      prefix = outer.prefix + origin.element.get("id") + "__";
      depth = outer.depth + 1;
      timeFactors = extend(outer.timeFactors, origin.factor("timeConversionFactor"));
      extentFactors = extend(outer.extentFactors, origin.factor("extentConversionFactor"));
    }
  }

  /** Instantiates the main model and all its submodels, and lists them with the outermost first. */
  static List<Instance> allOf(Catalog catalog) {
    List<Instance> all = new ArrayList<>(List.of(new Instance(catalog.main(), null)));
    long elements = 0;
    for (int i = 0; i < all.size(); i++) {
      Instance outer = all.get(i);
      for (Element submodel : outer.definition.model.list("comp:listOfSubmodels")) {
        if (!submodel.is("comp:submodel")) {
          continue;
        }
        Definition definition = catalog.definitionOf(submodel, outer.definition);
        outer.checkNesting(submodel, definition);
        Instance inner = new Instance(definition, outer.part(submodel));
        elements += definition.size * (1L + inner.prefix.length() / PREFIX_PER_ELEMENT);
        if (elements > Document.MAX_ELEMENTS) {
          throw Document.tooLarge();
        }
        outer.submodels.put(submodel, inner);
        all.add(inner);
      }
    }
    return all;
  }

  /** Returns this instance's copy of an element of its definition. */
  Part part(Element element) {
    return parts.computeIfAbsent(element, key -> new Part(this, element));
  }

  /** Returns the part that an attribute such as idRef or unitRef points to. */
  @Nullable Part find(String attribute, String id) {
    Element element = definition.find(attribute, id);
    return element == null ? null : part(element);
  }

  /** Returns whether a deletion or replacement has taken away this very element. */
  boolean lacks(Element element) {
    Part part = parts.get(element);
    return part != null && (part.deleted || part.replacement != null);
  }

  /** Returns whether the submodel, or one that holds it, is deleted or replaced. */
  boolean isGone() {
    return origin != null && origin.isGone();
  }

  static RefusalException tooDeep(Element submodel) {
    return new RefusalException(
        "nested-too-deep",
        submodel.get("id"),
        "At "
            + submodel
            + ", models are nested deeper than the limit of "
            + MAX_NESTING
            + " levels. Flatten some of them.");
  }

  private void checkNesting(Element submodel, Definition inner) {
    List<Element> chain = new ArrayList<>();
    for (Instance at = this; at != null; at = at.origin == null ? null : at.origin.instance) {
      chain.add(0, at.definition.model);
      if (at.definition.equals(inner)) {
        throw Catalog.cycle(chain);
      }
    }
    if (depth == MAX_NESTING) {
      throw tooDeep(submodel);
    }
  }

  private static List<Part> extend(List<Part> factors, @Nullable Part factor) {
    if (factor == null) {
      return factors;
    }
    List<Part> more = new ArrayList<>(factors);
    more.add(factor);
    return more;
  }
}
