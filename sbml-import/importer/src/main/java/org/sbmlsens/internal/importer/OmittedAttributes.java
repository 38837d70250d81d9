package org.sbmlsens.internal.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.network.Names;

/** Says which attributes a Level 3 file must have and has not; they get Level 2's defaults. */
final class OmittedAttributes {
  private final Map<String, List<String>> idsByDefault = new LinkedHashMap<>();

  private OmittedAttributes() {}

  static void report(Model model, List<Diagnostic> diagnostics) {
    if (model.getLevel() < 3) {
      return;
    }
    OmittedAttributes omitted = new OmittedAttributes();
    omitted.find(model);
    omitted.idsByDefault.forEach(
        (assumed, ids) ->
            diagnostics.add(
                Diagnostic.notice(
                    "omitted-attribute",
                    ids.get(0),
                    "A required attribute is missing, and "
                        + assumed
                        + " is assumed, for "
                        + Names.list(ids)
                        + ".")));
  }

  private void find(Model model) {
    for (Species species : model.getListOfSpecies()) {
      String id = species.getId();
      note(species.isSetHasOnlySubstanceUnits(), "hasOnlySubstanceUnits=\"false\"", id);
      note(species.isSetBoundaryCondition(), "boundaryCondition=\"false\"", id);
      note(species.isSetConstant(), "constant=\"false\"", id);
    }
    for (Reaction reaction : model.getListOfReactions()) {
      note(reaction.isSetReversible(), "reversible=\"true\"", reaction.getId());
    }
    List<org.sbml.jsbml.Event> events = model.getListOfEvents();
    for (int i = 0; i < events.size(); i++) {
      org.sbml.jsbml.Event event = events.get(i);
      String id = EventReader.label(event, i);
      note(event.isSetUseValuesFromTriggerTime(), "useValuesFromTriggerTime=\"true\"", id);
      if (event.isSetTrigger()) {
        note(event.getTrigger().isSetInitialValue(), "initialValue=\"true\"", id);
        note(event.getTrigger().isSetPersistent(), "persistent=\"true\"", id);
      }
    }
  }

  private void note(boolean isSet, String assumed, String id) {
    if (!isSet) {
      idsByDefault.computeIfAbsent(assumed, key -> new ArrayList<>()).add(id);
    }
  }
}
