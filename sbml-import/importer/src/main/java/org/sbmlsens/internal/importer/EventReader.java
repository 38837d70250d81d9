package org.sbmlsens.internal.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Trigger;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.network.Event;
import org.sbmlsens.internal.network.Formula;

/** Reads the events of a model. */
final class EventReader {
  private final MathReader math;

  EventReader(MathReader math) {
    this.math = math;
  }

  /** Returns the events that can be triggered. */
  List<Event> read(Model model) {
    List<Event> events = new ArrayList<>();
    List<org.sbml.jsbml.Event> written = model.getListOfEvents();
    for (int i = 0; i < written.size(); i++) {
      org.sbml.jsbml.Event event = written.get(i);
      String id = label(event, i);
      Trigger trigger = event.getTrigger();
      if (trigger == null && MathReader.isRequired(event)) {
        throw new RefusalException("no-math", id, "Event " + id + " has no trigger. Give it one.");
      }
      Formula condition = optional(trigger, id, "trigger");
      if (trigger != null && condition != null) {
        Formula delay = optional(event.getDelay(), id, "delay");
        events.add(
            new Event(
                id,
                condition,
                !trigger.isSetInitialValue() || trigger.getInitialValue(),
                !trigger.isSetPersistent() || trigger.getPersistent(),
                event.isUseValuesFromTriggerTime(),
                delay == null ? Formula.of(0) : delay,
                optional(event.isSetPriority() ? event.getPriority() : null, id, "priority"),
                assignments(event, id)));
      }
    }
    return events;
  }

  /** Returns an event's id or, for one without, its number in the file. */
  static String label(org.sbml.jsbml.Event event, int index) {
    return event.isSetId() ? event.getId() : "#" + (index + 1);
  }

  private List<Event.Assignment> assignments(org.sbml.jsbml.Event event, String id) {
    Map<String, Event.Assignment> byTarget = new LinkedHashMap<>();
    for (EventAssignment assignment : event.getListOfEventAssignments()) {
      String target = assignment.getVariable();
      Formula value = optional(assignment, id, "assignment to " + target);
      if (value != null
          && byTarget.put(target, new Event.Assignment(target, value, Formula.of(1))) != null) {
        throw Definitions.conflict(target, "two assignments of event " + id);
      }
    }
    return List.copyOf(byTarget.values());
  }

  private @Nullable Formula optional(@Nullable MathContainer container, String id, String part) {
    return math.readOptional(container, id, "the " + part + " of event " + id);
  }
}
