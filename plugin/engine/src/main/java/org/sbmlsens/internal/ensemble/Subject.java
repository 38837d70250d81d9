package org.sbmlsens.internal.ensemble;

import java.util.List;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.Network;

/**
 * A network with what is asked of it.
 *
 * @param parameters the ids of the variables whose values may move; none is held by a rule
 * @param observables the formulas to record
 * @param times when to record them, ascending and distinct
 */
public record Subject(
    Network network, List<String> parameters, List<Formula> observables, List<Double> times) {
  public Subject {
    parameters = List.copyOf(parameters);
    observables = List.copyOf(observables);
    times = List.copyOf(times);
  }
}
