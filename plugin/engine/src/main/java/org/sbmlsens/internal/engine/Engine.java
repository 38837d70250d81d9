package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.difference.JointMethod;
import org.sbmlsens.internal.difference.PairMethod;
import org.sbmlsens.internal.ensemble.CompiledEnsemble;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.ensemble.Router;
import org.sbmlsens.internal.ensemble.Subject;
import org.sbmlsens.internal.estimator.LimitMethod;
import org.sbmlsens.internal.estimator.SensitivityMethod;
import org.sbmlsens.internal.kernel.SimulationKernel;
import org.sbmlsens.internal.likelihood.WeightMethod;
import org.sbmlsens.internal.network.Network;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.question.Goal;
import org.sbmlsens.internal.question.Job;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.result.MethodComparison;
import org.sbmlsens.internal.result.ResultBuilder;
import org.sbmlsens.internal.result.Staircases;
import org.sbmlsens.internal.result.TimeCourses;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.RunControl;
import org.sbmlsens.internal.sampling.Sampler;
import org.sbmlsens.internal.sampling.ThreadWorkers;
import org.sbmlsens.internal.sampling.Workers;
import org.sbmlsens.spi.Method;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Comparison;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Settings;
import org.sbmlsens.study.Simulation;
import org.sbmlsens.study.Size;

/** Answers questions about networks. It keeps no state, so one serves all threads. */
public final class Engine {
  private static final int SIMULATED_PATHS = 1000;
  private static final int COMPARED_PATHS = 10_000;

  /** The share of a simulation's budget that the limit's curve may take. */
  private static final double SHARE_OF_CURVE = 0.1;

  private final Methods methods;
  private final Compiler compiler;
  private final @Nullable Workers elsewhere;

  /** Makes the paths of a subject. */
  interface Compiler {
    Ensemble compile(Subject subject, Methods methods, Question question);
  }

  /** Creates an engine with simulators and methods by name, {@link #builtInMethods} among them. */
  public Engine(
      Map<String, Simulator> simulators,
      Map<String, Method> methods,
      List<SimulationKernel> kernels) {
    this(
        new Methods(new LinkedHashMap<>(simulators), new LinkedHashMap<>(methods)),
        compiler(List.copyOf(kernels)),
        null);
  }

  Engine(Methods methods, Compiler compiler, @Nullable Workers elsewhere) {
    this.methods = methods;
    this.compiler = compiler;
    this.elsewhere = elsewhere;
  }

  /** Returns the methods that are more than a coupling. */
  public static List<Method> builtInMethods() {
    return List.of(
        Methods.AUTO,
        PairMethod.CONTROLLED,
        PairMethod.GUIDED,
        new JointMethod(),
        WeightMethod.PLAIN,
        WeightMethod.CENTERED,
        WeightMethod.GUIDED,
        LimitMethod.ODE,
        LimitMethod.LNA);
  }

  /** Whether an engine can run a method. */
  public static boolean canRun(Method method) {
    return method.equals(Methods.AUTO) || Methods.runnable(method).isPresent();
  }

  /** Returns an engine that runs its samples elsewhere than on this machine's threads. */
  public Engine on(Workers workers) {
    return new Engine(methods, compiler, workers);
  }

  /** Estimates sensitivities. */
  public Sensitivities run(Job job, Monitor monitor) {
    Question question = seeded(job.question());
    Optional<SensitivityMethod> method = methods.chosen(question);
    Simulator simulator =
        method
            .map(named -> methods.simulator(named, question))
            .orElseGet(() -> methods.simulator(question));
    Plan plan = Plan.ofSensitivities(job.network(), question);
    Goal goal = Goal.precisionByDefault(question);
    RunControl control = new RunControl(job.startedNanos(), goal.budget(), monitor);
    try (ThreadWorkers threads = threads(question)) {
      RunFactory runs = new RunFactory(plan, question, compilerFor(question), threads, elsewhere);
      RunFactory.Estimated estimated =
          runs.estimate(goal, control, context -> estimate(context, method));
      ResultBuilder results = estimated.results();
      Sampler sampler = estimated.sampler();
      control.finish();
      return new Sensitivities(
          settings(job, question, simulator, sampler.kernel()),
          runs.samples(sampler),
          runs.firings(sampler),
          control.seconds(),
          runs.diagnostics(results.diagnostics()),
          results.results());
    }
  }

  /** Estimates means and standard deviations over time. */
  public Simulation simulate(Job job, Monitor monitor) {
    Question question = seeded(job.question());
    Simulator simulator = methods.simulator(question);
    Plan plan = Plan.ofSimulation(job.network(), question);
    Goal goal = Goal.pathsByDefault(question, SIMULATED_PATHS);
    RunControl control = new RunControl(job.startedNanos(), goal.budget(), monitor);
    try (ThreadWorkers threads = threads(question)) {
      RunFactory runs = new RunFactory(plan, question, compilerFor(question), threads, elsewhere);
      RunContext context = runs.context(goal, control);
      List<Diagnostic> diagnostics = new ArrayList<>();
      List<Simulation.Course> courses =
          methods
              .named(question.method())
              .flatMap(method -> method.timeCourses(context))
              .orElseGet(() -> sample(context, diagnostics));
      Sampler sampler = context.sampler();
      control.finish();
      return new Simulation(
          settings(job, question, simulator, sampler.kernel()),
          runs.samples(sampler),
          runs.firings(sampler),
          control.seconds(),
          runs.diagnostics(join(context.limit().diagnostics(), diagnostics)),
          plan.grid().times(),
          courses);
    }
  }

