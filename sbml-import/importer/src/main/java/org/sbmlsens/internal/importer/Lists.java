package org.sbmlsens.internal.importer;

import java.util.List;
import java.util.function.Supplier;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Rule;

/** JSBML's lists, read without its getters' habit of adding an empty list to the document. */
final class Lists {
  private Lists() {}

  /** Returns a list, given its size and its getter, which is not called if it is empty. */
  static <T> List<T> of(int count, Supplier<? extends List<T>> getter) {
    return count == 0 ? List.of() : getter.get();
  }

  static List<Reaction> reactions(Model model) {
    return of(model.getReactionCount(), model::getListOfReactions);
  }

  static List<Rule> rules(Model model) {
    return of(model.getRuleCount(), model::getListOfRules);
  }

  static List<org.sbml.jsbml.Event> events(Model model) {
    return of(model.getEventCount(), model::getListOfEvents);
  }

  static List<EventAssignment> assignments(org.sbml.jsbml.Event event) {
    return of(event.getEventAssignmentCount(), event::getListOfEventAssignments);
  }
}
