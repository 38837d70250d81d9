package org.sbmlsens.internal.importer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbml.jsbml.AlgebraicRule;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBMLDocument;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;

/** Refuses, by name, the models that have no Markov chain here. */
final class Support {
  private static final String REQUIRED = ":required";

  /** Submodels are resolved before the import, and the others leave the mathematics alone. */
  private static final Set<String> HARMLESS_PACKAGES = Set.of("comp", "layout", "render", "groups");

  private Support() {}

  /** Returns the document's model, if it can be simulated. */
  static Model require(SBMLDocument document, List<Diagnostic> diagnostics) {
    Model model = document.getModel();
    if (model == null) {
      throw new RefusalException(
          "no-model", null, "The SBML document holds no model. Export the model again.");
    }
    requirePackages(document);
    requireReactions(model);
    List<Rule> rules = Lists.rules(model);
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (rule instanceof AlgebraicRule && (rule.isSetMath() || WrittenMath.isRequired(rule))) {
        throw new RefusalException(
            "algebraic-rule",
            rule.isSetId() ? rule.getId() : null,
            "Rule "
                + (i + 1)
                + " is an algebraic rule, which is not supported. Solve it for one variable and"
                + " write it as an assignment rule.");
      }
    }
    if (model.getConstraintCount() > 0) {
      diagnostics.add(
          Diagnostic.notice(
              "constraints-ignored",
              null,
              "The model's constraints do not change its dynamics, and are not checked."));
    }
    reportOwnUnits(model, diagnostics);
    return model;
  }

  @SuppressWarnings("deprecation") // Only Level 1 and Level 2 Version 1 have these attributes.
  private static void reportOwnUnits(Model model, List<Diagnostic> diagnostics) {
    for (Reaction reaction : Lists.reactions(model)) {
      KineticLaw law = reaction.getKineticLaw();
      if (law != null
          && ((law.isSetSubstanceUnits() && !law.getSubstanceUnits().equals("substance"))
              || (law.isSetTimeUnits() && !law.getTimeUnits().equals("time")))) {
        diagnostics.add(
            Diagnostic.warning(
                "law-units-ignored",
                reaction.getId(),
                "The kinetic law of "
                    + reaction.getId()
                    + " declares units of its own. Its value is used as written, without conversion."));
      }
    }
  }

  private static void requirePackages(SBMLDocument document) {
    for (Map.Entry<String, String> attribute : document.getSBMLDocumentAttributes().entrySet()) {
      String key = attribute.getKey();
      if (key.endsWith(REQUIRED) && Set.of("true", "1").contains(attribute.getValue().strip())) {
        String name = packageName(document, key.substring(0, key.length() - REQUIRED.length()));
        if (!HARMLESS_PACKAGES.contains(name)) {
          throw new RefusalException(
              "unsupported-package",
              name,
              "The model requires the SBML package '"
                  + name
                  + "', which is not supported. Export it as core SBML.");
        }
      }
    }
  }

  /** A prefix is arbitrary; the package's name stands in its namespace. */
  private static String packageName(SBMLDocument document, String prefix) {
    String namespace = document.getDeclaredNamespaces().getOrDefault("xmlns:" + prefix, prefix);
    return namespace.replaceFirst(".*/level3/version\\d+/([^/]+)/version\\d+$", "$1");
  }

  private static void requireReactions(Model model) {
    if (model.getReactionCount() == 0) {
      throw new RefusalException(
          "no-reactions",
          null,
          "The model has no reactions, so nothing in it is random. Write its rate rules as"
              + " reactions, or use an ODE tool.");
    }
    for (Reaction reaction : Lists.reactions(model)) {
      String id = reaction.getId();
      if (isFast(reaction)) {
        throw new RefusalException(
            "fast-reaction",
            id,
            "Reaction "
                + id
                + " is marked fast, which is not supported. Remove the mark and give it large"
                + " rate constants.");
      }
    }
  }

  @SuppressWarnings("deprecation") // Level 3 Version 2 dropped the attribute; older files have it.
  private static boolean isFast(Reaction reaction) {
    return reaction.getLevelAndVersion().compareTo(3, 2) < 0 && reaction.isFast();
  }
}
