package org.sbmlsens.internal.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;

/** Which rates a firing changes. */
public final class Readers {
  private Readers() {}

  /** Returns, for each variable, the jumps whose rates read it. */
  public static Map<Node, List<Integer>> ofVariables(JumpProcess process) {
    Map<Node, List<Integer>> readers = new HashMap<>();
    for (int jump = 0; jump < process.jumps().size(); jump++) {
      for (Node variable : Tape.variablesOf(List.of(process.jumps().get(jump).rate()))) {
        readers.computeIfAbsent(variable, unused -> new ArrayList<>()).add(jump);
      }
    }
    return readers;
  }

  /** Returns, for each jump, those whose rates read a count that it moves. */
  public static List<int[]> ofJumps(JumpProcess process) {
    Map<Node, List<Integer>> readers = ofVariables(process);
    List<int[]> all = new ArrayList<>();
    for (JumpProcess.Jump jump : process.jumps()) {
      Set<Integer> own = new TreeSet<>();
      jump.steps().forEach(step -> own.addAll(readers.getOrDefault(step.species(), List.of())));
      all.add(own.stream().mapToInt(Integer::intValue).toArray());
    }
    return all;
  }
}
