package org.sbmlsens.internal.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.WholePowers;
import org.sbmlsens.internal.path.CompiledProcess;
import org.sbmlsens.internal.path.Guide;
import org.sbmlsens.internal.path.ProcessInstance;
import org.sbmlsens.internal.path.ProcessInstance.Alternative;
import org.sbmlsens.internal.path.Recording;
import org.sbmlsens.internal.path.Timetable;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.process.Weights;

/**
 * The compiled code for one set of recorded quantities. Each part is made when it is first needed.
 */
public final class KernelCache {
  private static final int MOST_INSTANCES = 64;

  private final PathFunctionals functionals;
  private final @Nullable Weights weights;
  private final JumpProcess process;
  private final List<Double> times;
  private final @Nullable LaneProgram[] lanePrograms = new LaneProgram[2];
  private final @Nullable TileProgram[] tilePrograms = new TileProgram[2];
  private final Map<List<Object>, NativeProgram> nativePrograms = new HashMap<>();
  private final Map<List<Object>, ProcessInstance> instances = new LinkedHashMap<>();
  private @Nullable CompiledProcess compiled;
  private final Map<List<Object>, LeapProgram> leapPrograms = new HashMap<>();
  private @Nullable Costs costs;
  private @Nullable Exponents exponents;

  private final Map<Guide, Timetable> timetables = new HashMap<>();
  private final Timetable unguided;

  public KernelCache(
      JumpProcess process,
      PathFunctionals functionals,
      @Nullable Weights weights,
      List<Double> times) {
    this.process = process;
    this.functionals = functionals;
    this.weights = weights;
    this.times = times;
    unguided = new Timetable(times, functionals.windowEnds(), null);
  }

  public PathFunctionals functionals() {
    return functionals;
  }

  /** Returns Girsanov's weights, if they are what is recorded. */
  public @Nullable Weights weights() {
    return weights;
  }

  public synchronized Costs costs() {
    if (costs == null) {
      costs = new Costs(process, functionals);
    }
    return costs;
  }

  /** Returns when to record paths that have a guide, or none. */
  public synchronized Timetable timetable(@Nullable Guide guide) {
    if (guide == null) {
      return unguided;
    }
    if (timetables.size() > MOST_INSTANCES) {
      timetables.clear();
    }
    return timetables.computeIfAbsent(
        guide, unused -> new Timetable(times, functionals.windowEnds(), guide));
  }

  /** Returns how many numbers one side of a sample leaves, without compiling anything. */
  public int sideSize(@Nullable Guide guide) {
    return Recording.sideSize(process, functionals, timetable(guide));
  }

  public synchronized CompiledProcess compiled() {
    if (compiled == null) {
      compiled = new CompiledProcess(process, functionals);
    }
    return compiled;
  }

  LaneProgram laneProgram(int sides) {
    return cached(lanePrograms, sides, () -> new LaneProgram(process, functionals, sides));
  }

  TileProgram tileProgram(int sides) {
    return cached(tilePrograms, sides, () -> new TileProgram(process, functionals, sides));
  }

  synchronized LeapProgram leapProgram(int sides, boolean hasLargeCounts) {
    return leapPrograms.computeIfAbsent(
        List.of(sides, hasLargeCounts),
        unused -> new LeapProgram(process, functionals, sides, hasLargeCounts));
  }

  synchronized NativeProgram nativeProgram(
      int sides, List<ProcessInstance> models, boolean hasTree) {
    if (exponents == null) {
      exponents = new Exponents(process, functionals);
    }
    WholePowers powers = exponents.wholeIn(models);
    return nativePrograms.computeIfAbsent(
        List.of(sides, powers, hasTree),
        unused -> new NativeProgram(process, functionals, sides, powers, hasTree));
  }

  private synchronized <T> T cached(@Nullable T[] programs, int sides, Supplier<T> compiler) {
    T program = programs[sides - 1];
    if (program == null) {
      program = compiler.get();
      programs[sides - 1] = program;
    }
    return program;
  }

  /** Returns the model as it is. */
  public ProcessInstance instance() {
    return instance(Map.of(), Map.of());
  }

  /**
   * Returns the model with some parameters moved.
   *
   * @param values by the parameter's position
   * @param others for those that half of the samples move elsewhere, in the order of their draws
   */
  public synchronized ProcessInstance instance(
      Map<Integer, Double> values, Map<Integer, Double> others) {
    if (instances.size() > MOST_INSTANCES) {
      instances.remove(instances.keySet().iterator().next());
    }
    return instances.computeIfAbsent(
        List.of(values, others),
        unused -> {
          double[] inputs = process.inputs();
          values.forEach((position, value) -> inputs[position] = process.input(position, value));
          List<Alternative> alternatives = new ArrayList<>();
          others.forEach(
              (position, value) ->
                  alternatives.add(new Alternative(position, process.input(position, value))));
          return new ProcessInstance(compiled(), inputs, alternatives, times.get(times.size() - 1));
        });
  }
}
