package org.sbmlsens.internal.estimation;

import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.spi.Method;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Comparison;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Simulation;

/** Answers questions about networks. It keeps no state, so one serves all threads. */
public final class Engine {
  /** Creates an engine with simulators and methods by name, {@link #builtInMethods} among them. */
  public Engine(Map<String, Simulator> simulators, Map<String, Method> methods) {}

  /** Returns the methods that are more than a coupling. */
  public static List<Method> builtInMethods() {
    return List.of(
        BuiltInMethod.AUTO, BuiltInMethod.CONTROLLED, BuiltInMethod.GIRSANOV, BuiltInMethod.CENTERED);
  }

  /** Returns an engine that runs its samples elsewhere than on this machine's threads. */
  public Engine on(Workers workers) {
    throw new UnsupportedOperationException();
  }

  /** Estimates sensitivities. */
  public Sensitivities run(Job job, Monitor monitor) {
    throw new UnsupportedOperationException();
  }

  /** Estimates means and standard deviations over time. */
  public Simulation simulate(Job job, Monitor monitor) {
    throw new UnsupportedOperationException();
  }

  /** Runs every method that applies on one question. */
  public Comparison compare(Job job, Monitor monitor) {
    throw new UnsupportedOperationException();
  }

  /** Returns the code that is generated for the job, for a person to read. */
  public String listing(Job job) {
    throw new UnsupportedOperationException();
  }

  /** Returns the ensemble of {@link #run} and {@link #compare}, for a worker on another machine. */
  public Ensemble ensemble(Job job) {
    throw new UnsupportedOperationException();
  }
}
