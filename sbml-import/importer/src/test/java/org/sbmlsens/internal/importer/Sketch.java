package org.sbmlsens.internal.importer;

import java.util.Map;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.sbml.jsbml.Unit;
import org.sbml.jsbml.text.parser.ParseException;
import org.sbmlsens.internal.file.SbmlParser;

/** A model written in a few calls. It starts with one compartment, cell, of size one. */
final class Sketch {
  final SBMLDocument document;
  final Model model;

  Sketch() {
    this(3, 1);
  }

  Sketch(int level, int version) {
    document = new SBMLDocument(level, version);
    model = document.createModel("sketch");
    model.createCompartment("cell").setSize(1);
    cell().setConstant(false);
  }

  static ASTNode math(String text) {
    try {
      return ASTNode.parseFormula(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  Compartment cell() {
    return model.getCompartment(0);
  }

  Sketch size(double size) {
    cell().setSize(size);
    return this;
  }

  Sketch unit(Unit.Kind kind, int scale) {
    model
        .createUnitDefinition("substance")
        .addUnit(new Unit(1, scale, kind, 1d, model.getLevel(), model.getVersion()));
    if (model.getLevel() == 3) {
      model.setSubstanceUnits("substance");
    }
    return this;
  }

  /** Adds a species whose id means its amount. */
  Sketch amount(String id, double amount) {
    species(id, true).setInitialAmount(amount);
    return this;
  }

  /** Adds a species whose id means its concentration. */
  Sketch concentration(String id, double concentration) {
    species(id, false).setInitialConcentration(concentration);
    return this;
  }

  Species species(String id, boolean onlySubstance) {
    Species species = model.createSpecies(id, cell());
    species.setHasOnlySubstanceUnits(onlySubstance);
    species.setBoundaryCondition(false);
    species.setConstant(false);
    return species;
  }

  Sketch parameter(String id, double value) {
    Parameter parameter = model.createParameter(id);
    parameter.setConstant(false);
    if (!Double.isNaN(value)) {
      parameter.setValue(value);
    }
    return this;
  }

  /** Adds the next of R1, R2, ... from an equation such as "A A -> B" or "A <-> B". */
  Sketch reaction(String equation, String law) {
    Reaction reaction = model.createReaction("R" + (model.getReactionCount() + 1));
    reaction.setReversible(equation.contains("<"));
    boolean left = true;
    for (String word : equation.split(" +", -1)) {
      if (word.endsWith("->")) {
        left = false;
      } else {
        SpeciesReference reference = left ? reaction.createReactant() : reaction.createProduct();
        reference.setSpecies(word);
        reference.setStoichiometry(1);
      }
    }
    reaction.createKineticLaw().setMath(math(law));
    return this;
  }

  Sketch rule(String id, String formula) {
    return set(model.createAssignmentRule(), id, formula);
  }

  Sketch rateRule(String id, String formula) {
    return set(model.createRateRule(), id, formula);
  }

  Sketch initial(String id, String formula) {
    return set(model.createInitialAssignment(), id, formula);
  }

  Sketch event(String trigger, String id, String formula) {
    org.sbml.jsbml.Event event = model.createEvent();
    event.createTrigger().setMath(math(trigger));
    return set(event.createEventAssignment(), id, formula);
  }

  Sketch function(String id, String lambda) {
    model.createFunctionDefinition(id).setMath(math(lambda));
    return this;
  }

  private Sketch set(org.sbml.jsbml.Assignment assignment, String id, String formula) {
    assignment.setVariable(id);
    assignment.setMath(math(formula));
    return this;
  }

  Imported load() {
    return load(ImportOptions.DEFAULTS);
  }

  Imported load(double omega) {
    return load(new ImportOptions(omega, true, Map.of()));
  }

  Imported loadWith(String id, double value) {
    return load(new ImportOptions(null, true, Map.of(id, value)));
  }

  Imported load(ImportOptions options) {
    return new Imported(SbmlImporter.toNetwork(SbmlParser.flatten(document), options));
  }
}
