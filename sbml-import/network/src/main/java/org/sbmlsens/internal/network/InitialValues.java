package org.sbmlsens.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sbmlsens.diagnostic.RefusalException;

/** The variables of a network at time zero, before counts are rounded and events fire. */
public final class InitialValues {
  private final Map<String, Double> states = new HashMap<>();

  public InitialValues(Network network) {
    for (Variable variable : order(network)) {
      states.put(variable.id(), of(variable.initialState()));
    }
  }

  /** Returns the value of a formula at time zero. */
  public double of(Formula formula) {
    return formula.evaluate(id -> Objects.requireNonNull(states.get(id), id), 0);
  }

  /**
   * Returns the variables, each after those from which it is computed.
   *
   * @throws RefusalException if rules or initial assignments form a cycle
   */
  public static List<Variable> order(Network network) {
    record Visit(Variable variable, Iterator<String> needs) {
      Visit(Variable variable) {
        this(variable, variable.initialState().references().iterator());
      }
    }
    List<Variable> order = new ArrayList<>();
    Set<String> done = new HashSet<>();
    Set<String> trail = new LinkedHashSet<>();
    // A stack of our own, since a chain of rules may be thousands long.
    Deque<Visit> open = new ArrayDeque<>();
    for (Variable root : network.variables()) {
      if (!done.contains(root.id())) {
        trail.add(root.id());
        open.push(new Visit(root));
      }
      while (!open.isEmpty()) {
        Visit visit = open.element();
        if (visit.needs().hasNext()) {
          String id = visit.needs().next();
          if (!done.contains(id)) {
            if (!trail.add(id)) {
              throw cycle(id, List.copyOf(trail));
            }
            open.push(new Visit(network.variable(id)));
          }
        } else {
          order.add(open.pop().variable());
          trail.remove(visit.variable().id());
          done.add(visit.variable().id());
        }
      }
    }
    return order;
  }

  private static RefusalException cycle(String id, List<String> trail) {
    String names = String.join(" -> ", trail.subList(trail.indexOf(id), trail.size()));
    return new RefusalException(
        "rule-cycle",
        id,
        "Rules or initial assignments form a cycle: "
            + names
            + " -> "
            + id
            + ". Give one of them a value of its own.");
  }
}
