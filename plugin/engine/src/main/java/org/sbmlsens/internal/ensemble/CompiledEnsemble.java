package org.sbmlsens.internal.ensemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.kernel.KernelBatch;
import org.sbmlsens.internal.kernel.KernelCache;
import org.sbmlsens.internal.path.Flow;
import org.sbmlsens.internal.path.Recording;
import org.sbmlsens.internal.path.StopPoller;
import org.sbmlsens.internal.process.Assembly;
import org.sbmlsens.internal.process.ControlVariateBasis;
import org.sbmlsens.internal.process.GirsanovConditions;
import org.sbmlsens.internal.process.Influence;
import org.sbmlsens.internal.process.InstantJumps;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.ParameterVariables;
import org.sbmlsens.internal.process.PathFunctionals;
import org.sbmlsens.internal.process.Weights;

/** An ensemble whose formulas are compiled once, for all parameters, and run on the kernels. */
public final class CompiledEnsemble implements Ensemble {
  private final Graph graph = new Graph();
  private final List<Double> times;
  private final JumpProcess process;
  private final Reaches ever;
  private final Reaches atStart;
  private final Set<Node> random;
  private final Set<Integer> instant;
  private final GirsanovConditions conditions;
  private final ControlVariateBasis controls;
  private final Router router;
  private final KernelCache plain;
  private final KernelCache controlled;
  private final KernelCache guided;
  private final Map<List<Object>, KernelCache> weighted = new HashMap<>();
  private final Map<List<Integer>, KernelCache> joint = new HashMap<>();
  private final Map<List<Object>, Double> costs = new ConcurrentHashMap<>();
  private final List<Diagnostic> initialWarnings;
  private volatile double secondsLeft;

  /** Prepares a subject. */
  public CompiledEnsemble(Subject subject, Router router) {
    times = subject.times();
    JumpProcess whole =
        Assembly.of(graph, subject.network(), subject.parameters(), subject.observables());
    Influence influence = new Influence(whole, false);
    process = influence.prune(whole);
    ever = new Reaches(process, influence);
    atStart = new Reaches(process, new Influence(process, true));
    random = influence.random(process);
    instant = InstantJumps.of(process, times.get(times.size() - 1));
    conditions = new GirsanovConditions(process, instant);
    controls = new ControlVariateBasis(process, influence, times, instant);
    this.router = router;
    plain = new KernelCache(process, PathFunctionals.plain(process), null, times);
    controlled = new KernelCache(process, controls.functionals(), null, times);
    guided =
        new KernelCache(process, plain.functionals().guided(graph, process, instant), null, times);
    initialWarnings = plain.instance().warnings();
  }

  @Override
  public Reach reach(int parameter, int observable) {
    if (atStart.acts(parameter, observable)) {
      return Reach.FROM_START;
    }
    return ever.acts(parameter, observable) ? Reach.AFTER_START : Reach.NEVER;
  }

  @Override
  public boolean isRandom(int observable) {
    return random.contains(process.observables().get(observable));
  }

  /** The errors of the steps add up, though each is well under what its estimate allows. */
  @Override
  public double integrationError() {
    return plain.compiled().drifts() ? 10 * Flow.TOLERANCE : 0;
  }

  @Override
  public Optional<String> objectionToWeight(int parameter) {
    return conditions.to(parameter);
  }

  @Override
  public List<Double> windowEnds() {
    return controls.windowEnds();
  }

  @Override
  public int controlledSpecies() {
    return controls.species();
  }

  @Override
  public Optional<JumpProcess> process() {
    return Optional.of(process);
  }

  @Override
  public double costOfFiring(Design design) {
    // Planning asks thousands of times, and the answer depends on little of a design.
    KernelCache cache = cache(design);
    String coupling = design instanceof Design.Paired pair ? pair.coupling() : "";
    return costs.computeIfAbsent(
        List.of(cache, coupling, design.leapsPerFiring()),
        unused -> router.costOfFiring(design, cache));
  }

  @Override
  public int sampleSize(Design design) {
    KernelCache cache = cache(design);
    return 1 + design.sides() * cache.sideSize(design.guide());
  }

  @Override
  public Samples run(Design design, long key, long first, int count, BooleanSupplier stop) {
    KernelCache cache = cache(design);
    Recording recording =
        new Recording(cache.compiled(), cache.timetable(design.guide()), design.sides(), count);
    KernelBatch batch =
        new KernelBatch(key, first, count, recording, new StopPoller(stop), secondsLeft);
    return new RecordedSamples(
        batch, router.run(design, cache, batch), initialWarnings, cache.weights());
  }

  @Override
  public void expect(double seconds) {
    secondsLeft = seconds;
  }

  @Override
  public String listing(Design design) {
    return router.listing(design, cache(design));
  }

  private KernelCache cache(Design design) {
    if (design instanceof Design.Weighted wanted) {
      return weighted(wanted.parameters(), wanted.guide() != null);
    }
    if (design instanceof Design.Joint wanted) {
      return joint(wanted.moves().stream().map(Design.Move::parameter).toList());
    }
    if (design.guide() != null) {
      return guided;
    }
    return design instanceof Design.Paired pair && pair.controlled() ? controlled : plain;
  }

  private synchronized KernelCache joint(List<Integer> parameters) {
    return joint.computeIfAbsent(
        parameters,
        unused -> {
          JumpProcess own = ParameterVariables.in(graph, process, parameters);
          return new KernelCache(
              own, PathFunctionals.plain(own).guided(graph, own, instant), null, times);
        });
  }

  /** Differentiating adds to the graph, which only one thread may do at a time. */
  private synchronized KernelCache weighted(List<Integer> parameters, boolean isGuided) {
    return weighted.computeIfAbsent(
        List.of(parameters, isGuided),
        unused -> {
          Weights weights = new Weights(graph, process, parameters);
          PathFunctionals own = weights.functionals();
          JumpProcess extended = weights.process();
          return new KernelCache(
              extended, isGuided ? own.guided(graph, extended, instant) : own, weights, times);
        });
  }
}
