package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.ode.Adjoint;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.JumpProcess.Jump;
import org.sbmlsens.internal.process.JumpProcess.Step;

/** The jumps of a process, evaluated in the states that the ODE passes through. */
final class JumpsAlongLimit {
  /** What the ODE never fires, the chain may. So every slice counts a little in an average. */
  private static final double FEWEST_FIRINGS = 1e-12;

  private static final double[] NONE = {};

  private final JumpProcess process;
  private final Tape laws;
  private final Tape amounts;
  private final double[] ends;
  private final Adjoint adjoint;

  /** For each slot of a path's state, the position of its variable in the adjoint. */
  private final int[] positions;

  JumpsAlongLimit(JumpProcess process, double[] ends, Adjoint adjoint) {
    this.process = process;
    this.ends = ends;
    this.adjoint = adjoint;
    positions = new int[process.slots()];
    Arrays.fill(positions, -1);
    process
        .quantities()
        .forEach(q -> positions[q.leaf().index()] = adjoint.variables().indexOf(q.id()));
    laws = new Tape(process.jumps().stream().map(Jump::law).toList());
    amounts =
        new Tape(
            process.jumps().stream()
                .flatMap(jump -> jump.steps().stream())
                .map(Step::amount)
                .toList());
  }

  /**
   * Returns a window for each slice.
   *
   * @param memory how many slices before its time a cell is guided in
   */
  List<Window> windows(int memory) {
    List<Window> windows = new ArrayList<>();
    for (int slice = 0; slice < ends.length; slice++) {
      double length = ends[slice] - start(slice);
      double[] firings = laws.evaluate(process.inputs(), slotsIn(slice));
      Arrays.setAll(
          firings,
          jump ->
              length * (Math.abs(finite(firings[jump])) + FEWEST_FIRINGS / ends[ends.length - 1]));
      double[] changes = amounts(slice);
      double[][] coefficients = new double[adjoint.responses().length][];
      for (int cell = 0; cell < coefficients.length; cell++) {
        double[][] responses = adjoint.responses()[cell];
        boolean isGuided = slice < responses.length && slice >= responses.length - memory;
        coefficients[cell] = isGuided ? effects(responses[slice], changes) : NONE;
      }
      windows.add(new Window(ends[slice], firings, coefficients));
    }
    return windows;
  }

  /** Returns the amounts of all the jumps' steps, in a slice. */
  double[] amounts(int slice) {
    return Arrays.stream(amounts.evaluate(process.inputs(), slotsIn(slice)))
        .map(JumpsAlongLimit::finite)
        .toArray();
  }

  /** Returns the slots in the middle of the slice that holds a time. */
  double[] slotsNear(double time) {
    int place = Arrays.binarySearch(ends, time);
    return slotsIn(place < 0 ? ~place : place);
  }

  /** Returns the slots at zero, or at the end of a slice other than the last. */
  double[] slotsAtStart(double time) {
    return slots(adjoint.starts()[time == 0 ? 0 : Arrays.binarySearch(ends, time) + 1], time);
  }

  private double[] slotsIn(int slice) {
    return slots(adjoint.states()[slice], (start(slice) + ends[slice]) / 2);
  }

  private double[] slots(double[] state, double time) {
    double[] slots = new double[positions.length];
    Arrays.setAll(slots, slot -> positions[slot] < 0 ? 0 : state[positions[slot]]);
    slots[Graph.TIME_SLOT] = time;
    return slots;
  }

  private double start(int slice) {
    return slice == 0 ? 0 : ends[slice - 1];
  }

  /** Returns what one firing of each jump adds to an observable. */
  private double[] effects(double[] response, double[] changes) {
    double[] effects = new double[process.jumps().size()];
    int change = 0;
    for (int jump = 0; jump < effects.length; jump++) {
      for (Step step : process.jumps().get(jump).steps()) {
        int position = positions[step.species().index()];
        effects[jump] += position < 0 ? 0 : finite(response[position] * changes[change]);
        change++;
      }
    }
    return effects;
  }

  private static double finite(double number) {
    return Double.isFinite(number) ? number : 0;
  }
}
