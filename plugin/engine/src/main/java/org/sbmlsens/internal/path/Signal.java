package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Interval;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;

/** A formula seen as a function of time, with the rest of a path's state held. */
final class Signal {
  private final Tape tape;
  private final List<Node> variables;

  Signal(Node formula) {
    tape = new Tape(List.of(formula));
    variables = Tape.variablesOf(List.of(formula));
  }

  double at(State state, double time) {
    double now = state.time();
    state.slots[Graph.TIME_SLOT] = time;
    double value = tape.evaluate(state.setting.inputs, state.slots)[0];
    state.slots[Graph.TIME_SLOT] = now;
    return value;
  }

  Interval over(State state, double from, double to) {
    return tape.enclose(state.setting.inputs, state.slots, new Interval(from, to));
  }

  /** Whether it is the same function on every path at all times. */
  boolean isPure() {
    return variables.isEmpty();
  }

  /** Returns all that decides its course between two times, as a key under which to remember it. */
  List<Object> course(State state, double from, double to) {
    List<Object> key = new ArrayList<>(List.of(this, from, to));
    for (Node variable : variables) {
      key.add(state.slots[variable.index()]);
    }
    return key;
  }
}
