package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.study.Question;

/**
 * A way to run samples. Every kernel that supports a workload gives the numbers that its simulator
 * and coupling define, up to rounding, so the choice among them is one of speed alone. Only the
 * {@link LeapKernel} gives other numbers of the same law. One instance serves all models and
 * threads.
 */
public interface SimulationKernel {
  boolean supports(Workload workload);

  /** Whether this machine can run a workload that it supports. Plans are made as if it could. */
  default boolean runsHere(Workload workload) {
    return true;
  }

  /**
   * Returns about the nanoseconds of a firing in a batch of some size. It must follow from the
   * structure and never from a clock, since a seed has to repeat.
   */
  double costOfFiring(Workload workload, int samples);

  /** Runs the samples of a batch into its recording. */
  KernelBatch.Outcome run(Workload workload, KernelBatch batch);

  /** Whether a user who makes this choice asks for this kernel, whatever it costs. */
  default boolean answersTo(Question.Kernel choice) {
    return false;
  }

  /** Returns the generated code, for a person to read. */
  default String listing(Workload workload) {
    return "The routines of a path; mass-action rates come from a table:\n"
        + Pass.listing(workload.code().compiled().passes());
  }
}
