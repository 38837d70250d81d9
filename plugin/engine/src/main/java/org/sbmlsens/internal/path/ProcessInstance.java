package org.sbmlsens.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.process.JumpProcess.Quantity;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.internal.random.Variates;

/** A compiled process at one value of its parameters. All paths of that kind share it. */
public final class ProcessInstance {
  private static final double WHOLE_ENOUGH = 1e-9;
  private static final int MOST_REMEMBERED = 4096;

  final CompiledProcess compiled;
  final double[] inputs;
  final double[] constants;
  final double[] tallyFactors;
  final double horizon;

  /** The slots at time zero, with counts not yet rounded. */
  final double[] start;

  private final int[] fractionalSlots;
  private final List<Alternative> alternatives;

  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<List<Object>, double[]> remembered = new ConcurrentHashMap<>();

  /** Another value for an input, which half of the samples take. Only their start may read it. */
  public record Alternative(int input, double value) {}

  /** Computes all that is fixed along a path that runs up to the horizon. */
  public ProcessInstance(CompiledProcess compiled, double[] inputs, double horizon) {
    this(compiled, inputs, List.of(), horizon);
  }

  public ProcessInstance(
      CompiledProcess compiled, double[] inputs, List<Alternative> alternatives, double horizon) {
    this.alternatives = alternatives;
    this.compiled = compiled;
    this.inputs = inputs;
    this.horizon = horizon;
    start = new double[compiled.slots];
    start[compiled.jumps.one] = 1;
    compiled.peaks.clear(start);
    constants = compiled.constants.evaluate(inputs, start);
    tallyFactors = compiled.tallyFactors.evaluate(inputs, start);
    double[] initial = compiled.initialState.evaluate(inputs, start);
    List<Integer> fractional = new ArrayList<>();
    for (int i = 0; i < initial.length; i++) {
      Quantity quantity = compiled.process.quantities().get(i);
      boolean isCount = quantity.leaf().is(Node.Leaf.COUNTED);
      double value = isCount ? count(quantity.id(), snap(initial[i])) : initial[i];
      start[quantity.leaf().index()] = value;
      if (isCount && value >= State.LARGEST_EXACT_COUNT) {
        warnings.add(PathRefusals.hugeCount(quantity.id()));
      }
      if (isCount && value != Math.rint(value)) {
        fractional.add(quantity.leaf().index());
        warnings.add(
            Diagnostic.warning(
                "fractional-initial-count",
                quantity.id(),
                "Species "
                    + quantity.id()
                    + " starts at "
                    + PathRefusals.brief(value)
                    + " molecules; each path rounds that at random, keeping the mean."));
      }
    }
    fractionalSlots = fractional.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Writes a sample's variables at time zero, given the seed of its chance. */
  void begin(long chance, double[] slots) {
    System.arraycopy(start, 0, slots, 0, compiled.process.slots());
    if (alternatives.isEmpty()) {
      for (int slot : fractionalSlots) {
        slots[slot] = rounded(slots[slot], chance, slot);
      }
      return;
    }
    double[] initial = compiled.initialState.evaluate(inputsOf(chance), start);
    for (int i = 0; i < initial.length; i++) {
      Quantity quantity = compiled.process.quantities().get(i);
      int slot = quantity.leaf().index();
      slots[slot] =
          quantity.leaf().is(Node.Leaf.COUNTED)
              ? rounded(count(quantity.id(), snap(initial[i])), chance, slot)
              : initial[i];
    }
  }

  /** Returns the inputs of a sample, given the seed of its chance. */
  double[] inputsOf(long chance) {
    double[] own = inputs.clone();
    for (int n = 0; n < alternatives.size(); n++) {
      if (PathNoise.takesOther(chance, n)) {
        own[alternatives.get(n).input()] = alternatives.get(n).value();
      }
    }
    return own;
  }

  /** The draw is keyed by the species, so both paths of a pair use it whatever else they round. */
  private static double rounded(double count, long chance, int slot) {
    return count == Math.rint(count)
        ? count
        : Math.floor(count + Variates.uniform(PathNoise.derive(chance, slot)));
  }

  public CompiledProcess compiled() {
    return compiled;
  }

  /** Returns the values of the process's inputs; the array is not to be changed. */
  public double[] inputs() {
    return inputs;
  }

  /** Returns the warnings about the initial state. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Takes a count that is whole but for the rounding of its units as that whole number. */
  static double snap(double count) {
    double whole = Math.rint(count) + 0.0;
    return Math.abs(count - whole) <= Math.max(WHOLE_ENOUGH, 8 * Math.ulp(count)) ? whole : count;
  }

  /** Returns times that one path found by a search, and that most others would find again. */
  double[] remember(List<Object> key, Supplier<double[]> search) {
    double[] times = remembered.get(key);
    if (times == null) {
      times = search.get();
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(key, times);
      }
    }
    return times;
  }

  private static double count(String species, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new RefusalException(
          "bad-initial-count",
          species,
          "Species "
              + species
              + " would start with "
              + PathRefusals.brief(value)
              + " molecules, but reactions change it, so it must be a count. Give it another initial value, or make it a boundary species.");
    }
    return value;
  }
}
