package org.sbmlsens.internal.importer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.Unit;
import org.sbml.jsbml.UnitDefinition;

/**
 * What a model declares one unit of amount to be.
 *
 * @param molecules how many molecules that is, if it is believed
 */
record SubstanceUnit(Base base, double molecules) {
  static final double AVOGADRO = 6.02214076e23;
  static final SubstanceUnit UNKNOWN = new SubstanceUnit(Base.OTHER, 1);

  /** The unit of which it is a multiple. */
  enum Base {
    ITEM,
    MOLE,
    /** A mass, something else, or nothing declared. */
    OTHER
  }

  /** Returns the unit of a species' amount, given the model's unit definitions by id. */
  static SubstanceUnit of(Species species, Model model, Map<String, UnitDefinition> definitions) {
    String id = species.isSetSubstanceUnits() ? species.getUnits() : model.getSubstanceUnits();
    if (id.isEmpty()) {
      id = model.getExtentUnits();
    }
    UnitDefinition definition = definitions.get(id);
    if (definition != null) {
      return of(definition);
    }
    return ofKind(id.equals("substance") && model.getLevel() < 3 ? "mole" : id);
  }

  private static SubstanceUnit of(UnitDefinition definition) {
    List<Unit> units = definition.getListOfUnits();
    double molecules = 1;
    double moles = 0;
    for (Unit unit : units) {
      SubstanceUnit kind = ofKind(unit.getKind().name().toLowerCase(Locale.ROOT));
      if (kind.base() == Base.OTHER) {
        return UNKNOWN;
      }
      double multiple = unit.getMultiplier() * Double.parseDouble("1e" + unit.getScale());
      molecules *= Math.pow(multiple * kind.molecules(), unit.getExponent());
      moles += kind.base() == Base.MOLE ? unit.getExponent() : 0;
    }
    if (units.isEmpty() || !(molecules > 0 && Double.isFinite(molecules))) {
      return UNKNOWN;
    }
    if (moles == 1) {
      return new SubstanceUnit(Base.MOLE, molecules);
    }
    return moles == 0 ? new SubstanceUnit(Base.ITEM, molecules) : UNKNOWN;
  }

  private static SubstanceUnit ofKind(String kind) {
    return switch (kind) {
      case "item", "dimensionless" -> new SubstanceUnit(Base.ITEM, 1);
      case "mole", "avogadro" -> new SubstanceUnit(Base.MOLE, AVOGADRO);
      default -> UNKNOWN;
    };
  }
}
