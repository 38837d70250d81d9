package org.sbmlsens.internal.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.network.Channel;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.Variable.Kind;
import org.sbmlsens.internal.network.Variable.Role;

/** Reads reactions, with their laws and local parameters. */
final class ReactionReader {
  private final MathReader math;
  private final Stoichiometries stoichiometries;
  private final Map<String, Quantity> quantities;
  private final List<Diagnostic> diagnostics;

  /** Creates a reader that adds each reaction and local parameter to the quantities. */
  ReactionReader(
      MathReader math,
      Stoichiometries stoichiometries,
      Map<String, Quantity> quantities,
      List<Diagnostic> diagnostics) {
    this.math = math;
    this.stoichiometries = stoichiometries;
    this.quantities = quantities;
    this.diagnostics = diagnostics;
  }

  /** Returns the reactions that change a species. */
  List<OdeModel.Flux> read(Model model) {
    List<OdeModel.Flux> fluxes = new ArrayList<>();
    for (Reaction reaction : model.getListOfReactions()) {
      String id = reaction.getId();
      String name = ModelReader.nameOf(reaction);
      Formula law = readLaw(reaction);
      quantities.put(id, Quantity.plain(id, name, Kind.REACTION, Role.ASSIGNED, law));
      List<Channel.Change> changes = stoichiometries.changes(reaction);
      if (changes.isEmpty()) {
        diagnostics.add(
            Diagnostic.notice(
                "inert-reaction", id, "Reaction " + id + " changes no count, and is not fired."));
      } else {
        fluxes.add(new OdeModel.Flux(id, name, reaction.isReversible(), law, changes));
      }
    }
    return fluxes;
  }

  private Formula readLaw(Reaction reaction) {
    String id = reaction.getId();
    String place = "the kinetic law of " + id;
    KineticLaw law = reaction.getKineticLaw();
    if (law == null || !law.isSetMath()) {
      throw new RefusalException(
          "no-kinetic-law",
          id,
          "Reaction " + id + " has no kinetic law. Give every reaction a rate.");
    }
    return math.read(law.getMath(), id, place, readLocals(id, law));
  }

  private Map<String, Formula> readLocals(String reaction, KineticLaw law) {
    Map<String, Formula> locals = new HashMap<>();
    for (LocalParameter local : law.getListOfLocalParameters()) {
      String id = reaction + "." + local.getId();
      boolean isSet = local.isSetValue() && !Double.isNaN(local.getValue());
      Formula value = isSet ? Formula.of(local.getValue()) : null;
      String name = ModelReader.nameOf(local);
      quantities.put(id, Quantity.plain(id, name, Kind.LOCAL_PARAMETER, Role.CONSTANT, value));
      locals.put(local.getId(), Formula.of(id));
    }
    return locals;
  }
}
