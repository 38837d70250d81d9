package org.sbmlsens.internal.kernel;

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
  private final Map<List<Number>, ProcessInstance> instances = new LinkedHashMap<>();
  private @Nullable CompiledProcess compiled;
  private @Nullable Costs costs;
  private @Nullable Exponents exponents;

  /** The last one asked for; a run seldom has more than one guide. */
  private volatile Timetable timetable;

  public KernelCache(
      JumpProcess process,
      PathFunctionals functionals,
      @Nullable Weights weights,
      List<Double> times) {
    this.process = process;
    this.functionals = functionals;
    this.weights = weights;
    this.times = times;
    timetable = new Timetable(times, functionals.windowEnds(), null);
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
  public Timetable timetable(@Nullable Guide guide) {
    Timetable last = timetable;
    if (last.guide() != guide) {
      last = new Timetable(times, functionals.windowEnds(), guide);
      timetable = last;
    }
    return last;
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

  synchronized NativeProgram nativeProgram(int sides, List<ProcessInstance> models) {
    if (exponents == null) {
      exponents = new Exponents(process, functionals);
    }
    WholePowers powers = exponents.wholeIn(models);
    return nativePrograms.computeIfAbsent(
        List.of(sides, powers), unused -> new NativeProgram(process, functionals, sides, powers));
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
    return instance(List.of(), process.inputs());
  }

  /** Returns the model with one parameter moved. */
  ProcessInstance instance(int parameter, double value) {
    return instance(List.of(parameter, value), process.inputs(parameter, value));
  }

  private synchronized ProcessInstance instance(List<Number> key, double[] inputs) {
    if (instances.size() > MOST_INSTANCES) {
      instances.remove(instances.keySet().iterator().next());
    }
    return instances.computeIfAbsent(
        key, unused -> new ProcessInstance(compiled(), inputs, times.get(times.size() - 1)));
  }
}
