package org.sbmlsens.internal.comp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.markup.Element;

/** Applies the deletions and replacements of every instance to the parts that they point to. */
final class Wiring {
  private static final List<String> POINTERS = List.of("portRef", "idRef", "unitRef", "metaIdRef");
  private static final Set<String> QUANTITIES =
      Set.of(
          "compartment", "species", "parameter", "localParameter", "reaction", "speciesReference");

  private Wiring() {}

  /** Takes the instances with the outermost first. */
  static void connect(List<Instance> instances) {
    // Outermost first, because a model may delete a deletion or a replacement of its submodel.
    List<Part> deleted = new ArrayList<>();
    for (Instance instance : instances) {
      instance.submodels.forEach(
          (submodel, inner) -> {
            for (Element deletion : submodel.list("comp:listOfDeletions")) {
              Part pointer = instance.part(deletion);
              Part target = pointer.isGone() ? null : follow(pointer, inner);
              if (target != null) {
                target.deleted = true;
                deleted.add(target);
              }
            }
          });
    }
    // Innermost first, so that a model sees each submodel as a finished whole.
    for (int i = instances.size() - 1; i >= 0; i--) {
      Instance instance = instances.get(i);
      if (!instance.isGone()) {
        instance.definition.model.forEachComponent(element -> replaceInner(instance, element));
        instance.definition.model.forEachComponent(element -> giveWay(instance, element));
      }
    }
    for (Part part : deleted) {
      part.delegate().deleted = true;
    }
  }

  private static void replaceInner(Instance instance, Element element) {
    Element list = element.child("comp:listOfReplacedElements");
    if (list == null || instance.lacks(list)) {
      return;
    }
    for (Element replacedElement : list.children()) {
      // One that points to a deletion only records the modeller's intent.
      if (replacedElement.has("deletion") || instance.lacks(replacedElement)) {
        continue;
      }
      Part outer = instance.part(element);
      Part pointer = instance.part(replacedElement);
      Part target = follow(pointer, submodelOf(pointer));
      if (target == null || target.survivor().equals(outer)) {
        continue;
      }
      Part inner = target.delegate();
      if (inner.replacement != null) {
        throw pointer.fault("replaces " + inner + ", which is replaced already");
      }
      checkKinds(pointer, target, outer);
      inner.replacement = new Part.Replacement(outer, pointer.factor("conversionFactor"), true);
    }
  }

  private static void giveWay(Instance instance, Element element) {
    Element replacedBy = element.child("comp:replacedBy");
    if (replacedBy == null || instance.lacks(replacedBy)) {
      return;
    }
    Part outer = instance.part(element);
    Part pointer = instance.part(replacedBy);
    Part inner = follow(pointer, submodelOf(pointer));
    if (inner == null) {
      throw pointer.fault("points into a package that is not read");
    }
    Part survivor = inner.survivor();
    if (survivor.equals(outer)) {
      return;
    }
    checkKinds(pointer, outer, inner);
    outer.replacement = new Part.Replacement(inner, null, false);
    if (element.has("id")
        && !element.is("localParameter")
        && survivor.equals(inner.delegate())
        && instance.depth < survivor.namesake.instance.depth) {
      survivor.namesake = outer;
    }
  }

  /** The specification is stricter, but any quantity can stand for another in a formula. */
  private static void checkKinds(Part pointer, Part old, Part replacement) {
    String oldKind = old.element.name();
    String newKind = replacement.element.name();
    boolean quantities = QUANTITIES.contains(oldKind) && QUANTITIES.contains(newKind);
    boolean referable = Definition.SYMBOLS.contains(oldKind) || old.element.is("unitDefinition");
    if (referable && !quantities && !oldKind.equals(newKind)) {
      throw pointer.fault("puts " + replacement + " in the place of " + old);
    }
  }

  private static Instance submodelOf(Part pointer) {
    String id = pointer.element.get("submodelRef", "");
    Instance inner = pointer.instance.submodels.get(pointer.instance.definition.find("idRef", id));
    if (inner == null) {
      throw pointer.fault("names the submodel " + Element.brief(id) + ", which does not exist");
    }
    return inner;
  }

  /** Returns what an SBaseRef points to, or null if that is in a package that was left out. */
  private static @Nullable Part follow(Part pointer, Instance scope) {
    Element element = pointer.element;
    List<String> attributes = POINTERS.stream().filter(element::has).toList();
    if (attributes.size() != 1) {
      throw pointer.fault("must have exactly one of " + String.join(", ", POINTERS));
    }
    String attribute = attributes.get(0);
    String id = element.get(attribute, "");
    Part target = scope.find(attribute, id);
    if (target == null) {
      if (scope.definition.document.foreignIds().contains(id)) {
        return null;
      }
      throw pointer.fault(
          "has the " + attribute + " " + Element.brief(id) + ", which its submodel lacks");
    }
    if (attribute.equals("portRef")) {
      if (target.element.has("portRef")) {
        throw target.fault("points to another port of its own model");
      }
      target = follow(target, scope);
    }
    Element deeper = element.child("comp:sBaseRef");
    if (target == null || deeper == null) {
      return target;
    }
    Instance inner = target.instance.submodels.get(target.element);
    if (inner == null) {
      throw pointer.fault("looks inside " + target + ", which is not a submodel");
    }
    return follow(pointer.instance.part(deeper), inner);
  }
}
