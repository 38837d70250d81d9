package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.path.Curvature;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;

/**
 * Follows each cell's second derivatives by the state back in time, window by window: the ODE's
 * second-order adjoint. It is rough, and blind to events. That costs variance, and never bias.
 */
final class CurvatureBuilder {
  private final Plan plan;
  private final JumpProcess process;
  private final int[] cells;
  private final JumpsAlongLimit limit;
  private final List<Node> species;
  private final List<Node> inputs;
  private final Channels channels;
  private final List<Node> columns;
  private final double[] scales;

  CurvatureBuilder(Plan plan, JumpProcess process, int[] cells, JumpsAlongLimit limit) {
    this.plan = plan;
    this.process = process;
    this.cells = cells;
    this.limit = limit;
    inputs = inputsOf(process);
    channels = new Channels(process, limit, inputs);
    species = channels.species;
    columns = channels.columns;
    scales = plan.parameters().stream().mapToDouble(Parameter::scale).toArray();
  }

  /** Whether nothing but the counts and the time decides how a process goes on. */
  static boolean suits(JumpProcess process) {
    return process.rateRules().isEmpty()
        && process.accumulators().isEmpty()
        && !process.changedCounts().isEmpty();
  }

  /**
   * Returns the slopes in one window of one cell, as far as they belong to at most so many inputs.
   */
  static long size(JumpProcess process, int mostInputs) {
    long species = process.changedCounts().size();
    return species * (species + Math.min(mostInputs, inputsOf(process).size()));
  }

  private static List<Node> inputsOf(JumpProcess process) {
    List<Node> formulas = new ArrayList<>(process.observables());
    process.jumps().forEach(jump -> formulas.add(jump.law()));
    return Tape.below(formulas).stream().filter(node -> node.is(Node.Leaf.INPUT)).toList();
  }

  /**
   * Returns the numbers for the windows from some first one on. Those that are not finite are left
   * out.
   */
  Curvature.Numbers build(List<Window> windows, int first) {
    double[][][] hessians = new double[cells.length][species.size()][columns.size()];
    double[][] centers = new double[windows.size()][];
    double[][][] slopes = new double[windows.size()][0][];
    for (int w = windows.size() - 1; w >= 0; w--) {
      double start = w == 0 ? 0 : windows.get(w - 1).end();
      double[] slots = limit.slotsAtStart(start);
      centers[w] = species.stream().mapToDouble(leaf -> slots[leaf.index()]).toArray();
      if (w >= first) {
        double[][] found = stepBack(hessians, windows.get(w), start);
        slopes[w] =
            Arrays.stream(found).allMatch(CurvatureBuilder::isFinite) && isFinite(centers[w])
                ? found
                : slopes[w];
      }
    }
    double[] usual = process.inputs();
    return new Curvature.Numbers(
        species.stream().mapToInt(Node::index).toArray(),
        inputs.stream().mapToInt(Node::index).toArray(),
        inputs.stream().mapToDouble(input -> usual[input.index()]).toArray(),
        channels.steps.toArray(Curvature.Step[]::new),
        centers,
        slopes);
  }

  private static boolean isFinite(double[] numbers) {
    double sum = 0;
    for (double number : numbers) {
      sum += number;
    }
    return Double.isFinite(sum);
  }

  /** Takes the Hessians from a window's end to its start, and returns the window's slopes. */
  private double[][] stepBack(double[][][] hessians, Window window, double start) {
    double span = window.end() - start;
    double[] slots = limit.slotsNear(start + span / 2);
    channels.moveTo(slots, scales);
    Propagator half = Propagator.over(span / 2, channels.jacobian());
    double[][] slopes = new double[columns.size()][cells.length * species.size()];
    for (int c = 0; c < cells.length; c++) {
      double[] coefficients = window.coefficients()[c];
      if (coefficients.length == 0) {
        continue;
      }
      if (plan.grid().times().get(plan.grid().time(cells[c])) == window.end()) {
        Expansion observable =
            new Expansion(process.observables().get(plan.grid().observable(cells[c])), columns);
        observable.moveTo(process.inputs(), slots, scales);
        observable.addSecond(hessians[c], 1);
      }
      double[][] end = hessians[c];
      double[][] middle = half.afterTwice(end);
      channels.addSecond(middle, span, coefficients);
      hessians[c] = half.afterTwice(middle);
      // The mean over the window, as it follows from the state at the start.
      double[][] atEnd = half.after(half.after(end));
      for (int i = 0; i < species.size(); i++) {
        for (int j = 0; j < columns.size(); j++) {
          slopes[j][i * cells.length + c] = (hessians[c][i][j] + atEnd[i][j]) / 2;
        }
      }
    }
    return slopes;
  }
}
