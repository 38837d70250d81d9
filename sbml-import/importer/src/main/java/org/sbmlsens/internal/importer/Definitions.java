package org.sbmlsens.internal.importer;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.RateRule;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBase;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.importer.Quantity.Pool;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.Names;
import org.sbmlsens.internal.network.Variable.Kind;
import org.sbmlsens.internal.network.Variable.Role;

/** The rules, initial assignments and events of a model, by the id that they set. */
final class Definitions {
  private final Map<String, Formula> assignmentRules = new LinkedHashMap<>();
  private final Map<String, Formula> rateRules = new LinkedHashMap<>();
  private final Map<String, Formula> initials = new LinkedHashMap<>();
  private final Set<String> setByEvents = new LinkedHashSet<>();
  private final List<Diagnostic> diagnostics;

  /** Reads a model in which these ids can be set. */
  Definitions(Model model, Set<String> settable, MathReader math, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    for (Rule any : model.getListOfRules()) {
      if (any instanceof ExplicitRule rule) {
        String id = rule.getVariable();
        Formula formula = math.readOptional(rule, id, "the rule for " + id);
        if (formula != null) {
          if (assignmentRules.containsKey(id) || rateRules.containsKey(id)) {
            throw conflict(id, "two rules");
          }
          (rule instanceof RateRule ? rateRules : assignmentRules).put(id, formula);
        }
      }
    }
    for (InitialAssignment initial : model.getListOfInitialAssignments()) {
      String id = initial.getVariable();
      Formula formula = math.readOptional(initial, id, "the initial assignment to " + id);
      if (formula != null && initials.put(id, formula) != null) {
        throw conflict(id, "two initial assignments");
      }
    }
    for (org.sbml.jsbml.Event event : model.getListOfEvents()) {
      for (EventAssignment assignment : event.getListOfEventAssignments()) {
        if (assignment.isSetMath()) {
          setByEvents.add(assignment.getVariable());
        }
      }
    }
    requireDeclared(assignmentRules.keySet(), "An assignment rule", settable);
    requireDeclared(rateRules.keySet(), "A rate rule", settable);
    requireDeclared(initials.keySet(), "An initial assignment", settable);
    requireDeclared(setByEvents, "An event", settable);
  }

  /** Whether a formula gives the initial value, which is then in the units of the id itself. */
  boolean computesValue(String id) {
    return initials.containsKey(id) || assignmentRules.containsKey(id);
  }

  /** Returns the quantity, given what its own element says: NaN for no value. */
  Quantity define(SBase element, Kind kind, double number, @Nullable Pool pool) {
    String id = element.getId();
    Role role = setByEvents.contains(id) ? Role.DISCRETE : Role.CONSTANT;
    Formula value = initials.getOrDefault(id, Double.isNaN(number) ? null : Formula.of(number));
    Formula rate = rateRules.getOrDefault(id, Formula.of(0));
    if (rateRules.containsKey(id)) {
      role = Role.CONTINUOUS;
    } else if (assignmentRules.containsKey(id)) {
      if (role == Role.DISCRETE) {
        throw conflict(id, "both an assignment rule and an event");
      }
      if (initials.containsKey(id)) {
        overruled(id, "has an initial assignment, but its assignment rule holds from the start");
      }
      role = Role.ASSIGNED;
      value = assignmentRules.get(id);
    }
    if (role != Role.CONSTANT
        && element instanceof org.sbml.jsbml.Variable variable
        && variable.isConstant()) {
      overruled(id, "is marked constant, but follows the rule or event that sets it");
    }
    return new Quantity(id, ModelReader.nameOf(element), kind, role, value, rate, pool);
  }

  private void overruled(String id, String how) {
    diagnostics.add(Diagnostic.notice("declaration-overruled", id, id + " " + how + "."));
  }

  private static void requireDeclared(Set<String> targets, String setter, Set<String> settable) {
    for (String id : targets) {
      if (!settable.contains(id)) {
        throw new RefusalException(
            "undefined-symbol",
            id,
            setter
                + " sets '"
                + id
                + "', which is not a species, compartment, parameter or stoichiometry of the model."
                + Names.hint(id, settable));
      }
    }
  }

  static RefusalException conflict(String id, String setters) {
    return new RefusalException(
        "conflicting-definitions", id, id + " is set by " + setters + ". Remove one of them.");
  }
}
