package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.path.Curvature;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;

/** The laws of a process and their derivatives, at one point of the ODE at a time. */
final class Channels {
  final List<Node> species;

  /** What the derivatives are taken by: the species, and then some inputs. */
  final List<Node> columns = new ArrayList<>();

  final List<Curvature.Step> steps = new ArrayList<>();
  private final JumpProcess process;

  /** By jump. A channel that can fire both ways has one law, which its first jump stands for. */
  private final Map<Integer, Expansion> laws = new LinkedHashMap<>();

  Channels(JumpProcess process, JumpsAlongLimit limit, List<Node> inputs) {
    this.process = process;
    species = process.changedCounts();
    columns.addAll(species);
    columns.addAll(inputs);
    Set<List<Object>> seen = new HashSet<>();
    double[] amounts = limit.amounts(0);
    for (int k = 0; k < process.jumps().size(); k++) {
      Jump jump = process.jumps().get(k);
      for (JumpProcess.Step step : jump.steps()) {
        steps.add(new Curvature.Step(k, species.indexOf(step.species()), amounts[steps.size()]));
      }
      if (seen.add(List.of(jump.reaction(), jump.law()))) {
        laws.put(k, new Expansion(jump.law(), columns));
      }
    }
  }

  /** Goes to a state, given the typical size of each input. */
  void moveTo(double[] slots, double[] scales) {
    double[] inputs = process.inputs();
    laws.values().forEach(law -> law.moveTo(inputs, slots, scales));
  }

  /** Returns the size of each jump's law; zero for the second of two directions. */
  double[] rates() {
    double[] rates = new double[process.jumps().size()];
    laws.forEach((jump, law) -> rates[jump] = Math.abs(law.value()));
    return rates;
  }

  /** Returns, for each jump, by how much one firing changes all rates together, at most. */
  double[] influences() {
    double[] ofColumns = new double[columns.size()];
    laws.values().forEach(law -> law.addSizesOfFirst(ofColumns));
    double[] influences = new double[process.jumps().size()];
    steps.forEach(
        step -> influences[step.jump()] += Math.abs(step.amount()) * ofColumns[step.species()]);
    return influences;
  }

  /** Returns the derivatives of each species' drift. */
  double[][] jacobian() {
    double[][] jacobian = new double[species.size()][columns.size()];
    for (Curvature.Step step : steps) {
      Expansion law = laws.get(step.jump());
      if (law != null) {
        law.addFirst(jacobian[step.species()], step.amount());
      }
    }
    return jacobian;
  }

  /**
   * Adds the second derivatives of the laws to a matrix, each times a span and its jump's weight.
   */
  void addSecond(double[][] matrix, double span, double[] weights) {
    laws.forEach((jump, law) -> law.addSecond(matrix, span * weights[jump]));
  }
}
