package org.sbmlsens.internal.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.importer.Quantity.Measure;
import org.sbmlsens.internal.importer.Quantity.Pool;
import org.sbmlsens.internal.network.Channel;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.network.Operator;
import org.sbmlsens.internal.network.Variable.Kind;
import org.sbmlsens.internal.network.Variable.Role;

/** Gives each {@code rateOf(x)} that a model uses an assignment rule under that very name. */
final class RatesOfChange {
  private static final String PREFIX = "rateOf(";

  private final OdeModel ode;
  private final Map<String, List<Formula>> flows = new HashMap<>();

  private RatesOfChange(OdeModel ode) {
    this.ode = ode;
    for (OdeModel.Flux flux : ode.fluxes()) {
      for (Channel.Change change : flux.changes()) {
        flows
            .computeIfAbsent(change.species(), id -> new ArrayList<>())
            .add(change.amount().times(Formula.of(flux.id())));
      }
    }
  }

  /** Returns what stands for the rate of change of an id until {@link #define} gives it a rule. */
  static Formula reference(String id) {
    return Formula.of(PREFIX + id + ")");
  }

  static OdeModel define(OdeModel ode) {
    Set<String> used = new LinkedHashSet<>();
    ode.formulas().forEach(formula -> used.addAll(formula.references()));
    used.removeAll(ode.quantities().keySet());
    if (used.isEmpty()) {
      return ode;
    }
    RatesOfChange rates = new RatesOfChange(ode);
    Map<String, Quantity> quantities = new LinkedHashMap<>(ode.quantities());
    for (String id : used) {
      Formula rate = rates.of(id.substring(PREFIX.length(), id.length() - 1));
      quantities.put(id, Quantity.plain(id, "", Kind.PARAMETER, Role.ASSIGNED, rate));
    }
    return ode.withQuantities(quantities);
  }

  private Formula of(String id) {
    Quantity quantity = ode.quantities().get(id);
    if (quantity == null || quantity.role() == Role.ASSIGNED) {
      throw new RefusalException(
          "bad-math",
          id,
          "SBML does not allow rateOf to depend on the change of "
              + id
              + ", which a formula computes. Write the derivative out.");
    }
    Pool pool = quantity.pool();
    if (pool == null || quantity.role() == Role.CONTINUOUS) {
      return quantity.rate();
    }
    Formula flow = Formula.join(Operator.PLUS, flows.getOrDefault(id, List.of()), Formula.of(0));
    if (pool.symbol() == Measure.AMOUNT) {
      return flow;
    }
    Formula growth = of(Objects.requireNonNull(pool.compartment()));
    return (growth.is(0) ? flow : flow.minus(Formula.of(id).times(growth))).over(pool.size());
  }
}
