package org.sbmlsens.internal.ensemble;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.kernel.LaneProgram;
import org.sbmlsens.internal.path.Blueprint;
import org.sbmlsens.internal.path.Setting;
import org.sbmlsens.internal.path.Timetable;
import org.sbmlsens.internal.process.Gauges;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.Weights;

/** The compiled code for one set of gauges. Each part is made when it is first needed. */
final class Apparatus {
  private static final int MOST_SETTINGS = 64;

  final Gauges gauges;
  final Timetable timetable;
  final @Nullable Weights weights;

  private final JumpProcess process;
  private final @Nullable LaneProgram[] lanePrograms = new LaneProgram[2];
  private final Map<List<Number>, Setting> settings = new LinkedHashMap<>();
  private @Nullable Blueprint blueprint;

  Apparatus(JumpProcess process, Gauges gauges, @Nullable Weights weights, List<Double> times) {
    this.process = process;
    this.gauges = gauges;
    this.weights = weights;
    timetable = new Timetable(times, gauges.windowEnds());
  }

  synchronized Blueprint blueprint() {
    if (blueprint == null) {
      blueprint = new Blueprint(process, gauges);
    }
    return blueprint;
  }

  synchronized LaneProgram laneProgram(int sides) {
    LaneProgram program = lanePrograms[sides - 1];
    if (program == null) {
      program = new LaneProgram(process, gauges, sides);
      lanePrograms[sides - 1] = program;
    }
    return program;
  }

  /** Returns the model as it is. */
  Setting setting() {
    return setting(List.of(), process.inputs());
  }

  /** Returns the model with one parameter moved. */
  Setting setting(int parameter, double value) {
    return setting(List.of(parameter, value), process.inputs(parameter, value));
  }

  private synchronized Setting setting(List<Number> key, double[] inputs) {
    if (settings.size() > MOST_SETTINGS) {
      settings.remove(settings.keySet().iterator().next());
    }
    return settings.computeIfAbsent(
        key, unused -> new Setting(blueprint(), inputs, timetable.horizon()));
  }
}