  /** Samples time courses with the limit beside them, unless the model has nothing to sample. */
  private static List<Simulation.Course> sample(RunContext context, List<Diagnostic> diagnostics) {
    Network network = context.plan().network();
    boolean isOde =
        network.channels().isEmpty()
            && network.events().stream().allMatch(event -> event.priority() == null);
    if (context.question().limit()) {
      context.limit().allow(isOde ? 1 : SHARE_OF_CURVE);
      Optional<LimitSolution> limit = context.limit().solveBeforeSampling();
      if (isOde && limit.isPresent()) {
        return LimitMethod.courses(context.plan(), limit.get());
      }
    }
    TimeCourses courses = TimeCourses.run(context);
    diagnostics.addAll(courses.diagnostics());
    return courses.courses();
  }

  private ResultBuilder estimate(RunContext context, Optional<SensitivityMethod> method) {
    ResultBuilder results =
        method
            .map(named -> SequentialEstimation.run(context, named))
            .orElseGet(() -> AutoEstimation.run(context, methods.all()));
    if (method.map(SensitivityMethod::drawsSamples).orElse(true)) {
      Staircases.report(context.plan(), results);
    }
    return results;
  }

  /**
   * Runs several methods on one question, each with an equal share of the budget that is left. The
   * question's method may be a list with commas; auto stands for all the others.
   */
  public Comparison compare(Job job, Monitor monitor) {
    Question question = seeded(job.question());
    List<String> compared = methods.compared(question);
    Simulator simulator = methods.simulator(question);
    Plan plan = Plan.ofSensitivities(job.network(), question);
    Goal asked = Goal.pathsByDefault(question, COMPARED_PATHS);
    // With a number of paths, the precision only says to what the seconds refer.
    Goal goal = asked.paths().isPresent() ? new Goal(asked.paths(), null, asked.budget()) : asked;
    RunControl whole = new RunControl(job.startedNanos(), goal.budget(), monitor);
    MethodComparison comparison = new MethodComparison(plan);
    RunFactory runs;
    try (ThreadWorkers threads = threads(question)) {
      runs = new RunFactory(plan, question, compilerFor(question), threads, elsewhere);
      for (int i = 0; i < compared.size(); i++) {
        String name = compared.get(i);
        RunControl control = whole.part(i, compared.size());
        try {
          Optional<SensitivityMethod> method = methods.named(name);
          method.ifPresent(named -> methods.check(named, question));
          RunFactory.Estimated estimated =
              runs.estimate(goal, control, context -> estimate(context, method));
          comparison.add(name, estimated.results(), estimated.sampler());
        } catch (RefusalException refusal) {
          comparison.leaveOut(name, refusal);
        }
      }
    }
    whole.finish();
    Size precision = question.precision().orElse(Goal.DEFAULT_PRECISION);
    List<Comparison.Row> rows = comparison.rows(precision);
    return new Comparison(
        settings(job, question, simulator, comparison.kernel()),
        precision,
        runs.diagnostics(comparison.diagnostics()),
        rows);
  }

  /** Returns the code that is generated for the job's method, for a person to read. */
  public String listing(Job job) {
    Question question =
        job.question().times().isEmpty() ? job.question().withTimes(1) : job.question();
    SensitivityMethod method = methods.chosen(question).orElse(PairMethod.CONTROLLED);
    Plan plan = Plan.ofSensitivities(job.network(), question);
    return ensemble(plan, question).listing(method.typicalDesign(plan));
  }

  /** Returns the ensemble of {@link #run} and {@link #compare}, for a worker on another machine. */
  public Ensemble ensemble(Job job) {
    return ensemble(Plan.ofSensitivities(job.network(), job.question()), job.question());
  }

  private Ensemble ensemble(Plan plan, Question question) {
    return RunFactory.ensemble(plan, question, compilerFor(question));
  }

  private Function<Subject, Ensemble> compilerFor(Question question) {
    return subject -> compiler.compile(subject, methods, question);
  }

  static Compiler compiler(List<SimulationKernel> kernels) {
    return (subject, methods, question) ->
        new CompiledEnsemble(
            subject,
            new Router(
                kernels,
                methods.simulators(),
                methods.couplings(),
                question.simulator().orElse(null),
                question.kernel()));
  }

  private static ThreadWorkers threads(Question question) {
    return new ThreadWorkers(question.threads().orElse(Runtime.getRuntime().availableProcessors()));
  }

  /** A fresh seed is short enough to type, and to survive a reader that takes it for a double. */
  private static Question seeded(Question question) {
    return question.seed().isPresent()
        ? question
        : question.withSeed(ThreadLocalRandom.current().nextLong(1_000_000_000));
  }

  private static Settings settings(Job job, Question question, Simulator simulator, String kernel) {
    return new Settings(
        job.origin().version(),
        job.origin().model(),
        job.network().name(),
        job.origin().sha256(),
        simulator.name(),
        kernel,
        question.seed().orElseThrow(),
        job.network().moleculesPerUnit(),
        question);
  }

  private static List<Diagnostic> join(List<Diagnostic> first, List<Diagnostic> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
