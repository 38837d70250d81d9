package org.sbmlsens.internal.comp;

import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.markup.Element;

/** An element of one instance, and what composition has made of it. */
final class Part {
  /**
   * What takes a part's place.
   *
   * @param by the part that references now lead to
   * @param factor the parameter that turns the old value into the new, if there is one
   * @param fromAbove true for a replacedElement, and false for a replacedBy
   */
  record Replacement(Part by, @Nullable Part factor, boolean fromAbove) {}

  final Instance instance;
  final Element element;
  boolean deleted;
  @Nullable Replacement replacement;

  /** The part whose id this one has in the flat model: itself, or an outer one that it replaces. */
  Part namesake = this;

  /** The id in the flat model, once those are given out. */
  @Nullable String flatId;

  Part(Instance instance, Element element) {
    this.instance = instance;
    this.element = element;
  }

  /** Follows the replacements to their end. */
  Part survivor() {
    Part part = this;
    while (part.replacement != null) {
      part = part.replacement.by();
    }
    return part;
  }

  /** Follows replacedBy only, to the inner part that this one stands for. */
  Part delegate() {
    Part part = this;
    while (part.replacement != null && !part.replacement.fromAbove()) {
      part = part.replacement.by();
    }
    return part;
  }

  /** Returns whether this part, or anything that holds it, is deleted or replaced. */
  boolean isGone() {
    for (Element at = element; at != null; at = instance.definition.parentOf(at)) {
      if (instance.lacks(at)) {
        return true;
      }
    }
    return instance.isGone();
  }

  /** Returns the parameter that one of this element's attributes names as a conversion factor. */
  @Nullable Part factor(String attribute) {
    String id = element.get(attribute);
    if (id == null) {
      return null;
    }
    Part factor = instance.find("idRef", id);
    if (factor == null || !factor.element.is("parameter")) {
      throw fault("has the " + attribute + " " + Element.brief(id) + ", which is not a parameter");
    }
    return factor;
  }

  /** Returns the id with the prefix of the part's submodels. */
  String prefixedId() {
    return instance.prefix + element.get("id", "");
  }

  /** Returns a refusal that says what is wrong with a reference that this part makes. */
  RefusalException fault(String problem) {
    return new RefusalException(
        "comp-reference",
        element.label() == null ? null : instance.prefix + element.label(),
        this + " " + problem + ". Correct the reference.");
  }

  @Override
  public String toString() {
    String prefix = instance.prefix;
    return instance.definition.describe(element)
        + (prefix.isEmpty()
            ? ""
            : " (in submodel " + Element.brief(prefix.substring(0, prefix.length() - 2)) + ")");
  }
}
