package org.sbmlsens.internal.ensemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.graph.Graph;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.kernel.Block;
import org.sbmlsens.internal.path.Flow;
import org.sbmlsens.internal.path.Halt;
import org.sbmlsens.internal.path.Recording;
import org.sbmlsens.internal.process.Assembly;
import org.sbmlsens.internal.process.Controls;
import org.sbmlsens.internal.process.Gauges;
import org.sbmlsens.internal.process.Influence;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.process.Objections;
import org.sbmlsens.internal.process.Weights;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question;

/** An ensemble whose formulas are compiled once, for all parameters, and run on the kernels. */
public final class CompiledEnsemble implements Ensemble {
  private final Graph graph = new Graph();
  private final List<Double> times;
  private final JumpProcess process;
  private final Reaches ever;
  private final Reaches atStart;
  private final Set<Node> random;
  private final Objections objections;
  private final Controls controls;
  private final Router router;
  private final Apparatus plain;
  private final Apparatus controlled;
  private final Map<List<Integer>, Apparatus> weighted = new HashMap<>();
  private final List<Diagnostic> initialWarnings;
  private volatile double secondsLeft;

  /**
   * Prepares a subject.
   *
   * @param simulator the simulator's name, or null to leave it to each coupling
   */
  public CompiledEnsemble(
      Subject subject,
      Map<String, Simulator> simulators,
      Map<String, Coupling> couplings,
      @Nullable String simulator,
      Question.Kernel kernel) {
    times = subject.times();
    JumpProcess whole =
        Assembly.of(graph, subject.network(), subject.parameters(), subject.observables());
    Influence influence = new Influence(whole, false);
    process = influence.prune(whole);
    ever = new Reaches(process, influence);
    atStart = new Reaches(process, new Influence(process, true));
    random = influence.random(process);
    objections = new Objections(process);
    controls = new Controls(process, influence, times);
    router = new Router(process, simulators, couplings, simulator, kernel);
    plain = new Apparatus(process, Gauges.plain(process), null, times);
    controlled = new Apparatus(process, controls.gauges(), null, times);
    initialWarnings = plain.setting().warnings();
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
    return plain.blueprint().drifts() ? 10 * Flow.TOLERANCE : 0;
  }

  @Override
  public Optional<String> objectionToWeight(int parameter) {
    return objections.to(parameter);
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
  public double costOfFiring(Design design) {
    return router.costOfFiring(design, apparatus(design));
  }

  @Override
  public int sampleSize(Design design) {
    Apparatus apparatus = apparatus(design);
    return 1 + sides(design) * Recording.sideSize(apparatus.gauges, apparatus.timetable);
  }

  @Override
  public Samples run(Design design, long key, long first, int count, BooleanSupplier stop) {
    Apparatus apparatus = apparatus(design);
    Recording recording =
        new Recording(apparatus.blueprint(), apparatus.timetable, sides(design), count);
    Block block = new Block(key, first, count, recording, new Halt(stop), secondsLeft);
    return new RecordedSamples(
        recording, router.run(design, apparatus, block), initialWarnings, apparatus.weights);
  }

  @Override
  public void expect(double seconds) {
    secondsLeft = seconds;
  }

  @Override
  public String listing(Design design) {
    return router.listing(design, apparatus(design));
  }

  private static int sides(Design design) {
    return design instanceof Design.Paired ? 2 : 1;
  }

  private Apparatus apparatus(Design design) {
    if (design instanceof Design.Weighted wanted) {
      return weighted(wanted.parameters());
    }
    return design instanceof Design.Paired pair && pair.controlled() ? controlled : plain;
  }

  /** Differentiating adds to the graph, which only one thread may do at a time. */
  private synchronized Apparatus weighted(List<Integer> parameters) {
    return weighted.computeIfAbsent(
        parameters,
        unused -> {
          Weights weights = new Weights(graph, process, parameters);
          return new Apparatus(process, weights.gauges(), weights, times);
        });
  }
}
