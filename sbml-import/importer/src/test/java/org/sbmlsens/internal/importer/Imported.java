package org.sbmlsens.internal.importer;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sbmlsens.internal.network.Channel;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.FormulaParser;
import org.sbmlsens.internal.network.InitialValues;
import org.sbmlsens.internal.network.Network;
import org.sbmlsens.internal.network.Variable;
import org.sbmlsens.internal.network.Variable.Role;

/** A network, with the questions that tests ask of it. */
record Imported(Network network) {

  /** Returns a formula's value at time zero. */
  double at(Formula formula) {
    return new InitialValues(network).of(formula);
  }

  double state(String id) {
    return at(Formula.of(id));
  }

  double observe(String observable) {
    return at(FormulaParser.parse(observable, network));
  }

  /** Returns an observable after one state has moved, and no other but by its rule. */
  double observeAfter(String id, double state, String observable) {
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

  List<Double> propensities() {
    return network.channels().stream().map(channel -> at(channel.propensity())).toList();
  }

  Map<String, Double> changes(int channel) {
    return network.channels().get(channel).changes().stream()
        .collect(Collectors.toMap(Channel.Change::species, change -> at(change.amount())));
  }

  Role role(String id) {
    return network.variable(id).role();
  }

  boolean says(String code) {
    return network.diagnostics().stream().anyMatch(diagnostic -> diagnostic.code().equals(code));
  }
}
