package org.sbmlsens.internal.ensemble;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.coupling.CoupledFiniteDifference;
import org.sbmlsens.internal.kernel.KernelBatch;
import org.sbmlsens.internal.kernel.KernelCache;
import org.sbmlsens.internal.kernel.LaneKernel;
import org.sbmlsens.internal.kernel.LeapKernel;
import org.sbmlsens.internal.kernel.NativeKernel;
import org.sbmlsens.internal.kernel.NextReactionKernel;
import org.sbmlsens.internal.kernel.ReferenceKernel;
import org.sbmlsens.internal.kernel.SimulationKernel;
import org.sbmlsens.internal.kernel.SparseKernel;
import org.sbmlsens.internal.kernel.TileKernel;
import org.sbmlsens.internal.kernel.Workload;
import org.sbmlsens.internal.path.ProcessInstance;
import org.sbmlsens.internal.path.SingularRateException;
import org.sbmlsens.internal.simulator.DirectMethod;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question.Kernel;

/**
 * Sends each design to the cheapest kernel that supports it. The choice goes by the model, the
 * batch and what this machine can run, and never by a clock. The costs that it reports are the same
 * on every machine, so a seed gives the same plan everywhere.
 *
 * @param simulator the simulator's name, or null to leave it to each coupling
 * @param choice the kernel that the user asked for; one that does not fit gives way
 */
public record Router(
    List<SimulationKernel> kernels,
    Map<String, Simulator> simulators,
    Map<String, Coupling> couplings,
    @Nullable String simulator,
    Kernel choice) {

  /** Returns the kernels that come with the engine. Between them they support every design. */
  public static List<SimulationKernel> builtInKernels() {
    return List.of(
        NativeKernel.ALL_RATES,
        NativeKernel.TREE,
        new LaneKernel(),
        new TileKernel(),
        new LeapKernel(),
        new SparseKernel(),
        new NextReactionKernel(),
        new ReferenceKernel());
  }

  KernelBatch.Outcome run(Design design, KernelCache code, KernelBatch batch) {
    Workload workload = workload(design, code);
    try {
      return cheapestHere(workload, batch.count()).run(workload, batch);
    } catch (SingularRateException needsPaths) {
      batch.recording().clear();
      return new SparseKernel().run(workload, batch);
    }
  }

  /** Returns about the nanoseconds of a firing in a full batch. */
  double costOfFiring(Design design, KernelCache code) {
    Workload workload = workload(design, code);
    return design.guide() == null && Double.isInfinite(design.leapsPerFiring())
        ? code.costs().nominal(workload)
        : ranked(workload, Integer.MAX_VALUE)
            .findFirst()
            .orElseThrow()
            .costOfFiring(workload, Integer.MAX_VALUE);
  }

  String listing(Design design, KernelCache code) {
    Workload workload = workload(design, code);
    return cheapestHere(workload, Integer.MAX_VALUE).listing(workload);
  }

  private SimulationKernel cheapestHere(Workload workload, int samples) {
    return ranked(workload, samples)
        .filter(kernel -> kernel.runsHere(workload))
        .findFirst()
        .orElseThrow();
  }

  private Stream<SimulationKernel> ranked(Workload workload, int samples) {
    return kernels.stream()
        .filter(kernel -> kernel.supports(workload))
        .sorted(
            Comparator.comparing((SimulationKernel kernel) -> !kernel.answersTo(choice))
                .thenComparingDouble(kernel -> kernel.costOfFiring(workload, samples)));
  }

  private Workload workload(Design design, KernelCache code) {
    if (design instanceof Design.Paired pair) {
      return pairs(
          design,
          code,
          pair.coupling(),
          () ->
              List.of(
                  code.instance(Map.of(pair.parameter(), pair.upper()), Map.of()),
                  code.instance(Map.of(pair.parameter(), pair.lower()), Map.of())));
    }
    if (design instanceof Design.Joint joint) {
      return pairs(
          design, code, new CoupledFiniteDifference().name(), () -> instances(joint, code));
    }
    return new Workload(
        code, simulatorOr(DirectMethod.NAME), null, choice, design.leapsPerFiring());
  }

  private static List<ProcessInstance> instances(Design.Joint joint, KernelCache code) {
    Map<Integer, Double> uppers = new LinkedHashMap<>();
    Map<Integer, Double> lowers = new LinkedHashMap<>();
    for (Design.Move move : joint.moves()) {
      uppers.put(move.parameter(), move.upper());
      lowers.put(move.parameter(), move.lower());
    }
    return List.of(code.instance(uppers, lowers), code.instance(lowers, uppers));
  }

  private Workload pairs(
      Design design, KernelCache code, String name, Supplier<List<ProcessInstance>> instances) {
    Coupling coupling = Objects.requireNonNull(couplings.get(name), name);
    return new Workload(
        code,
        simulatorOr(coupling.defaultSimulator()),
        new Workload.Pairing(coupling, instances),
        choice,
        design.leapsPerFiring());
  }

  private Simulator simulatorOr(String usual) {
    String name = simulator == null ? usual : simulator;
    return Objects.requireNonNull(simulators.get(name), name);
  }
}
