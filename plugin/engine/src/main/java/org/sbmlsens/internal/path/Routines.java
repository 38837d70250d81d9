package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.code.Code;
import org.sbmlsens.internal.code.Constants;
import org.sbmlsens.internal.code.Lowering;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.code.Rows;
import org.sbmlsens.internal.code.Splitter;
import org.sbmlsens.internal.graph.Node;

/** Collects the code for a single path, whose state is an array of slots. */
final class Routines {
  /** Keeps a method well under the 8,000 bytes past which the JIT leaves it alone. */
  private static final int LONGEST_PASS = 160;

  final Constants constants = new Constants();
  final List<Pass> passes = new ArrayList<>();
  final Rows slots;
  private final Map<Node, Integer> kept = new HashMap<>();

  /** A run of passes that puts the values of some formulas into slots, in order from the first. */
  record Routine(int firstPass, int endPass, int firstSlot) {}

  Routines(int stateSlots) {
    slots = new Rows(stateSlots);
  }

  /** Adds a routine with slots of its own. */
  Routine add(List<Node> formulas) {
    List<Integer> targets = new ArrayList<>();
    formulas.forEach(formula -> targets.add(slots.next()));
    return add(formulas, targets, Map.of());
  }

  /** Adds a routine for the rates' side of a path, which may read the terms that are kept. */
  Routine add(List<Node> formulas, List<Integer> targets) {
    return add(formulas, targets, kept);
  }

  /** Gives a term a slot, and returns the routine that brings it up to date. */
  Routine keep(Node term) {
    Routine routine = add(List.of(term), List.of(slots.next()));
    kept.put(term, routine.firstSlot());
    return routine;
  }

  private Routine add(List<Node> formulas, List<Integer> targets, Map<Node, Integer> known) {
    Code code = new Code();
    Lowering lowering =
        new Lowering(
            code,
            constants::indexOf,
            node -> node.isLeaf() || known.containsKey(node),
            node -> known.getOrDefault(node, node.index()));
    for (int i = 0; i < formulas.size(); i++) {
      code.store(targets.get(i), lowering.of(formulas.get(i)));
    }
    int first = passes.size();
    passes.addAll(Splitter.split(code, LONGEST_PASS, slots));
    return new Routine(first, passes.size(), targets.isEmpty() ? 0 : targets.get(0));
  }
}
