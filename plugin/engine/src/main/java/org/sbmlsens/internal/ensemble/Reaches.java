package org.sbmlsens.internal.ensemble;

import java.util.List;
import java.util.Set;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.process.Influence;
import org.sbmlsens.internal.process.JumpProcess;

/** Which parameters can act on which observables. */
final class Reaches {
  private final boolean[][] acts;

  /** Searches from each parameter or from each observable, whichever are fewer. */
  Reaches(JumpProcess process, Influence influence) {
    List<Node> inputs = process.parameters().stream().map(JumpProcess.Parameter::input).toList();
    List<Node> observables = process.observables();
    acts = new boolean[inputs.size()][observables.size()];
    if (inputs.size() <= observables.size()) {
      for (int p = 0; p < inputs.size(); p++) {
        Set<Node> reached = influence.downstream(List.of(inputs.get(p)));
        for (int o = 0; o < observables.size(); o++) {
          acts[p][o] = reached.contains(observables.get(o));
        }
      }
    } else {
      for (int o = 0; o < observables.size(); o++) {
        Set<Node> reaching = influence.upstream(List.of(observables.get(o)));
        for (int p = 0; p < inputs.size(); p++) {
          acts[p][o] = reaching.contains(inputs.get(p));
        }
      }
    }
  }

  boolean acts(int parameter, int observable) {
    return acts[parameter][observable];
  }
}
