package org.sbmlsens.internal.kernel;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.path.ProcessInstance;
import org.sbmlsens.internal.simulator.DirectMethod;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Coupling.Sharing;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question;

/**
 * What a kernel is asked to simulate: a process with its recorded quantities, and how.
 *
 * @param pairing null for single paths
 * @param choice the kernel that the user asked for
 * @param leapsPerFiring by the limit's forecast; infinite without one
 */
public record Workload(
    KernelCache code,
    Simulator simulator,
    @Nullable Pairing pairing,
    Question.Kernel choice,
    double leapsPerFiring) {

  /**
   * Two paths under a coupling.
   *
   * @param instances makes their models, the upper one first
   */
  public record Pairing(Coupling coupling, Supplier<List<ProcessInstance>> instances) {}

  /** Returns the model of each side, the upper one first. */
  public List<ProcessInstance> instances() {
    return pairing == null ? List.of(code.instance()) : pairing.instances().get();
  }

  /** Whether it is Gillespie's direct method, under a coupling that says what it shares. */
  public boolean isDirect() {
    return simulator.name().equals(DirectMethod.NAME) && !shares(Sharing.CUSTOM);
  }

  /** Returns the number of paths that run on one clock. */
  public int sides() {
    return shares(Sharing.SPLIT) ? 2 : 1;
  }

  /** Runs a batch as one group of paths, or as two in turn if the paths have their own clocks. */
  KernelBatch.Outcome inGroups(KernelBatch batch, Function<PathGroup, KernelBatch.Outcome> run) {
    List<ProcessInstance> instances = instances();
    KernelBatch.Outcome first = run.apply(new PathGroup(instances.subList(0, sides()), 0, 0));
    if (instances.size() == sides()) {
      return first;
    }
    if (first.complete() < batch.count()) {
      return new KernelBatch.Outcome(first.kernel(), 0, first.time(), first.firings());
    }
    return run.apply(
        new PathGroup(instances.subList(1, 2), 1, shares(Sharing.INDEPENDENT) ? 1 : 0));
  }

  boolean shares(Sharing sharing) {
    return pairing != null && pairing.coupling().sharing() == sharing;
  }
}
