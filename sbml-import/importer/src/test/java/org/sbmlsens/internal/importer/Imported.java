package org.sbmlsens.internal.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sbml.jsbml.SBMLDocument;
import org.sbmlsens.internal.file.Neighbours;
import org.sbmlsens.internal.file.SbmlFile;
import org.sbmlsens.internal.file.SbmlParser;
import org.sbmlsens.internal.network.Channel;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.FormulaParser;
import org.sbmlsens.internal.network.InitialValues;
import org.sbmlsens.internal.network.Network;
import org.sbmlsens.internal.network.Variable;
import org.sbmlsens.internal.network.Variable.Role;

/** A network, with the questions that tests ask of it. */
public record Imported(Network network) {
  /** Reads a file. */
  public static Imported from(SbmlFile file) {
    return from(SbmlParser.parse(file));
  }

  /** Reads the text of a file that has no neighbours. */
  public static Imported from(String text) {
    return from(SbmlFile.of("model.xml", text.getBytes(UTF_8), Neighbours.NONE));
  }

  /** Imports a flat document with one molecule to the unit, so that propensities are laws. */
  public static Imported from(SBMLDocument flat) {
    return new Imported(SbmlImporter.toNetwork(flat, new ImportOptions(1.0, true, Map.of())));
  }

  /** Returns all that a simulator is given, to compare two ways of saving one model. */
  public List<List<?>> chain() {
    return List.of(network.variables(), network.channels(), network.events());
  }

  /** Returns a formula's value at time zero. */
  public double at(Formula formula) {
    return new InitialValues(network).of(formula);
  }

  public double state(String id) {
    return at(Formula.of(id));
  }

  public double observe(String observable) {
    return at(FormulaParser.parse(observable, network));
  }

  /** Returns an observable after one state has moved, and no other but by its rule. */
  public double observeAfter(String id, double state, String observable) {
    return after(FormulaParser.parse(observable, network), id, state);
  }

  private double after(Formula formula, String moved, double state) {
    return formula.evaluate(
        id -> {
          Variable variable = network.variable(id);
          if (variable.role() == Role.ASSIGNED) {
            return after(variable.initialState(), moved, state);
          }
          return id.equals(moved) ? state : state(id);
        },
        0);
  }

  public List<Double> propensities() {
    InitialValues start = new InitialValues(network);
    return network.channels().stream().map(channel -> start.of(channel.propensity())).toList();
  }

  public Map<String, Double> changes(int channel) {
    return network.channels().get(channel).changes().stream()
        .collect(Collectors.toMap(Channel.Change::species, change -> at(change.amount())));
  }

  public Role role(String id) {
    return network.variable(id).role();
  }

  public boolean says(String code) {
    return network.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code().equals(code));
  }
}
