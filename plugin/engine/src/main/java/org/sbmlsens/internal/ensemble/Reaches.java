package org.sbmlsens.internal.ensemble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.process.Influence;
import org.sbmlsens.internal.process.JumpProcess;

/** Which parameters can act on which observables. */
final class Reaches {
  /** For each parameter, the observables that it reaches. */
  private final List<BitSet> acts;

  /** Takes the feedback loops one by one, as Kosaraju does: all in a loop reach the same. */
  Reaches(JumpProcess process, Influence influence) {
    Map<Node, List<Integer>> positions = new HashMap<>();
    for (int i = 0; i < process.observables().size(); i++) {
      positions.computeIfAbsent(process.observables().get(i), unused -> new ArrayList<>()).add(i);
    }
    Map<Node, BitSet> reached = new HashMap<>();
    List<Node> causesFirst = Tape.postorder(process.observables(), influence::causesOf);
    for (int i = causesFirst.size() - 1; i >= 0; i--) {
      BitSet ofLoop = new BitSet(0);
      Deque<Node> open = new ArrayDeque<>(List.of(causesFirst.get(i)));
      while (!open.isEmpty()) {
        Node node = open.remove();
        BitSet known = reached.putIfAbsent(node, ofLoop);
        if (known == null) {
          positions.getOrDefault(node, List.of()).forEach(ofLoop::set);
          open.addAll(influence.effectsOf(node));
        } else {
          ofLoop.or(known);
        }
      }
    }
    acts =
        process.parameters().stream()
            .map(parameter -> reached.getOrDefault(parameter.input(), new BitSet(0)))
            .toList();
  }

  boolean acts(int parameter, int observable) {
    return acts.get(parameter).get(observable);
  }
}
