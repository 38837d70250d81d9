package org.sbmlsens.internal.ensemble;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.coupling.CommonRandomNumbers;
import org.sbmlsens.internal.coupling.CoupledFiniteDifference;
import org.sbmlsens.internal.coupling.IndependentSamples;
import org.sbmlsens.internal.kernel.Block;
import org.sbmlsens.internal.kernel.LaneKernel;
import org.sbmlsens.internal.kernel.LaneProgram;
import org.sbmlsens.internal.kernel.Leg;
import org.sbmlsens.internal.kernel.ReferenceKernel;
import org.sbmlsens.internal.kernel.SparseKernel;
import org.sbmlsens.internal.path.Setting;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.simulator.DirectMethod;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question.Kernel;

/**
 * Sends each design to the fastest kernel that can run it. The choice goes by the model and the
 * block and never by the machine, so a seed gives the same numbers everywhere.
 */
final class Router {
  /** Lanes that were asked for by name are still refused where their code would be enormous. */
  private static final int MOST_INSTRUCTIONS_ON_REQUEST = 10_000;

  /** Past this, the JIT takes longer over the lanes' code than most jobs last. */
  private static final int MOST_INSTRUCTIONS = 550;

  /** With fewer samples than this in a block, vectors stay half empty. */
  private static final int FEW_SAMPLES = 16;

  private enum Route {
    LANES,
    SPARSE,
    REFERENCE
  }

  private final Map<String, Simulator> simulators;
  private final Map<String, Coupling> couplings;
  private final @Nullable String chosenSimulator;
  private final Kernel choice;
  private final Costs costs;
  private final boolean fitsLanes;

  Router(
      JumpProcess process,
      Map<String, Simulator> simulators,
      Map<String, Coupling> couplings,
      @Nullable String chosenSimulator,
      Kernel choice) {
    this.simulators = simulators;
    this.couplings = couplings;
    this.chosenSimulator = chosenSimulator;
    this.choice = choice;
    costs = new Costs(process);
    int most =
        switch (choice) {
          case AUTO -> MOST_INSTRUCTIONS;
          case VECTOR, SCALAR -> MOST_INSTRUCTIONS_ON_REQUEST;
          case SPARSE, REFERENCE -> -1;
        };
    fitsLanes = costs.instructions() <= most && LaneProgram.fits(process);
  }

  Block.Outcome run(Design design, Apparatus apparatus, Block block) {
    if (!(design instanceof Design.Paired pair)) {
      return needsReference(design)
          ? new ReferenceKernel(block).run(simulator(design), apparatus.setting())
          : run(new Leg(List.of(apparatus.setting()), 0, 0), apparatus, block);
    }
    Setting upper = apparatus.setting(pair.parameter(), pair.upper());
    Setting lower = apparatus.setting(pair.parameter(), pair.lower());
    if (needsReference(design)) {
      return new ReferenceKernel(block).run(coupling(pair), simulator(design), upper, lower);
    }
    if (isSplit(design)) {
      return run(new Leg(List.of(upper, lower), 0, 0), apparatus, block);
    }
    Block.Outcome first = run(new Leg(List.of(upper), Samples.UPPER, 0), apparatus, block);
    if (first.complete() < block.count()) {
      return new Block.Outcome(first.kernel(), 0, first.time(), first.firings());
    }
    return run(
        new Leg(
            List.of(lower), Samples.LOWER, coupling(pair) instanceof IndependentSamples ? 1 : 0),
        apparatus,
        block);
  }

  private Block.Outcome run(Leg leg, Apparatus apparatus, Block block) {
    return fastest(leg.settings().size(), apparatus, block.count()) == Route.SPARSE
        ? new SparseKernel(block, leg).run()
        : new LaneKernel(apparatus.laneProgram(leg.settings().size()), block, leg, choice).run();
  }

  /** Returns about the nanoseconds of a firing on a present-day processor. */
  double costOfFiring(Design design, Apparatus apparatus) {
    int sides = sides(design);
    int terms = apparatus.gauges.terms().size();
    return switch (route(design, apparatus)) {
      case LANES -> costs.onLanes(sides, terms);
      case SPARSE -> costs.onTree(sides, terms);
      case REFERENCE -> costs.onReference(sides, terms);
    };
  }

  String listing(Design design, Apparatus apparatus) {
    List<Pass> passes =
        route(design, apparatus) == Route.LANES
            ? apparatus.laneProgram(sides(design)).passes()
            : apparatus.blueprint().passes();
    StringBuilder text =
        new StringBuilder(
            route(design, apparatus) == Route.LANES
                ? "One step of all lanes:\n"
                : "The routines of a path; mass-action rates come from a table:\n");
    for (int i = 0; i < passes.size(); i++) {
      text.append("pass ").append(i).append('\n').append(passes.get(i));
    }
    return text.toString();
  }

  /** Returns the kernel for a full block. */
  private Route route(Design design, Apparatus apparatus) {
    return needsReference(design)
        ? Route.REFERENCE
        : fastest(sides(design), apparatus, Integer.MAX_VALUE);
  }

  private Route fastest(int sides, Apparatus apparatus, int samples) {
    int terms = apparatus.gauges.terms().size();
    double onLanes =
        samples < FEW_SAMPLES ? costs.onScalarLanes(sides, terms) : costs.onLanes(sides, terms);
    return fitsLanes && (choice != Kernel.AUTO || onLanes < costs.onTree(sides, terms))
        ? Route.LANES
        : Route.SPARSE;
  }

  private int sides(Design design) {
    return isSplit(design) ? 2 : 1;
  }

  private boolean needsReference(Design design) {
    boolean known =
        !(design instanceof Design.Paired pair)
            || isSplit(design)
            || coupling(pair) instanceof CommonRandomNumbers
            || coupling(pair) instanceof IndependentSamples;
    return choice == Kernel.REFERENCE || !known || !(simulator(design) instanceof DirectMethod);
  }

  private boolean isSplit(Design design) {
    return design instanceof Design.Paired pair
        && coupling(pair) instanceof CoupledFiniteDifference;
  }

  private Coupling coupling(Design.Paired pair) {
    return Objects.requireNonNull(couplings.get(pair.coupling()), pair.coupling());
  }

  private Simulator simulator(Design design) {
    String name =
        chosenSimulator != null
            ? chosenSimulator
            : design instanceof Design.Paired pair
                ? coupling(pair).defaultSimulator()
                : DirectMethod.NAME;
    return Objects.requireNonNull(simulators.get(name), name);
  }
}
