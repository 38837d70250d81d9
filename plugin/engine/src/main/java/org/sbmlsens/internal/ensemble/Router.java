package org.sbmlsens.internal.ensemble;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.coupling.CommonRandomNumbers;
import org.sbmlsens.internal.coupling.CoupledFiniteDifference;
import org.sbmlsens.internal.coupling.IndependentSamples;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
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
 * Sends each design to the fastest kernel that can run it. The choice goes by the model's structure
 * and never by the machine, so a seed gives the same numbers everywhere.
 */
final class Router {
  /** A lane pays for every rate at every firing. Past this much arithmetic, a tree is faster. */
  private static final int MOST_LANE_WORK = 320;

  /** Lanes that were asked for by name are still refused where their code would be enormous. */
  private static final int MOST_LANE_WORK_ON_REQUEST = 10_000;

  private enum Route {
    LANES,
    SPARSE,
    REFERENCE
  }

  private final Map<String, Simulator> simulators;
  private final Map<String, Coupling> couplings;
  private final @Nullable String chosenSimulator;
  private final Kernel choice;
  private final int jumps;
  private final int work;
  private final boolean drifts;
  private final Route fastest;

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
    jumps = process.jumps().size();
    drifts = process.drifts();
    long terms =
        Tape.below(process.jumps().stream().map(JumpProcess.Jump::rate).toList(), Node::isFixed)
            .stream()
            .filter(node -> !node.isFixed())
            .count();
    work = (int) terms + process.jumps().stream().mapToInt(jump -> 3 + jump.steps().size()).sum();
    int most =
        switch (choice) {
          case AUTO -> Integer.getInteger("work", MOST_LANE_WORK);
          case VECTOR, SCALAR -> MOST_LANE_WORK_ON_REQUEST;
          case SPARSE, REFERENCE -> -1;
        };
    fastest =
        choice == Kernel.REFERENCE || drifts
            ? Route.REFERENCE
            : work <= most && LaneProgram.fits(process) ? Route.LANES : Route.SPARSE;
  }

  Block.Outcome run(Design design, Apparatus apparatus, Block block) {
    if (!(design instanceof Design.Paired pair)) {
      return route(design) == Route.REFERENCE
          ? new ReferenceKernel(block).run(simulator(design), apparatus.setting())
          : run(new Leg(List.of(apparatus.setting()), 0, 0), apparatus, block);
    }
    Setting upper = apparatus.setting(pair.parameter(), pair.upper());
    Setting lower = apparatus.setting(pair.parameter(), pair.lower());
    if (route(design) == Route.REFERENCE) {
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
    return fastest == Route.SPARSE
        ? new SparseKernel(block, leg).run()
        : new LaneKernel(apparatus.laneProgram(leg.settings().size()), block, leg, choice).run();
  }

  /** Returns about the nanoseconds of a firing on a present-day processor. */
  double costOfFiring(Design design, Apparatus apparatus) {
    int sides = isSplit(design) ? 2 : 1;
    double terms = apparatus.gauges.terms().size();
    return switch (route(design)) {
      case LANES -> 2 + 0.07 * sides * (work + 5 * terms);
      case SPARSE -> 40 + 25 * sides * (1 + 0.5 * terms / Math.max(1, jumps));
      case REFERENCE -> drifts ? 100 + 2.0 * sides * (work + 8 * terms) : 30 + 5.0 * sides * jumps;
    };
  }

  String listing(Design design, Apparatus apparatus) {
    List<Pass> passes =
        route(design) == Route.LANES
            ? apparatus.laneProgram(isSplit(design) ? 2 : 1).passes()
            : apparatus.blueprint().passes();
    StringBuilder text =
        new StringBuilder(
            route(design) == Route.LANES
                ? "One step of all lanes:\n"
                : "The routines of a path; mass-action rates come from a table:\n");
    for (int i = 0; i < passes.size(); i++) {
      text.append("pass ").append(i).append('\n').append(passes.get(i));
    }
    return text.toString();
  }

  private Route route(Design design) {
    boolean known =
        !(design instanceof Design.Paired pair)
            || isSplit(design)
            || coupling(pair) instanceof CommonRandomNumbers
            || coupling(pair) instanceof IndependentSamples;
    return known && simulator(design) instanceof DirectMethod ? fastest : Route.REFERENCE;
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
